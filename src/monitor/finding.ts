import type { Text } from '../messages/text.js';

export const CHECK_NAMES = [
  'train-leak',
  'brake-pipe-leak',
  'charging-pressure',
  'charging-time',
  'running-test',
  'first-effect',
] as const;
export type CheckName = (typeof CHECK_NAMES)[number];

export type Verdict = 'pass' | 'restricted' | 'fail' | 'inconclusive';
export type Unit = 's' | 'm' | 'km/h' | 'kgf/cm²';

/** Keys are written as they appear in JSON. */
export type Details = Record<string, number | string | boolean | null>;

export interface Finding {
  check: CheckName;
  verdict: Verdict;
  startS: number;
  endS: number;
  value: number | null;
  uncertainty: number | null;
  unit: Unit;
  limit: number | null;
  clause: string;
  reason: Text;
  details: Details;
}
