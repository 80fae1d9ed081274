import type { Channel } from '../signals/channel.js';

/** A pipe this far below its last second's mean is falling at twice the service rate. */
const COLLAPSE = 0.25;
/** A seventh of the service rate. */
const SETTLED_PER_S = 0.03;

/** The latest level of a pressure, with the noise averaged out. */
export function latestLevel(channel: Channel): number {
  return channel.history.meanBetween(channel.readingS - 0.7, channel.readingS);
}

/** Whether a pressure that began to fall at `sinceS` has all but stopped. */
export function hasSettled(channel: Channel, sinceS: number): boolean {
  const { history, intervalS, readingS } = channel;
  const spanS = Math.max(1, intervalS);
  if (readingS - sinceS < 0.9 * spanS) return false;
  const earlier = history.meanBetween(readingS - spanS - 0.4, readingS - spanS + 0.1);
  const latest = history.meanBetween(readingS - 0.4, readingS);
  return earlier - latest < SETTLED_PER_S * Math.min(spanS, 3);
}

const LOOKS_BACK_S = 30;
const LEVEL_WITHIN = 0.05;

/** Where a pressure last lay level above `floor`, before a dip that ended at `timeS`; or null. */
export function levelBefore(channel: Channel, timeS: number, floor: number): number | null {
  const { history, intervalS } = channel;
  const spanS = Math.max(1, intervalS);
  for (let endS = timeS; endS > timeS - LOOKS_BACK_S; endS -= spanS) {
    if (!channel.trustedFrom(endS - 2 * spanS)) return null;
    const later = history.meanBetween(endS - spanS, endS);
    const earlier = history.meanBetween(endS - 2 * spanS, endS - spanS);
    if (earlier >= floor && Math.abs(earlier - later) <= LEVEL_WITHIN) return earlier;
  }
  return null;
}

/**
 * Position VI or a hole at the head, in its first instant. Only the equalizing reservoir's answer
 * tells which, and `PipeGap` waits for it, so no slower rule may take this fall for its own.
 */
export function isCollapsing({ history, readingS, intervalS, value }: Channel): boolean {
  const spanS = Math.max(1, 1.5 * intervalS);
  return history.meanBetween(readingS - spanS, readingS) - value > COLLAPSE;
}
