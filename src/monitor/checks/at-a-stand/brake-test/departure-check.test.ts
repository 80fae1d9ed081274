import { expect, it } from 'vitest';
import { freight, passenger } from '../../../../railway/testing/trains.js';
import { PRESETS } from '../../../../rig/trips/presets.js';
import { airOnModel } from '../../../testing/air-on-model.js';
import { THREE, Trip } from '../../../testing/trip.js';

const checked = (seconds, peak, options) =>
  new Trip({ noisy: true, ...options }).wait(20).positionI(seconds, peak);

it.each([
  [1, 'pass'],
  [3, 'pass'],
  [0.4, 'fail'],
  [3.8, 'fail'],
])('judges %s s in position I as %s', (seconds, verdict) => {
  const trip = checked(seconds, 6.2);
  expect(trip.of('departure-check')).toMatchObject([
    { verdict, value: expect.closeTo(seconds, 0.2) },
  ]);
  expect(trip.alarms).toEqual(verdict === 'fail' ? ['procedure'] : []);
});

function checkedOnModel(settings, cockBehind) {
  return airOnModel(settings, function* (crew) {
    if (cockBehind !== undefined) crew.closeCock(cockBehind);
    yield* crew.wait(20);
    crew.handle('I');
    yield* crew.wait(2);
    crew.handle('II');
    yield* crew.wait(15);
  });
}

it('passes a whole train whose head comes within 1.0 of the main reservoir', () => {
  const { of, alarms } = checkedOnModel({ ...PRESETS.wideFastCharge, ...PRESETS.narrowGovernor });
  expect(of('departure-check')).toMatchObject([{ verdict: 'pass' }]);
  expect(of('departure-check')[0].details.below_main_reservoir).toBeLessThan(1);
  expect(alarms).toEqual([]);
});

it.each([0, 0.02, 0.04])(
  'takes no whole train for a short one as the compressor cuts in, with a ripple of %f',
  (ripple) => {
    for (const heldS of [1.6, 2, 2.4, 2.8]) {
      const traits = { ...PRESETS.wideFastCharge, ripple, ripplePeriodS: 1.4 };
      const { of, alarms } = airOnModel(traits, function* (crew) {
        const { reservoir, settings } = crew.model;
        yield* crew.wait(20);
        yield* crew.until(() => reservoir.pressure <= settings.cutIn + 0.01, 600);
        crew.handle('I');
        yield* crew.wait(heldS);
        crew.handle('II');
        yield* crew.wait(15);
      });
      expect(of('departure-check')).toHaveLength(1);
      expect(alarms, `${heldS} s`).toEqual([]);
    }
  },
);

it.each([0, 2, 3])('raises closed-cock for a cock behind wagon %i', (wagon) => {
  for (const settings of [{}, PRESETS.wideFastCharge])
    expect(checkedOnModel(settings, wagon).alarms).toEqual(['closed-cock']);
});

it('cannot pass with a cock behind wagon 6', () => {
  expect(checkedOnModel({}, 6).of('departure-check')[0].verdict).not.toBe('pass');
});

it.each([
  [{ ...freight, axles: 80 }, []],
  [{ ...freight, axles: 84 }, ['closed-cock']],
  [{ ...passenger, axles: 44 }, []],
  [{ ...passenger, axles: 48 }, ['closed-cock']],
])('expects a short train to jump: case %#', (train, alarms) => {
  expect(checked(2, 8.5, { train }).alarms).toEqual(alarms);
});

it('cannot pass without the main reservoir, and leaves out a release in I', () => {
  expect(checked(2, 6.2, { signals: THREE }).verdicts('departure-check')).toEqual(['inconclusive']);
  const released = new Trip().wait(20).step(0.65).wait(30).release().wait(2).positionI(8, 8.2);
  expect(released.of('departure-check')).toEqual([]);
});
