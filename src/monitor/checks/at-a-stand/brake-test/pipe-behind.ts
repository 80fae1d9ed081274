import type { Surge } from '../../../estimates/handle/surges.js';
import type { CheckInputs } from '../../check.js';

/** The reservoir is read over this long, to either side of each end. */
const HALF_SPAN_S = 0.15;

export interface FilledPipe {
  litres: number;
  deviation: number;
}

/**
 * The litres of pipe that position I filled once the gap to the main reservoir had halved: the air
 * that went in, over the rise that it made. Until then any train fills only its first wagons. After
 * that a short pipe is one small vessel, while a whole one leads the air ever further back.
 * Null if the gap never halved, or the readings cannot tell.
 */
export function pipeBehindValve(
  { situation, sensors, estimates }: CheckInputs,
  { startS, endS, from }: Surge,
): FilledPipe | null {
  const { pipe, mainReservoir } = sensors;
  const reservoirAt = (timeS: number): number =>
    mainReservoir.history.meanBetween(timeS - HALF_SPAN_S, timeS + HALF_SPAN_S);
  const points = pipe.history.between(startS, endS ?? situation.timeS);
  if (points.length === 0 || !mainReservoir.trustedFrom(startS)) return null;

  const halfway = (from + reservoirAt(startS)) / 2;
  const highest = Math.max(...points.map(({ value }) => value));
  const first = points.find(({ value }) => value >= halfway);
  // The air stops going in as the pipe stops rising, and a full pipe's top is anywhere in its noise.
  const last = points.find(({ value }) => value >= highest - 3 * pipe.noise);
  if (!first || !last) return null;
  const rise = last.value - first.value;
  if (rise <= 0) return null;

  const { drawn, deviation } = estimates.air.drawnBetween(
    { timeS: first.timeS, value: reservoirAt(first.timeS) },
    { timeS: last.timeS, value: reservoirAt(last.timeS) },
  );
  const noise = Math.SQRT2 * mainReservoir.noiseOver(2 * HALF_SPAN_S);
  const scale = estimates.air.reservoirL / rise;
  // Less than no air is the compressor's strokes, and no sign of a shorter pipe.
  return { litres: Math.max(0, drawn) * scale, deviation: Math.hypot(deviation, noise) * scale };
}
