import type { Channel } from '../../signals/channel.js';
import { LineFit, type Point } from '../../signals/line-fit.js';
import type { Situation } from '../../situation/situation.js';
import { Cooling } from './cooling.js';
import { Delivery } from './delivery.js';
import { Governor, type Run } from './governor.js';
import type { Levels } from './levels.js';
import { levelNoise, levelStepS } from './reservoir-noise.js';

/** Of thousands of levels, the highest and the lowest lie this far apart. */
const TURN = { deviations: 7, least: 0.03 };
/** A coarse converter flickers by one step, and none is coarser than 0.1. */
const FLICKER = { steps: 1.5, most: 0.15, everyLevels: 10 };
/** The stretch of a rest from which the cooling is learnt. */
const COOLING_FIT_S = 300;
/** A pipe must have been still for this long before a run, or a recharge passes for cooling. */
const STILL_BEFORE_S = 20;
const GLIMPSE_LEVELS = 5;
/** A start is dated at the foot of the rise, which is known to a few levels. */
const START_SHOWS_LEVELS = 3;
/** What the compressor's strokes add to the difference of two readings, at 0.02 in each. */
const PULSES = 0.02 * Math.SQRT2;

/** What moves the main reservoir besides the air that is drawn: the compressor, and the cooling. */
export class Supply {
  readonly governor: Governor;
  readonly cooling = new Cooling();
  private readonly delivery = new Delivery();
  /** The latest runs that the delivery, and the cooling after them, have been learnt from. */
  private deliveryRun: Run | null = null;
  private coolingRun: Run | null = null;
  private followed = 0;
  private flicker = 0;

  constructor(
    situation: Situation,
    private readonly reservoir: Channel,
    private readonly levels: Levels,
  ) {
    this.governor = new Governor(situation);
  }

  /** After `level` has joined the levels. The pipe has been still since `stillS`. */
  follow(level: Point, stillS: number): void {
    const { governor, reservoir } = this;
    if (this.followed++ % FLICKER.everyLevels === 0)
      this.flicker = Math.min(FLICKER.steps * reservoir.liveliness.smallestStep(), FLICKER.most);
    const { flicker } = this;
    const restedAfter = governor.running ? undefined : governor.latestRun;
    governor.add(level, Math.max(TURN.least, TURN.deviations * levelNoise(reservoir), flicker));
    if (restedAfter) this.learnCooling(restedAfter, level.timeS, stillS);
    if (!governor.running) return;
    const fromS = level.timeS - (GLIMPSE_LEVELS - 0.5) * this.stepS;
    this.delivery.glimpse(new LineFit(this.levels.between(fromS, Infinity)).slope);
  }

  /** With the flow of the rest that has just begun, which a still pipe drew during the run too. */
  learnDelivery(flowPerS: number, stillS: number): void {
    const run = this.governor.latestRun;
    if (!run || run === this.deliveryRun) return;
    this.deliveryRun = run;
    // The compressor takes a moment to come up to speed, and either end is known only to a level.
    const levels = this.levels.between(run.startS + 1 + this.stepS / 2, run.endS - this.stepS / 2);
    if (stillS <= run.startS) this.delivery.learn(levels, flowPerS);
  }

  drawnBetween(from: Point, to: Point): { drawn: number; deviation: number } {
    const pumped = this.pumpedBetween(from.timeS, to.timeS, from.value);
    const whole = this.delivery.mostPerSAt(from.value) * (to.timeS - from.timeS);
    // Beside either setting of the governor, the compressor may have run for any part of it.
    const atSetting = this.governor.maySwitchAt(from.value) || this.governor.maySwitchAt(to.value);
    // So too if it seems to start as the draw ends, for a draw beyond its delivery hides it.
    const startS = this.governor.latestRun?.startS ?? NaN;
    const wasHidden = startS > from.timeS && startS < to.timeS + START_SHOWS_LEVELS * this.stepS;
    const unsure = atSetting || wasHidden;
    const drawn = from.value - to.value - this.cooledBetween(from.timeS, to.timeS);
    if (unsure) return { drawn: drawn + whole / 2, deviation: Math.hypot(whole / 2, PULSES) };
    const deviation = pumped > 0 ? Math.hypot(pumped * this.delivery.errorShare, PULSES) : 0;
    return { drawn: drawn + pumped, deviation };
  }

  pumpedBetween(fromS: number, toS: number, pressure: number): number {
    const runS = this.governor.secondsRun(fromS, toS);
    return runS > 0 ? runS * this.delivery.perSAt(pressure) : 0;
  }

  cooledBetween(fromS: number, toS: number): number {
    if (this.governor.secondsRun(fromS, toS) > 0) return 0;
    const cutOutS = this.governor.stoppedBefore(fromS);
    return this.cooling.leftAt(fromS - cutOutS) - this.cooling.leftAt(toS - cutOutS);
  }

  /** One standard deviation of the air that the compressor and the cooling are credited with. */
  errorBetween(first: Point, last: Point, pumped: number): number {
    const { governor, delivery } = this;
    const runS = governor.secondsRun(first.timeS, last.timeS);
    const switched = runS > 0 && runS < last.timeS - first.timeS - 1e-6;
    // The moment of a switch is known only to the nearest level or so.
    const timing = switched ? (delivery.perSAt(last.value) * this.stepS) / 2 : 0;
    const cutOutS = governor.stoppedBefore(last.timeS);
    const cooling = governor.running
      ? 0
      : this.cooling.errorBetween(Math.max(0, first.timeS - cutOutS), last.timeS - cutOutS);
    return Math.hypot(pumped * delivery.errorShare, timing, cooling);
  }

  private get stepS(): number {
    return levelStepS(this.reservoir);
  }

  private learnCooling(run: Run, latestS: number, stillS: number): void {
    const restEndS = this.governor.running ? this.governor.latestRun?.startS : undefined;
    if (run === this.coolingRun || (!restEndS && latestS - run.endS < COOLING_FIT_S)) return;
    this.coolingRun = run;
    if (stillS > run.startS - STILL_BEFORE_S) return;
    const margin = this.stepS / 2;
    const levels = this.levels.between(run.endS + margin, (restEndS ?? latestS) - margin);
    this.cooling.learn(levels, run.endS, levelNoise(this.reservoir));
  }
}
