import type { Channel } from '../signals/channel.js';
import { LineFit } from '../signals/line-fit.js';
import { reservoirNoise } from './air/reservoir-noise.js';

/** Each end of the timed fall is found on a line through the readings this close to it. */
const FIT_SPAN = 0.2;
const LEAST_POINTS = 4;
/** Smoothing makes neighbouring readings agree, so their scatter understates the error by this. */
const SMOOTHED = 1.3;
const MOST_POINTS = 512;
const BAND = 0.1;
/** Cooling and recharging change the rate of fall far less than this within one timing. */
const STALL_RATIO = 1.8;

export interface FallTiming {
  startS: number;
  endS: number;
  uncertaintyS: number;
}

/** The readings of one fall of the main reservoir, in bounded memory however slow it is. */
export class ReservoirFall {
  /** Bare numbers, since points that live this long are the dearest garbage to collect. */
  private timesS: number[] = [];
  private values: number[] = [];
  private binS = 0.2;
  private readonly bin = { startS: NaN, timeSum: 0, valueSum: 0, count: 0 };
  /** Seconds spent in each band of 0.1, counted down from `top`. */
  private readonly dwellsS: number[] = [];
  private lastS = NaN;

  /** `top` is the pressure at which timing starts. */
  constructor(
    private readonly reservoir: Channel,
    readonly top: number,
  ) {}

  add(timeS: number, value: number): void {
    const band = Math.round((this.top - value) / BAND);
    if (band >= 0 && this.lastS < timeS) {
      this.dwellsS[band] = (this.dwellsS[band] ?? 0) + timeS - this.lastS;
    }
    this.lastS = timeS;

    if (!(timeS - this.bin.startS < this.binS)) this.closeBin(timeS);
    this.bin.timeSum += timeS;
    this.bin.valueSum += value;
    this.bin.count += 1;
  }

  /** Forgets the readings from the lowest on: the compressor was already running for them. */
  cutAt(lowestS: number): void {
    this.closeBin(NaN);
    const kept = this.timesS.findLastIndex((timeS) => timeS < lowestS) + 1;
    this.timesS.length = this.values.length = kept;
  }

  /**
   * The time from `top` down to `bottom`; null if the readings show no such fall. Where they end
   * at `reached`, the rest goes at their last rate, for cooling made the first part faster.
   */
  timeTo(bottom: number, reached = bottom): FallTiming | null {
    this.closeBin(NaN);
    const start = this.crossing(this.top, this.top);
    const end = this.crossing(reached, bottom);
    if (!start || !end || end.timeS <= start.timeS) return null;
    return {
      startS: start.timeS,
      endS: end.timeS,
      uncertaintyS: Math.hypot(start.errorS, end.errorS),
    };
  }

  /** Whether it lingered in one place, as it does when the sensor sticks or the valve stops feeding. */
  lingered(sampleIntervalS: number): boolean {
    const longestFirst = Array.from(this.dwellsS, (dwellS: number | undefined) => dwellS ?? 0);
    longestFirst.sort((a, b) => b - a);
    // The third longest, because a stall may straddle two bands, and the horn may empty three.
    const [longestS = 0, , usualS = 0] = longestFirst;
    return longestS > STALL_RATIO * usualS + sampleIntervalS;
  }

  /** When the line through the readings around `near` passes `level`. */
  private crossing(near: number, level: number): { timeS: number; errorS: number } | null {
    const wide = this.lineAround(near, FIT_SPAN);
    if (!(wide.slope < 0)) return null;
    const narrow = this.lineAround(near, FIT_SPAN / 2);
    const noise = reservoirNoise(this.reservoir);
    const passing = (line: LineFit): { timeS: number; errorS: number } => {
      const timeS = line.timeOf(level);
      return { timeS, errorS: (SMOOTHED * line.errorAt(timeS, noise)) / -line.slope };
    };
    const rough = passing(wide);
    if (narrow.count < LEAST_POINTS || !(narrow.slope < 0)) return rough;
    // Half the span has a part of the error that a bend makes, but more noise.
    const fine = passing(narrow);
    const bendS = fine.timeS - rough.timeS;
    if (Math.abs(bendS) < 2 * fine.errorS)
      return { timeS: rough.timeS, errorS: Math.hypot(rough.errorS, bendS / 2) };
    return { timeS: fine.timeS, errorS: Math.hypot(fine.errorS, bendS) };
  }

  private lineAround(level: number, span: number): LineFit {
    const { timesS, values } = this;
    const isNear = (value: number): boolean => Math.abs(value - level) <= span;
    // All from the first to the last: to choose each by its noisy value would flatten the line.
    let first = values.findIndex(isNear);
    let last = values.findLastIndex(isNear);
    if (last - first < 2) {
      const below = values.findIndex((value) => value <= level);
      last = Math.min(below === -1 ? Infinity : Math.max(below, 1), values.length - 1);
      first = Math.max(0, last - 1);
    }
    const line = new LineFit();
    for (let index = first; index <= last; index += 1)
      line.add(timesS[index] ?? NaN, values[index] ?? NaN);
    return line;
  }

  private closeBin(nextStartS: number): void {
    const { bin } = this;
    const { timeSum, valueSum, count } = bin;
    bin.startS = nextStartS;
    bin.timeSum = bin.valueSum = bin.count = 0;
    if (count === 0) return;
    const value = valueSum / count;
    // Only the last reading above the fitted span is needed, to start a very fast fall from.
    const at = value > this.top + FIT_SPAN && this.values.length === 1 ? 0 : this.values.length;
    this.timesS[at] = timeSum / count;
    this.values[at] = value;
    if (this.values.length < MOST_POINTS) return;
    this.timesS = meansOfPairs(this.timesS);
    this.values = meansOfPairs(this.values);
    this.binS *= 2;
  }
}

function meansOfPairs(numbers: readonly number[]): number[] {
  const means: number[] = [];
  for (let second = 1; second < numbers.length; second += 2)
    means.push(((numbers[second - 1] ?? NaN) + (numbers[second] ?? NaN)) / 2);
  return means;
}
