import { clamp } from '../../../base/numbers.js';
import type { Channel } from '../../signals/channel.js';
import { isCollapsing } from '../settled.js';
import type { Fall } from './gauge-falls.js';
import { CLEAR_GAP, type GapInputs, type UnaskedFall } from './pipe-gap.js';

const STEADY_FOR_S = 4;
const EQUALIZER_STEADY_PER_S = 0.015;
const PIPE_RISING_PER_S = 0.008;
/** How far below its valve a released pipe that is not rising has a hole in it. */
const SHORTFALL = { withLamp: 0.25, alone: 0.6, recharging: 1.2 };
/** The pipe lags for this long after a release. */
const RECHARGE_S = 180;
/** The distributors' own discharge of the pipe is over this long after a step. */
const AFTER_STEP_S = 5;
const MOST_LAG = 0.5;
/** Lower than this, the driver has made an emergency application. */
const LEAST_EQUALIZER = 2.5;

/**
 * Sees a pipe that lies too far below the equalizing reservoir, although its fall was too slow to
 * see, or was hidden in the driver's step, in a hole in the readings, or before start-up.
 */
export class PipeShortfall {
  private fall: Fall | null = null;
  /** How far the pipe already lagged when the brakes were applied, as it does while recharging. */
  private lagBefore = 0;

  constructor(private readonly seen: GapInputs) {}

  look(): UnaskedFall | null {
    const { situation, sensors, surges, falls, resting } = this.seen;
    const { timeS } = situation;
    const { pipe, equalizer } = sensors;
    this.noteApplication();
    const asked = equalizer.value - resting.gap;
    const least = this.leastShortfall() + 2 * resting.deviation;
    if (!(asked - pipe.value >= least) || equalizer.value < LEAST_EQUALIZER) return null;
    if (surges.current || falls.fallingS > timeS - AFTER_STEP_S) return null;

    const startS = timeS - Math.max(STEADY_FOR_S, 2 * pipe.intervalS);
    if (!pipe.trustedFrom(startS) || !equalizer.trustedFrom(startS)) return null;
    const equalizerLine = equalizer.history.fitBetween(startS, timeS);
    const pipeLine = pipe.history.fitBetween(startS, timeS);
    if (Math.abs(equalizerLine.slope) > EQUALIZER_STEADY_PER_S) return null;
    if (pipeLine.slope > PIPE_RISING_PER_S || isCollapsing(pipe)) return null;
    const middleS = (startS + timeS) / 2;
    const level = ({ history }: Channel): number => history.meanBetween(middleS - 1, middleS);
    const noise = Math.hypot(pipe.noiseOver(1), equalizer.noiseOver(1));
    const lasted = level(equalizer) - resting.gap - level(pipe) - 2 * noise >= least;
    return lasted ? { startS, from: asked, lowest: pipe.value } : null;
  }

  private noteApplication(): void {
    const { sensors, falls, resting } = this.seen;
    const { latest } = falls;
    if (latest === this.fall) return;
    this.fall = latest;
    if (!latest?.first) return;
    const pipeBefore = sensors.pipe.history.meanBetween(latest.startS - 3, latest.startS - 1);
    this.lagBefore = clamp(latest.from - resting.gap - pipeBefore, 0, MOST_LAG) || 0;
  }

  private leastShortfall(): number {
    const { situation, sensors, falls } = this.seen;
    // With the brakes on the wagons take no more air than before, and the lamp belongs to the step.
    if (falls.latest) return this.lagBefore + CLEAR_GAP;
    const litAnew = sensors.lampLit && sensors.lamp418.changedS > falls.releasedS + AFTER_STEP_S;
    if (litAnew) return SHORTFALL.withLamp;
    return situation.timeS - falls.releasedS < RECHARGE_S ? SHORTFALL.recharging : SHORTFALL.alone;
  }
}
