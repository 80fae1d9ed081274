import { isFreight } from '../../../railway/train.js';
import type { Sensors } from '../../signals/sensors.js';
import type { Situation } from '../../situation/situation.js';
import type { View } from '../../watcher.js';
import type { Motion } from '../motion.js';
import { latestLevel } from '../settled.js';
import {
  measureRate,
  findKnee,
  creepAfter,
  KNEE,
  hasPaused,
  type FallStart,
  type FallRate,
  type Knee,
} from './fall-shape.js';
import { SAG } from './surges.js';
import {
  ANY_VALVE,
  CREEP_S,
  expectedCreep,
  stepShape,
  ValveHabit,
  type CreepPart,
  type StepShape,
} from './valve-habit.js';

/** Position V takes 0.2 to 0.25 off in a second. */
const SERVICE_PER_S = 0.25;
/** Even a small step through a soft valve reaches a third of the service rate. */
const SLOWEST_STEP_PER_S = 0.075;
/** How much one valve's steps differ, with the pressure, their size and the distributors' help. */
const STEPS_DIFFER = { rateFactor: 1.3, creep: 0.06, quickCreep: 0.018 };
/** The distributors help to vent the pipe in a first step only, so a later one lags by up to this more. */
const LATER_STEP = { creep: 0.1, quickCreep: 0.04 };
/** By now a step has shown its full rate. */
const RATE_SHOWS_IN_S = 4;
/** The smallest step that a driver makes is 0.3, of which a third may lie beyond the knee. */
const SMALLEST_KNEE = 0.2;
/** A freight train's first step is at least 0.5, and fills the cylinder that puts the lamp out. */
const FREIGHT_STEP = { knee: 0.35, lampOutInS: 12 };
/** A flick of the handle may never reach a step's rate, but it is over within this. */
const FLICK_S = 2;
/** What averaging takes off the sharpest knee, and noise adds over so long a watch. */
const KNEE_ROUNDING = 0.04;
/** No service braking goes as low. */
const COLLAPSED_BELOW = 2.5;

/**
 * `emergency` is position VI or a hole near the head, which the pipe alone cannot tell apart.
 * `doubtful` curves more than this valve's steps, but too little for an alarm.
 */
export type FallCause = 'unknown' | 'service' | 'doubtful' | 'emergency' | 'hole';

export interface FallSoFar extends FallStart {
  /** The brakes were released before it. */
  readonly first: boolean;
  /** The pipe had come to rest, so this is not the tail of the fall before. */
  readonly fromRest: boolean;
}

/**
 * Tells the driver's valve from a hole by the pipe alone. The valve empties a small reservoir
 * through a nozzle until the handle is moved, so its fall is a line of one rate with a knee. A hole
 * has a rate of its own, and its fall curves, as the valve feeds it harder and harder.
 */
export class FallCauses {
  readonly habit: ValveHabit;

  constructor(
    private readonly situation: Situation,
    private readonly sensors: Sensors,
    private readonly motion: View<Motion>,
  ) {
    this.habit = new ValveHabit(situation);
  }

  /** At a stand the valve may have had other wagons behind it a minute ago. */
  private get usual(): StepShape {
    return this.motion.moving ? this.habit.usual : ANY_VALVE;
  }

  /** `unknown` while it is too early to say. */
  judge(fall: FallSoFar): FallCause {
    const { pipe } = this.sensors;
    if (pipe.value < COLLAPSED_BELOW) return 'emergency';
    const rate = pipe.trustedFrom(fall.startS) ? measureRate(pipe, fall) : null;
    if (!rate) return 'unknown';
    const mostPerS = STEPS_DIFFER.rateFactor * Math.max(SERVICE_PER_S, this.usual.perS);
    if (rate.perS - 2 * rate.error > mostPerS) return 'emergency';
    return rate.perS < SLOWEST_STEP_PER_S
      ? this.judgeSlow(fall, rate)
      : this.judgeQuick(fall, rate);
  }

