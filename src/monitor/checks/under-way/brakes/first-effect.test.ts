import { expect, it } from 'vitest';
import { freight, passenger } from '../../../../railway/testing/trains.js';
import { PRESETS } from '../../../../rig/trips/presets.js';
import { onModel } from '../../../testing/on-model.js';
import { Trip, underWay } from '../../../testing/trip.js';

/** The speed is 1 km/h under its trend `afterS` after the step. */
function effectAfter(afterS, options, step = 0.6) {
  return underWay(options)
    .step(step)
    .wait(afterS - 2)
    .ramp('speed_kmh', 30, 20)
    .wait(12);
}

it.each([
  [freight, 29, 'pass'],
  [freight, 31, 'fail'],
  [passenger, 9.5, 'pass'],
  [passenger, 11, 'fail'],
  [{ ...freight, kind: 'mixed' }, 21, 'fail'],
])('gives each train its time: case %#', (train, afterS, verdict) => {
  const trip = effectAfter(afterS, { train, noisy: true }, 0.46);
  expect(trip.verdicts('first-effect')).toEqual([verdict]);
  expect(trip.alarms.includes('no-brake-effect')).toBe(verdict === 'fail');
});

it('reports when the effect came', () => {
  expect(effectAfter(12).of('first-effect')[0].value).toBeCloseTo(12, 0);
});

it('does not count coasting', () => {
  const trip = underWay().ramp('speed_kmh', 20, 100).wait(15).step(0.6).wait(35);
  expect(trip.alarms).toEqual(['no-brake-effect']);
});

it('counts holding the speed on a descent, except in a test', () => {
  const gathering = () => underWay().driveAt(44, 0.2);
  expect(gathering().step(0.6).wait(35).verdicts('first-effect')).toEqual(['pass']);
  expect(gathering().step(0.75).wait(35).verdicts('first-effect')).toEqual(['fail']);
});

it('does not hold a new step to the slowing that the last one gave', () => {
  const trip = underWay({}, 70)
    .step(0.6)
    .wait(5)
    .ramp('speed_kmh', 20, 100)
    .wait(15)
    .release()
    .wait(12);
  expect(trip.step(0.6).wait(35).alarms).toEqual([]);
});

it('leaves out small steps and low speeds', () => {
  expect(underWay().step(0.4).wait(40).of('first-effect')).toEqual([]);
  expect(underWay({}, 9).step(0.7).wait(40).of('first-effect')).toEqual([]);
});

it('does not take a sliding wheel for an effect', () => {
  const trip = underWay().step(0.6).wait(10).override('speed_kmh', 30, 1).wait(30);
  expect(trip.verdicts('first-effect')).toEqual(['fail']);
});

it('sounds with no train entered, once even the longest time is up', () => {
  expect(effectAfter(12, { train: null }).verdicts('first-effect')).toEqual(['inconclusive']);
  expect(effectAfter(35, { train: null }).alarms).toEqual(['no-brake-effect']);
});

it('passes nothing after a hole, or with no trend to compare with', () => {
  const holed = underWay().step(0.6).wait(5).override('speed_kmh', undefined, 2).driveAt(30, 0.5);
  const abrupt = new Trip({ start: { speed_kmh: 40 } })
    .ramp('speed_kmh', 20, 100)
    .wait(3)
    .step(0.6)
    .wait(35);
  for (const trip of [holed, abrupt])
    expect(trip.verdicts('first-effect')).toEqual(['inconclusive']);
});

it('holds a step just after a release to the speed that the descent has begun to give', () => {
  const trip = underWay({ train: passenger }, 80).step(0.55).ramp('speed_kmh', 68, 12).wait(12);
  trip.release().ramp('speed_kmh', 65, 5).wait(5).ramp('speed_kmh', 67.5, 10).wait(6);
  trip.step(0.55).wait(4).ramp('speed_kmh', 65.8, 7).wait(7).ramp('speed_kmh', 55, 20).wait(20);
  expect(trip.alarms).not.toContain('no-brake-effect');
  expect(trip.verdicts('first-effect')).toHaveLength(2);
});

/** A step `pauseS` after an electro-pneumatic braking, with this share of the brakes working. */
function stepAfterElectric(
  share,
  { cylinder, pauseS, heldS = 15, step = 0.52, watchS = 12, kmh = 100 },
) {
  const script = function* (crew) {
    const { model } = crew;
    crew.coast();
    yield* crew.wait(20);
    model.electricDemand = cylinder;
    yield* crew.wait(heldS);
    model.electricDemand = 0;
    yield* crew.wait(pauseS);
    model.workingBrakes = share;
    yield* crew.step(step);
    // With no wagons braking, traction cancels the locomotive's own brake.
    if (share === 0) yield* crew.drive(crew.speedKmh + 2, 0);
    yield* crew.wait(watchS);
  };
  return onModel(script, { train: passenger, kmh, traits: PRESETS.softValve });
}

it.each([
  [1, []],
  [0, ['no-brake-effect']],
])('does not make a step beat an electric braking that has ended (brakes × %s)', (share, said) => {
  const alarmsOf = ({ alarms }) => alarms.filter((alarm) => alarm === 'no-brake-effect');
  const run = stepAfterElectric(share, {
    cylinder: 2,
    pauseS: 8.5,
    heldS: 10,
    step: 0.6,
    watchS: 10,
    kmh: 85,
  });
  expect(alarmsOf(run)).toEqual(said);
  expect(run.of('first-effect').at(-1).details.trend_kmh_per_s).toBeGreaterThan(-0.25);

  for (const [cylinder, pauseS] of [
    [2, 8.5],
    [1.2, 5],
    [1, 3],
    [0.8, 0],
  ]) {
    const alarms = alarmsOf(stepAfterElectric(share, { cylinder, pauseS }));
    expect(alarms, `${pauseS} s after ${cylinder}`).toEqual(said);
  }
});

it.each([10, 2])('does not take a steady climb for an effect, in noise at %i Hz', (rateHz) => {
  for (let seed = 1; seed <= 10; seed += 1) {
    const trip = underWay({ train: passenger, noisy: true, rateHz, seed }, 80);
    trip.ramp('speed_kmh', 40, 100).wait(15).step(0.55).wait(12);
    expect(trip.alarms).toEqual(['no-brake-effect']);
  }
});
