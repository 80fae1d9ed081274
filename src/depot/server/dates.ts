import type { Language } from '../../base/text.js';
import { wallClock } from '../analysis/clock.js';

const MINUTE_MS = 60_000;

export function dateText(localMs: number, language: Language): string {
  return wallClock(localMs, language).date ?? '';
}

export function dateTimeText(localMs: number, language: Language): string {
  return `${dateText(localMs, language)} ${wallClock(localMs, language).time.slice(0, 5)}`;
}

/** The journal's times are in UTC, and are shown by this computer's clock. */
export function localMsOf(utc: string): number {
  const date = new Date(utc);
  return date.getTime() - date.getTimezoneOffset() * MINUTE_MS;
}

/** Reads "2026-01-31". Null for anything else, such as 31 February. */
export function parseDay(text: string): number | null {
  const localMs = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(localMs) && dayOf(localMs) === text ? localMs : null;
}

export function dayOf(localMs: number): string {
  return new Date(localMs).toISOString().slice(0, 10);
}

/** As "2026-01". */
export function monthOf(localMs: number): string {
  return dayOf(localMs).slice(0, 7);
}

/** The start of the month that lies this many after a moment's. */
export function monthStartMs(localMs: number, later = 0): number {
  const date = new Date(localMs);
  return Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + later);
}

/** Kept, for making one takes far longer than using it, and a plot names a month at every tick. */
const monthFormats = new Map<string, Intl.DateTimeFormat>();

function monthNames(language: Language, month: 'long' | 'short'): Intl.DateTimeFormat {
  const key = `${language} ${month}`;
  const format =
    monthFormats.get(key) ?? new Intl.DateTimeFormat(language, { month, timeZone: 'UTC' });
  monthFormats.set(key, format);
  return format;
}

export function monthText(localMs: number, language: Language): string {
  return `${monthNames(language, 'long').format(localMs)} ${new Date(localMs).getUTCFullYear()}`;
}

export function shortMonthText(localMs: number, language: Language): string {
  return monthNames(language, 'short').format(localMs);
}
