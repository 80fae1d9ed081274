import { clamp } from '../../../base/numbers.js';
import { LineFit, type Point } from '../../signals/line-fit.js';

/** The line's voltage, or the engine's speed, changes the delivery from one run to the next. */
const LEARNT_SHARE = 0.05;
/** With the train's draw unknown, and at whatever pressure it happened to be seen. */
const GLIMPSED_SHARE = 0.15;
/** Some 100 litres a second into 1,800, for a compressor that has not been seen to run. */
const USUAL_PER_S = 0.055;
const UNSEEN_SHARE = 0.3;
const LEAST_LEVELS = 3;

/** How fast the compressor would raise the main reservoir if nothing drew on it. */
export class Delivery {
  /** Against pressure, which takes the place of time: a piston delivers less as the pressure rises. */
  private learnt: { line: LineFit; least: number; most: number } | null = null;
  private fastestRisePerS = 0;

  perSAt(pressure: number): number {
    if (!this.learnt) return this.fastestRisePerS || USUAL_PER_S;
    const { line, least, most } = this.learnt;
    return line.valueAt(clamp(pressure, least, most));
  }

  /** What it may be at its best. A glimpse sets no such bound, for the train took a part unseen. */
  mostPerSAt(pressure: number): number {
    const perS = this.perSAt(pressure) * (1 + this.errorShare);
    return this.learnt ? perS : Math.max(perS, USUAL_PER_S * (1 + UNSEEN_SHARE));
  }

  /** One standard deviation, as a share of the delivery. */
  get errorShare(): number {
    if (this.learnt) return LEARNT_SHARE;
    return this.fastestRisePerS > 0 ? GLIMPSED_SHARE : UNSEEN_SHARE;
  }

  /** Whatever the train was taking, the compressor gave at least this. */
  glimpse(risePerS: number): void {
    this.fastestRisePerS = Math.max(this.fastestRisePerS, risePerS);
  }

  /** From the levels of a run throughout which the train took `drawPerS`. */
  learn(levels: readonly Point[], drawPerS: number): void {
    const rates: Point[] = [];
    for (const [index, after] of levels.entries()) {
      const before = levels[index - 1];
      if (!before) continue;
      const risePerS = (after.value - before.value) / (after.timeS - before.timeS);
      rates.push({ timeS: (before.value + after.value) / 2, value: risePerS + drawPerS });
    }
    const [first, last] = [levels[0], levels.at(-1)];
    if (!first || !last || levels.length < LEAST_LEVELS) return;
    this.learnt = { line: new LineFit(rates), least: first.value, most: last.value };
  }
}
