import { describe, expect, it } from 'vitest';
import { Playback } from '../scenario/playback.js';
import { FAULTS } from './faults.js';
import { faultyTrip, healthyTrip } from './trip.js';

function playThrough(trip) {
  const playback = new Playback(trip);
  let values;
  for (let timeS = 0; !playback.finished; timeS += 10) values = playback.valuesAt(timeS);
  return { values, cues: playback.takeCues(), distanceM: playback.model.motion.distanceM };
}

describe('seeded trips', () => {
  it('repeat exactly for one seed', () => {
    expect(playThrough(healthyTrip(3))).toEqual(playThrough(healthyTrip(3)));
  });

  it('cover every duty and both seasons in 200 seeds', () => {
    const plans = Array.from({ length: 200 }, (_, seed) => healthyTrip(seed + 1).plan);
    expect(new Set(plans.map(({ duty, winter }) => `${duty} ${winter}`)).size).toBe(14);
  });

  it.each([1, 2, 4, 5])('go somewhere and end at a stand (seed %i)', (seed) => {
    const { values, distanceM } = playThrough(healthyTrip(seed));
    expect(distanceM).toBeGreaterThan(2000);
    expect(Math.abs(values.speed_kmh)).toBe(0);
  });

  it.each(FAULTS)('mark the onset of $name once', (fault) => {
    const { cues } = playThrough(faultyTrip(1, fault));
    expect(cues.filter((cue) => cue.type === 'fault')).toHaveLength(1);
  });
});
