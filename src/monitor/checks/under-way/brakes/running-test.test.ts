import { expect, it } from 'vitest';
import { freight, lightEngine } from '../../../../railway/testing/trains.js';
import { adviceFor } from '../../../advice.js';
import { ALL, THREE, underWay } from '../../../testing/trip.js';

it.each([
  [200, 'pass', [], null],
  [249, 'pass', [], null],
  [251, 'restricted', ['brakes-restricted'], 70],
  [279, 'restricted', ['brakes-restricted'], 70],
  [281, 'fail', ['brakes-failed'], 25],
])('judges %s m as %s', (metres, verdict, alarms, limitKmh) => {
  const trip = underWay().runningTest(metres);
  const [finding] = trip.of('running-test');
  expect(finding).toMatchObject({
    verdict,
    limit: 250,
    details: { reduced_limit_m: 280, speed_limit_kmh: limitKmh },
  });
  expect(Math.abs(finding.value - metres)).toBeLessThan(0.6);
  expect(trip.alarms.filter((alarm) => alarm !== 'overspeed')).toEqual(alarms);
});

it.each([
  [50, ALL],
  [10, ALL],
  [10, THREE],
  [2, THREE],
])('is within 1%% in noise at %s Hz', (rateHz, signals) => {
  for (let seed = 1; seed <= 10; seed += 1) {
    const [finding] = underWay({ rateHz, signals, noisy: true, seed })
      .runningTest(230)
      .of('running-test');
    expect(Math.abs(finding.value / 230 - 1)).toBeLessThan(0.01);
  }
});

it('never gives a wrong verdict at one reading in 10 s', () => {
  for (let seed = 1; seed <= 20; seed += 1) {
    const slow = () => underWay({ rateHz: 0.1, noisy: true, seed }).wait(seed / 2);
    expect(slow().runningTest(240).alarms).toEqual([]);
    expect(slow().runningTest(290).verdicts('running-test')).not.toContain('pass');
    expect(slow().runningTest(450).verdicts('running-test')).toEqual(['fail']);
  }
});

it('sounds at the metre where the reduced limit is overrun', () => {
  const trip = underWay()
    .step(0.75)
    .ramp('speed_kmh', 0, 40 / 0.2);
  const startS = trip.timeS;
  trip.until(() => trip.alarms.length > 0);
  const tookS = trip.timeS - startS;
  expect((40 * tookS - 0.1 * tookS ** 2) / 3.6).toBeCloseTo(281, -0.6);
  expect(adviceFor(trip.state).text.en).toBe('Apply the emergency brake');
});

it.each([
  [200, true],
  [270, false],
])('after %d m, tells the driver to release: %s', (metres, told) => {
  const trip = underWay().brakeIn(metres);
  trip.until(() => trip.of('running-test').length > 0);
  expect(adviceFor(trip.state).text.en.startsWith('Test passed: release')).toBe(told);
  expect(trip.release().wait(10).state.mayRelease).toBe(false);
});

it('shows its progress and predicts the distance', () => {
  const { runningTest } = underWay().brakeIn(220).wait(9).state;
  expect(runningTest).toMatchObject({ fullLimitM: 250, reducedLimitM: 280, toLoseKmh: 10 });
  expect(runningTest.predictedM).toBeCloseTo(220, -1);
});

it('gives other braking no verdict', () => {
  expect(underWay().runningTest(400, 0.6).of('running-test')).toEqual([]);
  expect(underWay({}, 24).runningTest(150).of('running-test')).toEqual([]);
  const tested = underWay().runningTest(200).driveAt(40).wait(90);
  expect(tested.runningTest(400).verdicts('running-test')).toEqual(['pass']);
});

it('judges any armed step', () => {
  expect(underWay().event('arm').runningTest(200, 0.5).verdicts('running-test')).toEqual(['pass']);
});

it('uses the table for 0.9 from a step of 0.85', () => {
  expect(underWay().runningTest(170, 0.84).of('running-test')[0].limit).toBe(250);
  expect(underWay().runningTest(170, 0.86).of('running-test')[0].limit).toBe(180);
});

it('cannot pass a deep step or a second one, but can fail them', () => {
  expect(underWay().runningTest(150, 1.1).verdicts('running-test')).toEqual(['inconclusive']);
  expect(underWay().runningTest(230, 1.1).verdicts('running-test')).toEqual(['fail']);
  expect(underWay().brakeIn(200).wait(6).step(0.3).wait(30).verdicts('running-test')).toEqual([
    'inconclusive',
  ]);
  expect(underWay().brakeIn(400).wait(6).step(0.3).wait(50).verdicts('running-test')).toEqual([
    'fail',
  ]);
});

it('goes on measuring after an early release, with no alarm', () => {
  expect(underWay().brakeIn(200).wait(8).release().wait(30).verdicts('running-test')).toEqual([
    'pass',
  ]);
  const warmed = underWay().brakeIn(200).wait(8).release().driveAt(40, 0.2).wait(90);
  expect(warmed.state.testDue).toBe(true);
  expect(warmed.runningTest(200).verdicts('running-test')).toEqual(['inconclusive', 'pass']);
  expect(warmed.alarms).toEqual([]);
});

