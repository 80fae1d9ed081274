import { z } from 'zod';
import { ALARM_LEVELS, LEVEL_OF_ALARM, type Alarm, type AlarmName } from '../../monitor/alarms.js';
import { CHECK_NAMES, type Finding } from '../../monitor/finding.js';

const alarmName = z.enum(Object.keys(LEVEL_OF_ALARM) as AlarmName[]);

export const expectationSchema = z.strictObject({
  findings: z
    .array(
      z.strictObject({
        check: z.enum(CHECK_NAMES),
        verdict: z.enum(['pass', 'restricted', 'fail', 'inconclusive']),
        value: z.tuple([z.number(), z.number()]).optional(),
      }),
    )
    .default([]),
  /** These must be raised. Any other alarm above a notice is a mismatch, unless it is allowed. */
  alarms: z.array(alarmName).default([]),
  allowed_alarms: z.array(alarmName).default([]),
  /** The alarm lamps that are lit or flashing at the end, and whether the buzzer sounds. */
  lamps: z.array(z.enum(ALARM_LEVELS).exclude(['notice'])).optional(),
  buzzer: z.boolean().optional(),
});
export type Expectation = z.output<typeof expectationSchema>;

export interface Outcome {
  findings: Finding[];
  /** Each alarm as it was raised. */
  alarms: Alarm[];
}

/** One sentence for each way in which the outcome is not what the scenario expects. */
export function mismatches(expected: Expectation, outcome: Outcome): string[] {
  const problems: string[] = [];
  for (const { check, verdict, value } of expected.findings) {
    const ofCheck = outcome.findings.filter((finding) => finding.check === check);
    if (ofCheck.some((found) => found.verdict === verdict && isWithin(found.value, value)))
      continue;
    const range = value ? ` with a value of ${value[0]} to ${value[1]}` : '';
    const got = ofCheck.map((found) => `${found.verdict} (${found.value ?? 'no value'})`);
    problems.push(`${check}: expected ${verdict}${range}, got ${got.join(', ') || 'no finding'}`);
  }
  for (const name of expected.alarms) {
    if (!outcome.alarms.some(({ alarm }) => alarm === name)) problems.push(`no ${name} alarm`);
  }
  const foreseen = [...expected.alarms, ...expected.allowed_alarms];
  for (const { alarm, level, reason } of outcome.alarms) {
    if (level === 'notice' || foreseen.includes(alarm)) continue;
    problems.push(`unexpected ${alarm} alarm: ${reason.en}`);
  }
  return problems;
}

function isWithin(value: number | null, range: [number, number] | undefined): boolean {
  return !range || (value !== null && value >= range[0] && value <= range[1]);
}
