import { clamp } from '../../base/numbers.js';
import { ACCURACY, levelUncertainty } from '../../railway/accuracy.js';
import { chargingTimeS } from '../../railway/norms/charging.js';
import type { Surges } from '../estimates/handle/surges.js';
import type { View, Owned } from '../watcher.js';
import type { MonitorEvent } from './events.js';
import type { Charge, ChargeOutcome } from './kinds.js';
import { Recogniser } from './recogniser.js';

/** Coupling only dips the head of the pipe; position VI empties it. */
export const VENTED_BELOW = 1;
const CLEAR_RISE = 0.15;
const STILL_EMPTY_WITHIN = 0.04;
/** Above the set pressure by more than this, the handle is in I and the pipe shows nothing. */
const HIGHEST_OVERCHARGE = 1.1;
/** A train with no norm stops counting as "charging" after longer than any norm. */
const GIVE_UP_S = 2400;
/** Noise must not restart the stay of a pipe that has only just arrived. */
const HYSTERESIS = 0.01;
/** A pipe that is still on its way crosses the transducer's error in less than this. */
const LEVELS_OFF_S = 120;

/** An end cock, blown for a moment, takes an engine's own pipe lower than wagons do, and it refills sooner. */
const BLOW = {
  fallsInS: 2,
  below: 1.9,
  mostS: 6,
  wandersBy: 0.6,
  refillsInS: 2.5,
  fullWithin: 0.3,
};

/** A pipe that is low at a stand. */
interface Empty {
  sinceS: number;
  wasFull: boolean;
  lowest: number;
  lowestS: number;
  /** The last time that a cock may still have been open. */
  openS: number;
  /** The foot of its rise, once that has shown. */
  risingS?: number;
}

interface Others {
  surges: View<Surges>;
}

export class Charges extends Recogniser<Others> {
  private charge: Owned<Charge> | null = null;
  private empty: Empty | null = null;
  private aboveEmpty = false;
  private reachedS: number | null = null;
  /** When the pipe last read too low to be charged, even allowing for its transducer. */
  private surelyLowS = -Infinity;

  get current(): Charge | null {
    return this.charge;
  }

  /** The pressure from which the pipe counts as charged. */
  get chargedFrom(): number {
    const { train, norms, chargedPressure } = this.situation;
    // With no train entered, a settled valve still shows what it is set to.
    const { usable, value } = this.sensors.equalizer;
    const set =
      !train && usable && Math.abs(value - chargedPressure) <= 0.4 ? value : chargedPressure;
    return set - norms.charging.time.charged_within;
  }

  onSample(): void {
    const { timeS, norms } = this.situation;
    const { pipe } = this.sensors;
    if (pipe.readingS !== timeS || !pipe.usable) return;
    const low = pipe.value < norms.charging.time.empty_below;
    if (this.charge) {
      // The head sags after position I, and when the compressor falls behind; only venting restarts.
      if (!low) this.aboveEmpty = true;
      if (pipe.value >= VENTED_BELOW || !this.aboveEmpty) return;
      this.end({ name: 'interrupted' });
    }
    if (this.estimates.motion.moving) {
      this.empty = null;
    } else if (this.empty && pipe.value - this.empty.lowest >= CLEAR_RISE) {
      this.whileRising(this.empty);
    } else if (low) {
      const empty = (this.empty ??= {
        sinceS: timeS,
        wasFull: this.isFull(pipe.history.valueAt(timeS - BLOW.fallsInS)),
        lowest: pipe.value,
        lowestS: timeS,
        openS: timeS,
      });
      empty.lowest = Math.min(empty.lowest, pipe.value);
      if (pipe.value - empty.lowest < STILL_EMPTY_WITHIN) empty.lowestS = timeS;
    }
  }

  onSecond(): void {
    if (!this.charge) return;
    const { timeS, norms, train } = this.situation;
    const { pipe } = this.sensors;
    const { charge } = this;
    if (!pipe.trustedFrom(charge.startS)) {
      this.end({ name: 'voided', channel: pipe });
      return;
    }
    // The driver may enter the train while it charges.
    charge.limitS = train && chargingTimeS(norms, train);

    const level = pipe.history.meanBetween(timeS - 3 - 2 * pipe.intervalS, timeS);
    const least = this.chargedFrom - (this.reachedS === null ? 0 : HYSTERESIS);
    const doubt = levelUncertainty(ACCURACY.brake_pipe, pipe.fallError);
    if (!(level + doubt >= this.chargedFrom)) this.surelyLowS = timeS;
    const arrived =
      level >= least && level <= least + HIGHEST_OVERCHARGE && !this.episodes.surges.current;
    if (!arrived) this.reachedS = null;
    else this.reachedS ??= Math.max(charge.startS, timeS - 2 - pipe.intervalS / 2);

    const dueS = charge.startS + (charge.limitS ?? GIVE_UP_S);
    const stayedS = (this.reachedS ?? Infinity) + norms.charging.time.stay_s;
    if (Math.min(stayedS, timeS) > dueS) {
      this.end({ name: 'overdue', tooClose: timeS - this.surelyLowS >= LEVELS_OFF_S });
    } else if (this.reachedS !== null && timeS >= stayedS) {
      const stuck = pipe.liveliness.lostItsNoise();
      this.end(
        stuck ? { name: 'voided', channel: pipe } : { name: 'charged', reachedS: this.reachedS },
      );
    }
  }

  onEvent(event: MonitorEvent): void {
    const braked =
      event.type === 'step' && event.application.startS > (this.charge?.startS ?? Infinity);
    if (this.charge && (braked || event.type === 'departed')) this.end({ name: 'interrupted' });
  }

  finish(): void {
    if (this.charge) this.end({ name: 'interrupted' });
  }

  private whileRising(empty: Empty): void {
    const { timeS } = this.situation;
    const { pipe } = this.sensors;
    const { lowest, lowestS } = empty;
    // Back along the rise to its foot, which noise hides.
    const footS =
      ((timeS - lowestS) * STILL_EMPTY_WITHIN) / (pipe.value - lowest - STILL_EMPTY_WITHIN);
    empty.risingS ??= clamp(pipe.trustedSinceS, lowestS - Math.min(footS, 3), lowestS);
    empty.openS = pipe.value - lowest < BLOW.wandersBy ? timeS : Math.max(empty.openS, lowestS);
    const mayBeBlown =
      empty.wasFull && lowest < BLOW.below && empty.openS - empty.sinceS <= BLOW.mostS;
    if (!mayBeBlown || timeS - empty.openS > BLOW.refillsInS) this.begin(empty.risingS, lowest);
    else if (this.isFull(pipe.value)) this.empty = null;
  }

  private isFull(pressure: number): boolean {
    return pressure >= this.chargedFrom - BLOW.fullWithin;
  }

  private begin(startS: number, from: number): void {
    const { train, norms } = this.situation;
    this.empty = this.reachedS = null;
    this.aboveEmpty = false;
    this.surelyLowS = startS;
    this.charge = { startS, from, limitS: train && chargingTimeS(norms, train) };
    this.emit({ type: 'charge-began', charge: this.charge });
  }

  private end(outcome: ChargeOutcome): void {
    if (this.charge) this.emit({ type: 'charge-ended', charge: this.charge, outcome });
    this.charge = null;
  }
}