it('names the descents that would pass when the descent is unknown', () => {
  const unknown = (metres) =>
    underWay({ train: { ...freight, descentPermille: undefined } })
      .runningTest(metres)
      .of('running-test')[0];
  expect(unknown(240).verdict).toBe('pass');
  expect(unknown(340)).toMatchObject({
    verdict: 'inconclusive',
    reason: { en: expect.stringContaining('from 4‰') },
  });
  expect(unknown(790).verdict).toBe('fail');
});

it('only measures outside the tables, and with no train', () => {
  const uphill = { train: { ...freight, descentPermille: -3 } };
  expect(underWay(uphill).runningTest(200).verdicts('running-test')).toEqual(['inconclusive']);
  expect(underWay(uphill).runningTest(300).verdicts('running-test')).toEqual(['fail']);
  for (const trip of [
    underWay({}, 70),
    underWay({ train: null }),
    underWay({ train: lightEngine }),
  ]) {
    const [finding] = trip.runningTest(600).of('running-test');
    expect(finding).toMatchObject({
      verdict: 'inconclusive',
      limit: null,
      value: expect.closeTo(600, -1),
    });
  }
});

it('holds a test after a halt to the train’s descent only if the line has no steeper one', () => {
  const halted = (rulingDescentPermille = 8) =>
    underWay({ train: { ...freight, rulingDescentPermille } })
      .runningTest(200)
      .driveAt(0)
      .wait(120)
      .driveAt(40)
      .wait(60);
  expect(halted(0).runningTest(400).verdicts('running-test')).toEqual(['pass', 'fail']);
  expect(halted().runningTest(200).verdicts('running-test')).toEqual(['pass', 'pass']);
  // No limit was broken, but twice the distance is half the force.
  expect(halted().runningTest(400).alarms).toEqual(['brakes-weak']);
  expect(halted().runningTest(790).verdicts('running-test')).toEqual(['pass', 'fail']);
});

it.each([
  ['within the limit, the next braking may be elsewhere', 20, 'inconclusive'],
  ['beyond the limit, the next braking is the test', 26.5, 'fail'],
])('after a doubtful step %s', (_, lossS, verdict) => {
  const trip = underWay({ train: { ...freight, rulingDescentPermille: 8 }, signals: THREE });
  trip
    .ramp('speed_kmh', 26, 1.4 * lossS)
    .laggedStep(0.75, 2.7, lossS + 5)
    .wait(2);
  trip.release().wait(20).driveAt(40).wait(120).runningTest(400);
  expect(trip.of('running-test')[0].reason.en).toContain('did not fall as in a single step');
  expect(trip.verdicts('running-test')).toEqual(['inconclusive', verdict]);
});

it.each([
  ['a broken speed input', (trip) => trip.override('speed_kmh', NaN, 0.1)],
  ['a broken pressure loop', (trip) => trip.override('brake_pipe', -2.5, 1)],
  ['a hole', (trip) => trip.override('speed_kmh', undefined, 3)],
  ['a sliding wheel', (trip) => trip.override('speed_kmh', 22, 1.5)],
  ['a frozen speed', (trip) => trip.freeze('speed_kmh').wait(25)],
  ['a frozen speed that jumps on', (trip) => trip.freeze('speed_kmh').wait(6).mend('speed_kmh')],
])('is voided by %s', (_, spoil) => {
  for (const noisy of [false, true]) {
    const trip = spoil(underWay({ noisy }).brakeIn(220).wait(7)).wait(30);
    expect(trip.verdicts('running-test')).toEqual(['inconclusive']);
    expect(trip.raised.filter(({ level }) => level === 'emergency')).toEqual([]);
  }
});

it.each([
  [2, 0],
  [3.5, 5],
])('is voided by a gentle slide of %s km/h a second that lasts %s s', (rate, seconds) => {
  const trip = underWay()
    .step(0.75)
    .wait(8)
    .driveAt(29.5, rate)
    .wait(seconds)
    .driveAt(38, rate)
    .wait(5);
  expect(trip.verdicts('running-test')).toEqual(['inconclusive']);
});

it('is the same in reverse', () => {
  const trip = underWay({}, -40).step(0.75).wait(3).driveAt(-26, 0.5).wait(5);
  expect(trip.of('running-test')[0].value).toBeCloseTo((3 * 40 + 20 * 35) / 3.6, 0);
});

it('does not pass failed brakes on a slow slide, or on wheelspin before the step', () => {
  const slid = underWay().step(0.75).wait(8).driveAt(29, 1.8).wait(2).driveAt(38, 1.8).wait(5);
  const spun = underWay()
    .driveAt(46, 2.5)
    .step(0.75)
    .driveAt(40, 2.5)
    .ramp('speed_kmh', 20, 80)
    .wait(30);
  expect([...slid.verdicts('running-test'), ...spun.verdicts('running-test')]).toEqual([
    'inconclusive',
    'inconclusive',
  ]);
});

it('waits for a slow pipe to show the whole step', () => {
  const trip = underWay({ signals: THREE }).laggedStep(0.72, 2.5, 20).wait(15);
  expect(trip.alarms).toContain('brakes-failed');
});
