import { isPassenger } from '../../../railway/train.js';
import type { Channel } from '../../signals/channel.js';
import type { Sensors } from '../../signals/sensors.js';
import type { Situation } from '../../situation/situation.js';
import type { View } from '../../watcher.js';
import { CYLINDER_FILLED } from '../steady-cylinder.js';
import { FallTracker } from './fall-tracker.js';
import type { GaugeFalls } from './gauge-falls.js';
import type { RestingGap } from './resting-gap.js';
import { SAG, type Surges } from './surges.js';

/** Twice the rate at which an overcharge bleeds away. Slower falls are left to the leak rule. */
const DRIFT_PER_S = 0.004;
/** Half way between a whole pipe, which settles within 0.08 of its valve, and a rear break's 0.16. */
export const CLEAR_GAP = 0.12;
/** With the brakes released the gap also widens as the wagons refill; only the lamp rules that out. */
const FALL_ALONE = 0.22;
/** Just after a step or a release, the distributors draw the pipe down by themselves. */
const FALL_WHILE_UNSETTLED = 0.5;
const UNSETTLED_AFTER_STEP_S = 10;
const CONFIRM_S = 0.3;
/** In position VI the pipe collapses first, and the equalizing reservoir needs time to show it. */
const CONFIRM_COLLAPSE_S = 1.5;
/** Ten times the rate at which an overcharge bleeds away, and a tenth of position V's. */
const LOWERING_PER_S = 0.02;

/** A fall of the pipe that the driver did not ask for: a break, a parted hose or an open cock. */
export interface UnaskedFall {
  readonly startS: number;
  readonly from: number;
  readonly lowest: number;
}

export interface GapInputs {
  readonly situation: Situation;
  readonly sensors: Sensors;
  readonly surges: View<Surges>;
  readonly falls: View<GaugeFalls>;
  readonly resting: Readonly<Pick<RestingGap, 'gap' | 'deviation'>>;
}

interface Suspicion {
  /** From when the equalizing reservoir has had time to show that the fall was asked for. */
  sinceS: number;
  lowest: number;
  lampLit: boolean;
  /** The fall has been enough for an alarm without the lamp. */
  deep: boolean;
}

/** Sees a pipe that falls while the equalizing reservoir does not. */
export class PipeGap {
  private readonly tracker = new FallTracker();
  private suspicion: Suspicion | null = null;
  private unsettledUntilS = -Infinity;
  private lookedS = -Infinity;

  constructor(private readonly seen: GapInputs) {}

  look(): UnaskedFall | null {
    const { situation, sensors, surges, falls, resting } = this.seen;
    const { timeS } = situation;
    const { pipe, equalizer } = sensors;
    const asked = equalizer.value - resting.gap;
    const supported = Math.min(pipe.value, asked);
    // While the reservoir was out of action, the driver may have done anything.
    const resumed = !equalizer.trustedFrom(this.lookedS);
    this.lookedS = timeS;
    this.noteHandling();
    if (resumed || falls.fallingS === timeS || this.hasJustSettled())
      return this.startAfresh(supported);

    const ceiling = surges.current ? equalizer.value - SAG.depth : Infinity;
    const fallen = this.tracker.update(timeS, supported, DRIFT_PER_S, ceiling);
    const fall = Math.min(fallen, asked - pipe.value);
    if (fall >= CLEAR_GAP && fall >= 6 * pipe.noise) return this.judge(fall);
    this.suspicion = null;
    return null;
  }

  private judge(fall: number): UnaskedFall | null {
    const { timeS } = this.seen.situation;
    const { pipe, equalizer, lamp418, lampLit } = this.seen.sensors;
    const suspicion = (this.suspicion ??= {
      sinceS: timeS,
      lowest: Infinity,
      lampLit: false,
      deep: false,
    });
    suspicion.lowest = Math.min(suspicion.lowest, pipe.value);
    const litByStep = lamp418.changedS < this.seen.falls.fallingS + UNSETTLED_AFTER_STEP_S;
    if (lampLit && !litByStep) suspicion.lampLit = true;

    const unsettled = timeS < this.unsettledUntilS || this.mayBeBrakedElectrically();
    const fallAlone = unsettled ? FALL_WHILE_UNSETTLED : FALL_ALONE;
    if (!suspicion.lampLit && fall < fallAlone) return null;
    // Position VI may come while the pipe already lies a little low, so a deepening is waited for afresh.
    if (fall >= fallAlone && !suspicion.deep) {
      suspicion.deep = true;
      suspicion.sinceS = timeS;
    }
    const confirmS = fall >= FALL_WHILE_UNSETTLED ? CONFIRM_COLLAPSE_S : CONFIRM_S;
    if (equalizer.readingS - suspicion.sinceS < confirmS || isBeingLowered(equalizer)) return null;

    const startS = this.tracker.levelS;
    const before = (gauge: Channel): number => gauge.history.meanBetween(startS - 3, startS - 1);
    const from = Math.min(before(pipe), before(equalizer) - this.seen.resting.gap);
    this.startAfresh(pipe.value);
    return { startS, from, lowest: suspicion.lowest };
  }

  /** That brake fills the cylinders from the wagons' reservoirs, which then draw on the pipe. */
  private mayBeBrakedElectrically(): boolean {
    const { situation, sensors, falls } = this.seen;
    const { train } = situation;
    if (!train || !(train.electroPneumatic ?? isPassenger(train)) || falls.latest) return false;
    return !sensors.cylinder.usable || sensors.cylinder.value >= CYLINDER_FILLED;
  }

  private noteHandling(): void {
    const { situation, surges, falls } = this.seen;
    const { timeS } = situation;
    if (surges.current || falls.releasedS === timeS) this.unsettledUntilS = timeS + SAG.forS;
    else if (falls.fallingS === timeS) this.unsettledUntilS = timeS + UNSETTLED_AFTER_STEP_S;
  }

  /** Whatever the distributors drew meanwhile is the new level, unless the lamp says otherwise. */
  private hasJustSettled(): boolean {
    const { situation, sensors } = this.seen;
    if (this.unsettledUntilS === -Infinity || situation.timeS < this.unsettledUntilS) return false;
    this.unsettledUntilS = -Infinity;
    const fall = this.tracker.level - sensors.pipe.value;
    return !this.suspicion?.lampLit && fall < FALL_WHILE_UNSETTLED;
  }

  private startAfresh(level: number): null {
    this.tracker.restart(this.seen.situation.timeS, level);
    this.suspicion = null;
    return null;
  }
}

function isBeingLowered({ history, readingS, intervalS, noise }: Channel): boolean {
  const line = history.fitBetween(readingS - Math.max(1, 1.5 * intervalS), readingS);
  return -line.slope > LOWERING_PER_S + 2 * line.slopeError(noise);
}
