import { expect, it } from 'vitest';
import { freight, lightEngine } from '../../railway/testing/trains.js';
import { PRESETS } from '../../rig/trips/presets.js';
import { onModel } from '../testing/on-model.js';
import { ALL, THREE } from '../testing/trip.js';

function* stop(crew) {
  yield* crew.wait(20);
  crew.model.auxiliaryDemand = 3.8;
  yield* crew.untilStanding();
  yield* crew.wait(30);
}

it.each([
  [0.5, ALL],
  [2, THREE],
  [4, ALL],
  [4, THREE],
])('takes an engine’s end cock, blown for %f s, for no coupling: case %#', (blowS, signals) => {
  const script = function* (crew) {
    yield* stop(crew);
    for (let blow = 0; blow < 3; blow += 1) {
      yield* crew.openTailCock(blowS);
      yield* crew.wait(5);
    }
    yield* crew.wait(60);
  };
  const run = onModel(script, { train: lightEngine, signals, kmh: 30, traits: PRESETS.softValve });
  expect(run.alarms).toEqual([]);
  expect([...run.of('coupling-speed'), ...run.of('charging-time')]).toEqual([]);
});

it.each([6, 12, 50])('still sees %i empty wagons joined to a full pipe', (wagons) => {
  const script = function* (crew) {
    yield* stop(crew);
    crew.couple();
    yield* crew.wait(60);
  };
  const train = { ...freight, axles: 4 * wagons, massT: 80 * wagons };
  const run = onModel(script, { train, kmh: 30, traits: { start: 'uncoupled' } });
  expect(run.of('coupling-speed')).toMatchObject([{ verdict: 'fail' }]);
});
