import { clamp } from '../../../base/numbers.js';
import type { Situation } from '../../situation/situation.js';
import { creepAfter, type FallRate, type Knee } from './fall-shape.js';

/** The pipe makes up its lag behind the valve within this. */
export const CREEP_S = 5;
/** Position Va, which may follow a step, lowers the pressure by 0.5 in 15–20 s. */
export const SLOW_SERVICE_PER_S = 0.033;

/** As they apply, the distributors vent about this much of the pipe themselves, whatever the valve. */
const VENTED = { depth: 0.45, spread: 0.05 };
/** A fifth more than the quickest valve's 0.25. */
const OUTRUNS_VALVE_PER_S = 0.3;

/** How position V shows in the pipe. */
export interface StepShape {
  readonly perS: number;
  /** The fall up to the knee. */
  readonly depth: number;
  /** The fall after the knee, and the part of that which is too quick for position Va. */
  readonly creep: number;
  readonly quickCreep: number;
}

/** Until a valve has been seen at work: half as fast again as the norm allows, and as soft as any. */
export const ANY_VALVE: StepShape = { perS: 0.38, depth: 0.6, creep: 0.14, quickCreep: 0.04 };

export function stepShape({ perS }: FallRate, knee: Knee): StepShape {
  const quickCreep = creepAfter(knee, CREEP_S, SLOW_SERVICE_PER_S);
  return { perS, depth: knee.depth, creep: creepAfter(knee, CREEP_S), quickCreep };
}

export type CreepPart = 'creep' | 'quickCreep';

/** How far a first step with its knee at `depth` should creep, from a valve whose steps look like `usual`. */
export function expectedCreep(usual: StepShape, part: CreepPart, depth: number): number {
  // The longer the valve exhausts, the further a long pipe drops behind it.
  const scaled = (shape: StepShape): number => shape[part] * Math.max(1, depth / shape.depth);
  // Steps that the distributors made for it say nothing of a valve, so all of a deeper one's rest may lag.
  const untried = clamp((VENTED.depth + VENTED.spread - usual.depth) / VENTED.spread, 0, 1);
  const unaided = depth - Math.max(usual.depth, VENTED.depth);
  const mostExtra = Math.max(0, scaled(ANY_VALVE) - scaled(usual));
  // A short train's distributors outrun the valve, so a knee at their depth comes before the step's end.
  const outrun = usual.perS > OUTRUNS_VALVE_PER_S && depth < VENTED.depth + VENTED.spread;
  const toCome = outrun ? clamp(usual.depth - depth, 0, mostExtra) : 0;
  return scaled(usual) + Math.max(toCome, untried * clamp(unaided, 0, mostExtra));
}

/** What this valve's earlier steps have looked like, with this train behind it. */
export class ValveHabit {
  private learnt: StepShape | null = null;
  private learntS = -Infinity;

  constructor(private readonly situation: Situation) {}

  get usual(): StepShape {
    return this.learntS > this.situation.trainChangedS ? (this.learnt ?? ANY_VALVE) : ANY_VALVE;
  }

  learn(step: StepShape): void {
    const before = this.usual === ANY_VALVE ? step : this.usual;
    // A softer step is believed at once, since it is forgetting that one which sounds a false alarm.
    const follow = (was: number, now: number): number => Math.max(now, was + (now - was) / 4);
    this.learnt = {
      perS: follow(before.perS, step.perS),
      depth: before.depth + (step.depth - before.depth) / 4,
      creep: follow(before.creep, step.creep),
      quickCreep: follow(before.quickCreep, step.quickCreep),
    };
    this.learntS = this.situation.timeS;
  }

  forget(): void {
    this.learnt = null;
  }
}
