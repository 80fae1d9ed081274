import { KMH_PER_S_PER_PERMILLE } from '../../railway/norms/traction.js';
import type { Channel } from '../signals/channel.js';
import type { LineFit } from '../signals/line-fit.js';

/** What rolling and the air take from a train on the level. */
const RESISTANCE_PERMILLE = { least: 1, most: 3 };
/** Halves of a trend that differ by more than this many of their errors are a real bend. */
const BEND_DEVIATIONS = 3;
const RESOLUTION_SHOWS_IN_S = 80;

/**
 * How the speed would have gone on without the brakes, and how far off that may be. Extending
 * the seconds before the step takes out gradient and resistance together.
 */
export class Coasting {
  readonly startKmh: number;
  private readonly slopeKmhPerS: number;
  private readonly line: LineFit;
  private readonly direction: number;
  private readonly bendKmhPerS: number;
  private readonly resolutionKmh: number;
  /** Rounding is alike in neighbouring readings, and may hide or add a whole step in the trend. */
  private readonly roundingKmhPerS: number;

  /** The speed must have been good from `fromS` to `toS`. */
  constructor(
    private readonly speed: Channel,
    fromS: number,
    private readonly toS: number,
  ) {
    const { history, intervalS, noise } = speed;
    const halfS = (toS - fromS) / 2;
    const earlier = history.fitBetween(fromS, fromS + halfS);
    const later = history.fitBetween(fromS + halfS, toS);
    this.resolutionKmh = resolutionKmh(speed);
    this.roundingKmhPerS = this.resolutionKmh / (toS - fromS);
    const slopeError = Math.hypot(
      noise * Math.sqrt((12 * Math.min(intervalS, halfS)) / halfS ** 3),
      this.roundingKmhPerS,
    );
    const bend = Math.abs(later.slope - earlier.slope);
    // Power has just been shut off, or the gradient is changing. The change may not be over.
    const isBent = bend > BEND_DEVIATIONS * Math.SQRT2 * slopeError;
    this.line = isBent ? later : history.fitBetween(fromS, toS);
    this.bendKmhPerS = isBent ? bend / 2 : 0;
    this.direction = Math.sign(history.valueAt(toS));
    this.slopeKmhPerS = this.line.slope * this.direction;
    this.startKmh = this.line.valueAt(toS) * this.direction;
  }

  /**
   * The speed at a later time, with one standard deviation. The line descends by `steepestPermille`
   * at most, so a train that gains more than that gives is under power, which may or may not end
   * with the step: the forecast goes midway. One that loses more than it would on the level is
   * climbing, or held by the locomotive's brakes. That mostly goes on, but it too may end.
   */
  forecast(timeS: number, steepestPermille: number): { speedKmh: number; errorKmh: number } {
    const permille = this.slopeKmhPerS / KMH_PER_S_PER_PERMILLE;
    const powered = Math.max(0, permille - (steepestPermille - RESISTANCE_PERMILLE.least));
    const heldBack = Math.max(0, -permille - RESISTANCE_PERMILLE.most);
    const sinceS = timeS - this.toS;
    const kmhPerPermille = KMH_PER_S_PER_PERMILLE * sinceS;
    return {
      speedKmh: this.line.valueAt(timeS) * this.direction - (powered / 2) * kmhPerPermille,
      errorKmh: Math.hypot(
        this.line.errorAt(timeS, this.speed.noise),
        this.resolutionKmh / 2,
        Math.hypot(this.bendKmhPerS, this.roundingKmhPerS) * sinceS,
        ((powered + heldBack) / 2) * kmhPerPermille,
      ),
    };
  }
}

/** The steps in which the speed is given, such as whole km/h. It shows as readings that repeat. */
export function resolutionKmh({ history, readingS }: Channel): number {
  let smallest = Infinity;
  let repeats = false;
  let before = NaN;
  for (const { value } of history.between(readingS - RESOLUTION_SHOWS_IN_S, Infinity)) {
    const change = Math.abs(value - before);
    before = value;
    if (change === 0) repeats = true;
    else if (change < smallest) smallest = change;
  }
  return repeats && smallest < Infinity ? smallest : 0;
}
