import { isFreight, isPassenger } from '../../railway/train.js';
import type { Random } from '../model/random.js';
import type { Crew, Script } from '../scenario/crew.js';
import type { TripPlan } from './plan.js';

const HOLDING_CYLINDER = 3.8;
const NOTICES_DRAG_IN_S = 240;

/**
 * A driver who works by the book. The book's figures are written out here and in the files beside
 * this one, and not read from the norms, so that a wrong norm shows up as a false alarm.
 */
export class Driver {
  lastRunningTestS = 0;
  /** When the wait after the last release is over. */
  mayMoveS = 0;
  private rechargedS = 0;
  private releasedFrom = Infinity;
  /** Off where a fault may hold brakes on, which is for the unit to find. */
  noticesDrag = false;
  unitSeesCylinder = true;
  /** Where the equalizing reservoir stood before this braking, if that was an overcharge. */
  brakedFrom = 0;

  constructor(
    readonly crew: Crew,
    readonly plan: TripPlan,
    public random: Random,
    /** Decides what this driver does besides the routine. Null for one who does nothing else. */
    private readonly whims: Random | null = null,
  ) {}

  get timeS(): number {
    return this.crew.model.timeS;
  }

  /** Until the distributors have recharged, a braking less deep than the last may not start them. */
  get spentDownTo(): number {
    return this.timeS < this.rechargedS ? this.releasedFrom : Infinity;
  }

  /** A habit draws only on the whims, so that the routine around it stays as the seed has it. */
  *sometimes(probability: number, habit: (driver: Driver) => Script): Script {
    if (!this.whims?.chance(probability)) return;
    const routine = this.random;
    this.random = this.whims;
    yield* habit(this);
    this.random = routine;
  }

  *pause(leastS: number, mostS: number): Script {
    yield* this.crew.wait(this.random.between(leastS, mostS));
  }

  /** A step within a band of the book, with a margin for reading the gauge. */
  *stepWithin(least: number, most: number): Script {
    yield* this.crew.step(this.random.between(least + 0.02, most - 0.02));
  }

  /** The first step of a braking under way. */
  *firstStep(): Script {
    const { train, winter } = this.plan;
    yield* this.awaitRecharge();
    this.brakedFrom = this.whims ? this.crew.model.valve.equalizing : 0;
    if (isPassenger(train) || train.kind === 'freight-empty') yield* this.stepWithin(0.5, 0.6);
    else if (winter) yield* this.stepWithin(0.8, 0.9);
    else yield* this.stepWithin(0.7, 0.8);
  }

  *release(position: 'I' | 'II' = 'I'): Script {
    const { model } = this.crew;
    const long = isFreight(this.plan.train) && model.settings.wagons > 20;
    this.mayMoveS = this.timeS + this.releaseWaitS();
    this.brakedFrom = 0;
    this.releasedFrom = model.valve.equalizing;
    this.rechargedS = this.timeS + (long ? 90 : 45);
    if (position === 'II' || model.settings.wagons === 0) this.crew.handle('II');
    else yield* this.crew.release(this.overcharge(long));
  }

  /** Releases on the move. If the train runs out of speed meanwhile, it is stopped and waits. */
  *releaseUnderWay(): Script {
    const { pipe } = this.crew.model;
    yield* this.release();
    yield* this.crew.until(() => pipe.tail.distributor.cylinder < 0.15, 120);
    if (this.crew.speedKmh > 5) return;
    yield* this.stopWithAuxiliary();
    yield* this.awaitRelease();
  }

  *stopWithAuxiliary(): Script {
    this.crew.model.auxiliaryDemand = this.random.between(1.5, HOLDING_CYLINDER);
    yield* this.crew.untilStanding();
  }

  holdStill(): void {
    this.crew.model.auxiliaryDemand = HOLDING_CYLINDER;
  }

  /** Braking again before the train has recharged would find its brakes spent. */
  *awaitRecharge(): Script {
    yield* this.crew.until(() => this.timeS >= this.rechargedS);
  }

  *awaitRelease(): Script {
    yield* this.crew.until(() => this.timeS >= this.mayMoveS);
    yield* this.pause(5, 20);
  }

  *driveAt(speedKmh: number, withinS?: number): Script {
    this.crew.model.auxiliaryDemand = 0;
    if (this.noticesDrag && this.crew.speedKmh === 0) yield* this.freeStuckBrakes();
    yield* this.crew.drive(speedKmh, withinS ?? (this.noticesDrag ? NOTICES_DRAG_IN_S : undefined));
    if (withinS !== undefined || !this.noticesDrag) return;
    yield* this.freeStuckBrakes();
    yield* this.crew.drive(speedKmh);
  }

  /** Overcharged distributors can set themselves going, and a driver who feels that releases again. */
  *freeStuckBrakes(): Script {
    const { pipe, valve } = this.crew.model;
    const stuck = [pipe.head, ...pipe.wagons].some(
      ({ distributor }) => distributor.state === 'applied',
    );
    if (!stuck || valve.handle !== 'II') return;
    yield* this.release();
    if (this.crew.speedKmh === 0) yield* this.awaitRelease();
  }

  private overcharge(long: boolean): number {
    const usual = long ? this.random.between(0.3, 0.6) : 0;
    const underWay = isFreight(this.plan.train) && this.crew.speedKmh > 0;
    if (!underWay || !this.whims?.chance(0.3)) return usual;
    return long ? this.whims.between(0.6, 0.8) : this.whims.between(0.2, 0.5);
  }

  /** Clause 7.7. */
  private releaseWaitS(): number {
    const { train, winter, settings } = this.plan;
    if (!isFreight(train)) return 30;
    const from = Math.max(settings.chargingPressure, this.brakedFrom);
    const fall = from - this.crew.model.valve.equalizing;
    const serviceMinutes = fall > 1.4 ? 2 : 1.5;
    const minutes = this.crew.model.valve.handle === 'VI' ? 4 : serviceMinutes;
    return minutes * 60 * (train.axles > 350 ? 2 : 1) * (winter ? 1.5 : 1);
  }
}
