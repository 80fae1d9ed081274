import { clamp, interpolate } from '../../base/numbers.js';
import type { Channel } from '../signals/channel.js';
import type { Sensors } from '../signals/sensors.js';
import type { Situation } from '../situation/situation.js';
import type { View } from '../watcher.js';
import { resolutionKmh } from './coasting.js';
import type { Motion } from './motion.js';
import { speedAtStart } from './start-speed.js';

/** A long train's brakes take about this long to come off. */
const RELEASE_TAKES_S = 60;
/** No driver pulls against brakes that have only begun to come off. */
const POWER_AFTER_RELEASE_S = 30;
/** What running resistance alone takes off the speed. */
const COASTING_KMH_PER_S = -0.05;
/** Steeper than coasting up any main-line gradient: the locomotive's own brake was on. */
const STEEPEST_KMH_PER_S = -0.6;
/** Slowing that stands clear of running resistance and of a coarse speed's steps. */
const BRAKED_KMH_PER_S = -0.25;
/** Less history than this gives no slope worth extending. */
const SHORTEST_TREND_S = 4;
/** For this long after a step the shoes have not begun to bite. */
const UNBRAKED_S = 2;

/** Where the speed would have gone without an application. */
export class SpeedTrend {
  readonly slopeKmhPerS: number;
  /** False if the train may have been slowing faster anyway. Such a trend can fail brakes, but not pass them. */
  readonly certain: boolean;
  private readonly startS: number;
  private readonly startKmh: number;

  constructor(
    private readonly situation: Situation,
    private readonly sensors: Sensors,
    private readonly motion: View<Motion>,
    { startS, isTest, releasedS }: { startS: number; isTest: boolean; releasedS: number },
  ) {
    const { history, trustedSinceS, troubleSinceS, intervalS } = sensors.speed;
    const spanS = Math.max(situation.norms.runningTest.first_effect.trend_s, 2 * intervalS);
    this.startS = startS;
    this.startKmh = speedAtStart(sensors.speed, startS).speedKmh;

    // Trouble that came only after the start leaves the readings before it good.
    const fromS = Math.max(startS - spanS, troubleSinceS > startS ? -Infinity : trustedSinceS);
    const known = this.startS - fromS >= SHORTEST_TREND_S;
    const direction = Math.sign(history.valueAt(this.startS));
    const slope = known ? history.fitBetween(fromS, this.startS).slope * direction : 0;
    // Slowing that the last application still gave would have ended; the new one need not beat it.
    const stillBraking = fromS - releasedS < RELEASE_TAKES_S || slope < STEEPEST_KMH_PER_S;
    // As those brakes came off the train ran ever more freely, so the latest seconds are the truest.
    const latest =
      history.fitBetween(startS - Math.max(SHORTEST_TREND_S, 2 * intervalS), startS).slope *
      direction;
    // So too after valve 254 or the electro-pneumatic brake, which leave the pipe alone.
    const atStep =
      slope < BRAKED_KMH_PER_S ? slopeAtStep(sensors.speed, startS, direction) : -Infinity;
    const easedOff = slope < BRAKED_KMH_PER_S && (latest > slope / 2 || atStep > slope);
    // In a test, merely shutting off power must not count as an effect. Just after a release there was none.
    const mayBePowered = isTest && startS - releasedS > POWER_AFTER_RELEASE_S;
    this.slopeKmhPerS = clamp(
      known && (stillBraking || easedOff) ? Math.max(slope, latest, atStep) : slope,
      stillBraking ? COASTING_KMH_PER_S : -Infinity,
      mayBePowered ? 0 : Infinity,
    );
    this.certain = known && this.slopeKmhPerS <= slope;
  }

  belowKmh(): number {
    return this.expectedKmh(this.sensors.speed.readingS) - this.motion.speedKmh;
  }

  showsEffect(): boolean {
    return this.belowKmh() >= this.situation.norms.runningTest.first_effect.below_trend_kmh;
  }

  /** When the speed last passed from the trend to an effect. */
  findEffectS(): number {
    const { timeS, norms } = this.situation;
    const { below_trend_kmh } = norms.runningTest.first_effect;
    const below = this.sensors.speed.history
      .between(this.startS - this.sensors.speed.intervalS, timeS)
      .map((point) => ({
        timeS: point.timeS,
        kmh: this.expectedKmh(point.timeS) - Math.abs(point.value),
      }));
    const lastShort = below.findLastIndex(({ kmh }) => kmh < below_trend_kmh);
    const [before, after] = [below[lastShort], below[lastShort + 1]];
    if (!before || !after) return after?.timeS ?? timeS;
    return interpolate(before.kmh, before.timeS, after.kmh, after.timeS, below_trend_kmh);
  }

  private expectedKmh(timeS: number): number {
    return this.startKmh + this.slopeKmhPerS * (timeS - this.startS);
  }
}

/** How freely the train surely ran, just before a step or just after: a slope less all that it may be off by. */
function slopeAtStep(speed: Channel, stepS: number, direction: number): number {
  const { history, intervalS, noise, readingS } = speed;
  if (2 * intervalS > UNBRAKED_S || !speed.trustedFrom(stepS - UNBRAKED_S)) return -Infinity;
  const rounding = resolutionKmh(speed) / UNBRAKED_S;
  const endsS = [stepS, stepS + UNBRAKED_S].filter((endS) => endS <= readingS);
  const slopes = endsS.map((endS) => {
    const line = history.fitBetween(endS - UNBRAKED_S, endS);
    return line.slope * direction - 3 * line.slopeError(noise) - rounding;
  });
  return Math.max(...slopes);
}
