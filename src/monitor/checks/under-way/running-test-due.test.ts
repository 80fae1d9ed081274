import { expect, it } from 'vitest';
import { freight, passenger } from '../../../railway/testing/trains.js';
import { WINTER, underWay } from '../../testing/trip.js';

const tested = (options) =>
  underWay({ rateHz: 1, localMs: WINTER, ...options })
    .runningTest(190, options?.step)
    .driveAt(40);
const minutes = (trip, count) => trip.wait(trip.lostS + count * 60 - trip.timeS);
const names = (trip) => trip.raised.map(({ alarm }) => alarm);

it('reminds a freight train at 55 minutes and fails it at 65, in winter', () => {
  const trip = tested();
  expect(names(minutes(trip, 54.9))).toEqual([]);
  expect(names(minutes(trip, 55.2))).toEqual(['test-due']);
  expect(names(minutes(trip, 64.9))).toEqual(['test-due']);
  expect(names(minutes(trip, 65.2))).toEqual(['test-due', 'procedure']);
  expect(trip.of('running-test-due')).toMatchObject([{ verdict: 'fail', limit: 3900 }]);
});

it.each([
  [false, []],
  [true, ['fail']],
])('blames a fast braking in those minutes only if it was armed: %s', (armed, verdicts) => {
  const trip = minutes(tested().driveAt(63), 57);
  if (armed) trip.event('arm:running-test');
  expect(trip.runningTest(300, 0.85).verdicts('running-test')).toEqual(['pass', 'pass']);
  expect(trip.verdicts('running-test-step').slice(1)).toEqual(verdicts);
});

it('recognises the repeated test unasked, and passes it', () => {
  const trip = minutes(tested(), 60).runningTest(190);
  expect(trip.verdicts('running-test')).toEqual(['pass', 'pass']);
  expect(trip.verdicts('running-test-due')).toEqual(['pass']);
});

it('gives a passenger train longer, and an undated trip no interval', () => {
  const train = { ...passenger, descentPermille: 8 };
  expect(names(minutes(tested({ train, step: 0.55 }), 84))).toEqual([]);
  expect(names(minutes(tested({ localMs: null }), 70))).toEqual([]);
});

it.each([
  [31, 'descent-ahead:8:4', ['fail']],
  [29, 'descent-ahead:8:4', []],
  [31, 'descent-ahead:7:4', []],
  [31, 'descent-ahead:8:3', []],
])('after %s min, with %s, an untested stop gives %j', (count, event, verdicts) => {
  expect(
    minutes(tested({ localMs: null }), count)
      .event(event)
      .wait(60)
      .driveAt(0)
      .wait(3)
      .verdicts('running-test-due'),
  ).toEqual(verdicts);
});

it('starts the interval afresh for another train', () => {
  const trip = minutes(tested(), 50)
    .driveAt(0)
    .event({ type: 'train', train: { ...freight, axles: 100 } });
  expect(
    names(
      trip
        .wait(200)
        .driveAt(40)
        .wait(20 * 60),
    ),
  ).toEqual([]);
});
