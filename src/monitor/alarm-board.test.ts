import { expect, it } from 'vitest';
import { AlarmBoard } from './alarm-board.js';

const reason = { en: 'why', uk: 'чому' };

function board() {
  const changes = [];
  const alarms = new AlarmBoard(({ change }) => changes.push(change));
  return { alarms, changes, states: () => alarms.list().map(({ state }) => state) };
}

it('keeps an alarm that ended unacknowledged, until it is acknowledged', () => {
  const { alarms, states } = board();
  alarms.raise(0, 'leak', 'a', reason);
  alarms.clear(1, 'leak', 'a');
  expect(states()).toEqual(['returned-unacknowledged']);
  alarms.acknowledge(2);
  expect(states()).toEqual([]);
});

it('keeps an acknowledged alarm until it ends', () => {
  const { alarms, states, changes } = board();
  alarms.raise(0, 'leak', 'a', reason);
  alarms.acknowledge(1);
  alarms.raise(2, 'leak', 'a', reason);
  alarms.advance(1000);
  expect(states()).toEqual(['acknowledged']);
  alarms.clear(1001, 'leak', 'a');
  expect(changes).toEqual(['raised', 'acknowledged', 'cleared']);
  expect(states()).toEqual([]);
});

it('sounds a persisting emergency again after 15 s', () => {
  const { alarms, states } = board();
  alarms.raise(0, 'brake-pipe-break', 'a', reason);
  alarms.acknowledge(5);
  alarms.advance(19.9);
  expect(states()).toEqual(['acknowledged']);
  alarms.advance(20);
  expect(states()).toEqual(['unacknowledged']);
});

it('ends an announcement when it is acknowledged, or silences it after a minute', () => {
  const { alarms, states } = board();
  alarms.announce(0, 'procedure', 'a', reason);
  alarms.acknowledge(1);
  expect(states()).toEqual([]);
  alarms.announce(2, 'procedure', 'a', reason);
  alarms.advance(62);
  expect(states()).toEqual(['returned-unacknowledged']);
});

it('lists the most urgent first, and stays bounded when nobody acknowledges', () => {
  const { alarms } = board();
  for (let timeS = 0; timeS < 100; timeS += 1) alarms.announce(timeS, 'reminder', 'a', reason);
  for (const alarm of ['brakes-failed', 'leak', 'link-lost']) alarms.raise(100, alarm, 'a', reason);
  expect(alarms.list().map(({ level }) => level)).toEqual([
    'emergency',
    'fault',
    'warning',
    'notice',
  ]);
});