  private judgeQuick(fall: FallSoFar, rate: FallRate): FallCause {
    const { timeS, train } = this.situation;
    const knee = findKnee(this.sensors.pipe, fall, rate);
    if (!knee || timeS - fall.startS < RATE_SHOWS_IN_S) return 'unknown';
    const step = stepShape(rate, knee);
    if (this.curves(fall, step, knee, 1)) return 'hole';
    const seenS = knee.after.at(-1)?.timeS ?? 0;

    if (this.hasBraked(fall)) {
      // The distributors vent the pipe for a moment; what is left after that is the valve's doing.
      const rebound = Math.min(0, ...knee.after.map(({ value }) => value));
      if (knee.depth + rebound + 3 * knee.error < SMALLEST_KNEE) return 'hole';
      if (knee.depth < FREIGHT_STEP.knee && train && isFreight(train))
        return this.judgeTooSmall(knee, seenS);
    }
    if (seenS < CREEP_S) return 'unknown';
    // What is allowed for an unknown valve is generous already.
    if (this.curves(fall, step, knee, this.usual === ANY_VALVE ? 0 : 0.5)) return 'doubtful';
    if (fall.first && knee.depth >= SMALLEST_KNEE && !hasPaused(knee, CREEP_S))
      this.habit.learn(step);
    return 'service';
  }

  /** Whether it creeps on by more than usual, beyond this share of what steps differ by. */
  private curves({ first }: FallSoFar, step: StepShape, knee: Knee, leeway: number): boolean {
    const { depth, error } = knee;
    const most = (part: CreepPart): number => {
      const usual = expectedCreep(this.usual, part, depth);
      return usual + (first ? 0 : Math.min(usual, LATER_STEP[part])) + leeway * STEPS_DIFFER[part];
    };
    if (step.creep - 2 * error <= most('creep')) return false;
    // Position Va creeps on too, but slowly, and only after a whole step.
    if (first && depth < FREIGHT_STEP.knee) return true;
    return step.quickCreep - error > most('quickCreep') && !hasPaused(knee, CREEP_S);
  }

  /** A timid step lies flat and fills the cylinder. The distributors' answer to a far hole does neither. */
  private judgeTooSmall(knee: Knee, seenS: number): FallCause {
    const { lamp418, lampLit } = this.sensors;
    const creep = creepAfter(knee, seenS) - 2 * knee.error;
    const litForS = lampLit ? this.situation.timeS - lamp418.changedS : 0;
    if (creep > this.usual.creep + STEPS_DIFFER.creep || litForS >= FREIGHT_STEP.lampOutInS)
      return 'hole';
    return seenS < 2 * FREIGHT_STEP.lampOutInS ? 'unknown' : 'service';
  }

  /** The driver's slow falls, in Va or in III, are straight too, and neither begins a braking. */
  private judgeSlow(fall: FallSoFar, rate: FallRate): FallCause {
    const { pipe } = this.sensors;
    const ageS = this.situation.timeS - fall.startS;
    const depth = fall.from - latestLevel(pipe);
    // Between slow readings a whole step may pass for a slow fall.
    if (ageS < RATE_SHOWS_IN_S || depth < 2 * rate.perS * pipe.intervalS) return 'unknown';
    if (this.hasBraked(fall)) return 'hole';

    const knee = findKnee(pipe, fall, rate);
    if (!knee || !fall.fromRest || (fall.first && depth < SAG.depth)) return 'unknown';
    if (knee.depth < rate.perS * FLICK_S) return 'service';
    // The pipe's lag behind the valve is in proportion to the rate.
    const lag = (this.usual.creep * rate.perS) / KNEE.mostPerS;
    const creep = creepAfter(knee, Infinity) - 2 * knee.error;
    return creep > lag + KNEE_ROUNDING ? 'hole' : 'unknown';
  }

  /** The lamp shows that this fall has set the distributors going. */
  private hasBraked({ first, startS }: FallSoFar): boolean {
    const { usable, changedS } = this.sensors.lamp418;
    return first && usable && changedS >= startS;
  }
}
