import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { findOnPath, lacks } from './optional.js';

const executablePath = findOnPath('chromium', 'chromium-browser', 'google-chrome');

/** For `describe.skipIf`. */
export function lacksChromium(what: string): boolean {
  return lacks(executablePath, what, 'Chromium on PATH');
}

export function launchChromium(): Promise<Browser> {
  if (!executablePath) throw new Error('Chromium is not on PATH');
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

export interface WatchedPage {
  page: Page;
  /** Uncaught exceptions and console errors, which include whatever the page's CSP refused. */
  errors: string[];
  /** The address of everything the page asked for, itself included. */
  requests: string[];
}

export async function openPage(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<WatchedPage> {
  const page = await browser.newPage(options);
  const errors: string[] = [];
  const requests: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(message.text());
  });
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, errors, requests };
}
