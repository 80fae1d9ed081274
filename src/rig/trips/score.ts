import type { Alarm } from '../../railway/alarms.js';
import type { Finding } from '../../railway/finding.js';
import type { Judgement } from '../scenario/judge.js';
import type { Fault } from './faults.js';
import type { Trip } from './trip.js';

/** The monitor's estimate of a moment such as "the limit is passed" may come a little early. */
const EARLY_S = 3;
/** Position VI has emptied the pipe by then. */
const COLLAPSE_S = 30;

type Said = Pick<Judgement, 'alarms' | 'findings' | 'cues'>;

/** Every alarm above a notice on a healthy trip, but for one that its sensors cannot avoid. */
export function falseAlarms(trip: Trip, { alarms, cues }: Omit<Said, 'findings'>): Alarm[] {
  const isExcused = ({ alarm, raisedS }: Alarm): boolean =>
    alarm === 'brake-pipe-break' && looksLikeBreak(trip, cues, raisedS);
  return alarms.filter((alarm) => alarm.level !== 'notice' && !isExcused(alarm));
}

/** Every failed finding on a healthy trip: the instructor would hold it against a sound crew. */
export function falseFindings({ findings }: Said): Finding[] {
  return findings.filter(({ verdict }) => verdict === 'fail');
}

/** Without the equalizing reservoir, position VI and a break at the head are the same collapse. */
function looksLikeBreak({ sampling }: Trip, cues: Said['cues'], atS: number): boolean {
  if (sampling.signals.includes('equalizing_reservoir')) return false;
  return cues.some(
    ({ type, timeS }) => type === 'emergency' && atS >= timeS && atS <= timeS + COLLAPSE_S,
  );
}

/** From a fault's onset to its alarm or failed finding. Null when that never came. */
export function delayS({ shownBy }: Fault, { alarms, findings, cues }: Said): number | null {
  const onsetS = cues.find((cue) => cue.type === 'fault')?.timeS ?? Infinity;
  const timesS =
    typeof shownBy === 'string'
      ? alarms.filter(({ alarm }) => alarm === shownBy).map(({ raisedS }) => raisedS)
      : findings.filter((finding) => shows(finding, shownBy)).map(({ endS }) => endS);
  const shownS = timesS.find((timeS) => timeS >= onsetS - EARLY_S);
  return shownS === undefined ? null : shownS - onsetS;
}

function shows(
  { check, verdict, details }: Finding,
  by: Exclude<Fault['shownBy'], string>,
): boolean {
  if ('failed' in by) return check === by.failed && verdict === 'fail';
  return check === 'acceptance' && verdict !== 'pass' && details[by.undone] === 'to-do';
}
