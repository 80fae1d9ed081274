import { render } from 'preact';
import { CabClient } from '../client.js';
import { App } from './app.js';
import { stored } from './preferences.js';

const PATIENCE_MS = 3000;

/** A token comes in the fragment, which no request carries, and leaves the address at once. */
function takeToken(): string | undefined {
  const given = new URLSearchParams(location.hash.slice(1)).get('token');
  if (given === null) return stored.get('token');
  stored.set('token', given);
  history.replaceState(null, '', location.pathname + location.search);
  return given;
}

addEventListener('hashchange', () => {
  location.reload();
});
// A gloved finger rests long enough to call up the browser's menu.
addEventListener('contextmenu', (event) => {
  event.preventDefault();
});

render(<App client={new CabClient(location.href, takeToken(), PATIENCE_MS)} />, document.body);
