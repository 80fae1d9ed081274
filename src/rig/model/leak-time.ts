import type { ModelSettings } from './settings.js';
import { TrainModel } from './train-model.js';

const TIMED_FALL = 0.5;
const CORRECTIONS = 3;

/** The wagons' loss at which the main reservoir falls by 0.5 in `leakTimeS`. */
export function wagonsLeakFor(settings: ModelSettings, leakTimeS: number): number {
  const feedLPerS = (TIMED_FALL * settings.reservoirL) / leakTimeS - settings.reservoirLeakLPerS;
  let wagonsLeakLPerS = Math.max(0, feedLPerS);
  // Wagons stand below charging pressure and so leak less than their setting: try it, and correct.
  for (let left = CORRECTIONS; left > 0; left -= 1) {
    const settled = new TrainModel({ ...settings, start: 'charged', wagonsLeakLPerS });
    wagonsLeakLPerS = Math.max(0, wagonsLeakLPerS + feedLPerS - settled.pipe.feedLPerS);
  }
  return wagonsLeakLPerS;
}
