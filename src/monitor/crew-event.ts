import { InputError } from '../input-error.js';
import { CHECK_NAMES, type CheckName } from './finding.js';
import type { Train } from './train.js';

export type CrewEvent =
  | { type: 'ack' }
  /** The cab's arm button names no check; the monitor picks the one that fits the moment. */
  | { type: 'arm'; check?: CheckName | undefined }
  | { type: 'certificate' }
  | { type: 'train'; train: Train };

/** Reads an event as a trace spells it. The error names the cause; the caller adds the place. */
export function parseCrewEvent(text: string): CrewEvent {
  const [word = '', argument] = text.split(':').map((part) => part.trim().toLowerCase());
  if (word === 'arm')
    return { type: 'arm', check: argument ? parseCheckName(argument) : undefined };
  if ((word === 'ack' || word === 'certificate') && argument === undefined) return { type: word };
  throw new InputError(`unknown event "${text}"; use arm:CHECK, certificate or ack`);
}

function parseCheckName(text: string): CheckName {
  const check = CHECK_NAMES.find((name) => name === text);
  if (check) return check;
  throw new InputError(`unknown check "${text}"; use one of ${CHECK_NAMES.join(', ')}`);
}
