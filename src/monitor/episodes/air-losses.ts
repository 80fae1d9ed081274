import { isPassenger, wagonCount, isFreight } from '../../railway/train.js';
import type { Flow } from '../estimates/air/air.js';
import type { Surges } from '../estimates/handle/surges.js';
import { isCollapsing } from '../estimates/settled.js';
import type { View } from '../watcher.js';
import type { Applications } from './applications.js';
import type { MonitorEvent } from './events.js';
import type { AirLoss } from './kinds.js';
import { Recogniser } from './recogniser.js';

/** A flow is taken over this long, and must show in two such spans, which outlast a horn's blast. */
const SPAN_S = 3;
/** A hole at the far end of the longest train is drawing in full by then. */
const LOOK_BACK_S = 45;
/** Older looks are dropped before any is used, or once this many have gathered. */
const MOST_LOOKS = 200;
/** The valve opens only as the pipe droops, so even a stiff one gives this much to feed a hole. */
const LEAST_FALL = 0.06;
/** Several times the rate at which an overcharge bleeds away. */
const STEADY_PER_S = 0.015;
/** What is left of a fall that slow is over in about this long. */
const CREEP_S = 5;
/** An overcharge bleeds away by 0.2 in 80 s at the fastest. */
const BLEED_PER_S = 0.0025;
/** Back in II, the distributors that position I overfilled may draw on the pipe before they release. */
const SAG = { lastsS: 25, deepest: 0.6 };
/** Sanders and the locomotive's cylinders together take less. */
const AUXILIARIES_L_PER_S = 40;
/** With the horn they may take this much, for as long as a driver holds it while he brakes. */
const WITH_HORN = { lPerS: 75, forS: 12 };
/** The book's least is 0.5. */
const LEAST_FREIGHT_STEP = 0.4;
/** A passenger wagon's reservoir, after a full application. */
const REFILL_L_PER_S = 2.5;
/** Under half of what position V gives behind the softest valve. */
const SLOWER_THAN_A_STEP_PER_S = 0.05;

/** The flow and the pressures over one span. */
interface Moment {
  flow: Flow;
  pipe: number;
  pipePerS: number;
  /** NaN without that reservoir. */
  equalizer: number;
}

/** A flow that has grown since `before`, and has surely been `lastingPerS` for two spans. */
interface Growth {
  before: Moment;
  /** The first of the two spans. */
  earlier: Moment;
  explainedPerS: number;
  lastingPerS: number;
}

interface Others {
  surges: View<Surges>;
  applications: View<Applications>;
}

/**
 * Under way, sees the valve feeding a hole. Left alone, a train takes its leaks, or a recharge that
 * only dwindles. So a flow that grows far beyond both is going somewhere new, and if the pipe fell
 * as it grew, it is going through the pipe: sand and the horn leave the pipe alone, a release raises
 * it, and in a step the valve feeds nothing.
 */
export class AirLosses extends Recogniser<Others> {
  current: AirLoss | null = null;
  private looks: { toS: number; pipe: number; moment: Moment | null }[] = [];
  private releasedS = -Infinity;
  private lookedS = -Infinity;
  /** No look's pipe is higher, though the look that was this high may have gone. */
  private highestPipe = -Infinity;

  onSecond(): void {
    const { air, motion } = this.estimates;
    const { surges, applications } = this.episodes;
    if (surges.current) this.releasedS = this.situation.timeS;
    this.releasedS = Math.max(this.releasedS, applications.releasedS);
    if (!motion.moving || air.latestS <= this.lookedS) return;
    this.lookedS = air.latestS;

    const { value: pipe } = this.sensors.pipe;
    this.looks.push({ toS: air.latestS, pipe, moment: null });
    if (pipe > this.highestPipe) this.highestPipe = pipe;
    if (this.current || this.looks.length >= MOST_LOOKS) this.forgetOldLooks();
    // Flows are dear to work out, and say nothing unless the pipe has given.
    if (!this.current && !this.hasGiven(pipe)) return;

    const now = this.momentUpTo(air.latestS);
    if (!now) return;
    if (!this.current) this.look(now);
    else if (this.isOver(this.current, now)) this.current = null;
  }

  onEvent(event: MonitorEvent): void {
    if (event.type === 'stopped') this.current = null;
  }

  private hasGiven(pipe: number): boolean {
    if (!(this.highestPipe - pipe > LEAST_FALL)) return false;
    this.forgetOldLooks();
    this.highestPipe = -Infinity;
    for (const look of this.looks) if (look.pipe > this.highestPipe) this.highestPipe = look.pipe;
    return this.highestPipe - pipe > LEAST_FALL;
  }

  private forgetOldLooks(): void {
    const { latestS, stepS } = this.estimates.air;
    const oldestS = Math.max(this.releasedS, latestS - LOOK_BACK_S - 4 * stepS);
    const { spanS } = this;
    this.looks = this.looks.filter(({ toS }) => toS - spanS >= oldestS);
  }

  private get spanS(): number {
    return Math.max(SPAN_S, this.estimates.air.stepS);
  }

  private get moments(): Moment[] {
    const moments = this.looks.map((look) => (look.moment ??= this.momentUpTo(look.toS)));
    return moments.filter((moment) => moment !== null);
  }

  private momentUpTo(toS: number): Moment | null {
    const { air } = this.estimates;
    const flow = air.flowBetween(toS - this.spanS - air.stepS / 2, toS);
    if (!flow || !this.sensors.pipe.trustedFrom(flow.fromS)) return null;
    const { pipe, pipePerS, equalizer } = air.pressuresOver(flow);
    return { flow, pipe, pipePerS, equalizer };
  }

