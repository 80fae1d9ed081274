import { commonMessages } from '../../messages/common.js';
import { leakMessages } from '../../messages/leakage.js';
import { sensorMessages } from '../../messages/sensors.js';
import type { Text } from '../../messages/text.js';
import { round } from '../../numbers.js';
import { LineFit, type Point } from '../conditioning/line-fit.js';
import { PRESSURE_NOISE } from '../conditioning/sensors.js';
import type { Context, Report } from '../context.js';
import { latestLevel } from '../episodes/settled.js';
import type { MonitorEvent } from '../events.js';
import type { Watcher } from '../watcher.js';

/** An empty pipe leaks nothing, and proves nothing. */
const LEAST_START_BELOW_SET = 1;
/** A rise shows that the valve is feeding the pipe. */
const FED_RISE = 0.06;
/** No leak that the valve could have kept up with is as fast as a step. */
const STEP_PER_S = 0.12;

/** A3.6: with the valve cut out, the pipe must not fall faster than the norm. */
export class BrakePipeLeak implements Watcher {
  static readonly check = 'brake-pipe-leak';
  static readonly needs = ['brake_pipe'] as const;

  /** One level a second since timing started. */
  private points: Point[] = [];

  constructor(private readonly context: Context) {}

  onEvent(event: MonitorEvent): void {
    if (event.type === 'arm' && this.startS() > this.context.timeS) this.points = [];
  }

  onSecond(): void {
    const { timeS, sensors, norms } = this.context;
    const { pipe } = sensors;
    const startS = this.startS();
    if (timeS < startS) return;
    if (
      pipe.usable &&
      pipe.readingS >= startS &&
      pipe.readingS > (this.points.at(-1)?.timeS ?? -Infinity)
    ) {
      this.points.push({ timeS: pipe.readingS, value: latestLevel(pipe) });
    }
    const spoilt = this.findSpoiler(startS);
    if (spoilt) this.conclude({ verdict: 'inconclusive', reason: spoilt });
    else if (timeS >= startS + norms.leakage.pipe.within_s) this.judge(startS);
  }

  finish(): void {
    if (this.startS() === Infinity) return;
    this.conclude({ verdict: 'inconclusive', reason: commonMessages.cutShort });
  }

  /** Infinity while the check is not armed. */
  private startS(): number {
    const { arming, norms } = this.context;
    return (arming.sinceS('brake-pipe-leak') ?? Infinity) + norms.leakage.pipe.settle_s;
  }

  private findSpoiler(startS: number): Text | null {
    const { sensors, motion, chargedPressure } = this.context;
    const { pipe } = sensors;
    if (!pipe.trustedFrom(startS) || pipe.liveliness.lostItsNoise()) {
      return sensorMessages.voided('brake_pipe');
    }
    if (motion.moving) return leakMessages.moved;
    const [first] = this.points;
    const [previous, latest] = this.points.slice(-2);
    if (first && first.value < chargedPressure - LEAST_START_BELOW_SET)
      return leakMessages.notCharged;
    if (!previous || !latest) return null;
    const fed = latest.value - Math.min(...this.points.map((point) => point.value)) > FED_RISE;
    const stepped =
      previous.value - latest.value >
      STEP_PER_S * Math.min(3, Math.max(1, latest.timeS - previous.timeS));
    return fed || stepped ? leakMessages.disturbed : null;
  }

  private judge(startS: number): void {
    const { timeS, norms, alarms } = this.context;
    const { most_fall, within_s } = norms.leakage.pipe;
    // A line through the whole minute: far less noisy than its two end readings.
    const line = new LineFit(this.points);
    const value = round(Math.max(0, -line.slope * within_s), 2);
    const measured = { value, uncertainty: 2 * line.errorAt(startS, PRESSURE_NOISE) };
    if (value <= most_fall) {
      this.conclude({
        ...measured,
        verdict: 'pass',
        reason: leakMessages.pipeFell(value, most_fall, within_s),
      });
      alarms.clear(timeS, 'leak', 'brake-pipe-leak');
    } else {
      const reason = leakMessages.pipeFell(value, most_fall, within_s);
      this.conclude({ ...measured, verdict: 'fail', reason });
      alarms.raise(timeS, 'leak', 'brake-pipe-leak', reason);
    }
  }

  private conclude(report: Pick<Report, 'verdict' | 'reason' | 'value' | 'uncertainty'>): void {
    const { timeS, norms, arming } = this.context;
    const { clause, most_fall } = norms.leakage.pipe;
    const startS = Math.min(this.startS(), timeS);
    this.context.report({
      check: 'brake-pipe-leak',
      startS,
      unit: 'kgf/cm²',
      limit: most_fall,
      clause,
      ...report,
    });
    arming.disarm('brake-pipe-leak');
    this.points = [];
  }
}