  private look(now: Moment): void {
    const growth = this.findGrowth(now);
    if (!growth || !this.isPipesOwnFall(growth, now)) return;
    this.current = { startS: growth.before.flow.toS, from: growth.before.pipe };
    this.emit({ type: 'air-loss', loss: this.current });
  }

  private isOver({ from }: AirLoss, now: Moment): boolean {
    const restored = Math.min(from, this.situation.chargedPressure) - LEAST_FALL;
    return now.pipe >= restored && !this.findGrowth(now);
  }

  /** Null unless the flow is twice what the leaks, or the recharge of a moment ago, explain. */
  private findGrowth(now: Moment): Growth | null {
    const leakPerS = this.estimates.air.leakage?.perS ?? 0;
    if (leastOf(now.flow) <= 2 * leakPerS) return null;
    // Taken afresh, for by now it is clearer what the compressor was doing.
    const earlier = this.momentUpTo(now.flow.fromS);
    if (!earlier) return null;
    const lastingPerS = Math.min(leastOf(earlier.flow), leastOf(now.flow));

    const steady = this.moments.filter(({ pipePerS }) => Math.abs(pipePerS) < STEADY_PER_S);
    const lowestPerS = Math.min(...steady.map(({ flow }) => flow.perS + flow.deviation));
    const explainedPerS = Math.max(leakPerS, lowestPerS);
    if (lastingPerS <= 2 * explainedPerS + this.electricBrakePerS) return null;
    // The pipe starts to give before the flow stands out, so the stillest of the last few serves.
    const [before] = steady
      .filter(({ flow }) => flow.perS < explainedPerS + flow.deviation)
      .slice(-Math.ceil(CREEP_S / this.estimates.air.stepS))
      .sort((a, b) => Math.abs(a.pipePerS) - Math.abs(b.pipePerS));
    return before ? { before, earlier, explainedPerS, lastingPerS } : null;
  }

  /** The electro-pneumatic brake empties the wagons' reservoirs unseen, and the pipe refills them. */
  private get electricBrakePerS(): number {
    const { train } = this.situation;
    if (!train || !(isPassenger(train) || train.electroPneumatic)) return 0;
    return (REFILL_L_PER_S * wagonCount(train)) / this.estimates.air.reservoirL;
  }

  private isPipesOwnFall(growth: Growth, now: Moment): boolean {
    const { before, earlier } = growth;
    const fall = before.pipe - now.pipe;
    if (now.flow.toS - this.releasedS < SAG.lastsS && fall < SAG.deepest) return false;

    const overcharge = Math.max(0, before.pipe - this.situation.chargedPressure);
    const bled = Math.min(overcharge, BLEED_PER_S * (now.flow.toS - before.flow.toS));
    const crept = Math.max(0, -before.pipePerS) * CREEP_S;
    const least = LEAST_FALL + 2 * Math.SQRT2 * this.sensors.pipe.noiseOver(1);
    if (fall - Math.max(bled, crept) < least) return false;

    const askedFor = before.equalizer - now.equalizer;
    if (!Number.isNaN(askedFor))
      return (
        askedFor - bled < least && fall - askedFor >= least && !isCollapsing(this.sensors.pipe)
      );
    // The driver may have made a step with the sand running, unless the fall or the flow rules it out.
    const since = this.moments.filter(({ flow }) => flow.toS >= before.flow.toS);
    const slow = since.every(({ pipePerS, flow }) => {
      // Readings far apart spread a step over the whole gap.
      const fallS = Math.min(SPAN_S, flow.toS - flow.fromS);
      return -pipePerS * (flow.toS - flow.fromS) < SLOWER_THAN_A_STEP_PER_S * fallS;
    });
    // A step that has only just begun is slow so far.
    const fellEarlier = before.pipe - earlier.pipe >= least;
    return (slow && fellEarlier) || this.outdrawsAuxiliaries(growth, since, now.flow);
  }

  private isTooSmallForAStep(): boolean {
    const { timeS, train } = this.situation;
    const application = this.episodes.applications.current;
    if (!application || !train || !isFreight(train)) return false;
    return timeS - application.startS > SPAN_S && application.depth < LEAST_FREIGHT_STEP;
  }

  private outdrawsAuxiliaries(growth: Growth, since: Moment[], flow: Flow): boolean {
    const { explainedPerS, lastingPerS } = growth;
    const auxiliariesPerS = AUXILIARIES_L_PER_S / this.estimates.air.reservoirL;
    // A compressor that loses its power looks like a draw of all that it gave, but not at rest.
    const unpumpedPerS = flow.perS - flow.pumpedPerS;
    const mayHaveStopped =
      flow.pumpedPerS > 0 &&
      Math.abs(unpumpedPerS - explainedPerS) < explainedPerS + flow.deviation;
    const grewAtRest = since.some(
      (each) => each.flow.pumpedPerS === 0 && leastOf(each.flow) > 1.5 * explainedPerS,
    );
    const mostPerS = explainedPerS + auxiliariesPerS;
    const beyondS =
      since.filter((each) => leastOf(each.flow) > mostPerS).length * this.estimates.air.stepS;
    const noHorn =
      this.isTooSmallForAStep() ||
      beyondS > WITH_HORN.forS ||
      lastingPerS > explainedPerS + WITH_HORN.lPerS / this.estimates.air.reservoirL;
    return (grewAtRest || !mayHaveStopped) && lastingPerS > mostPerS && noHorn;
  }
}

function leastOf({ perS, deviation }: Flow): number {
  return perS - 2 * deviation;
}
