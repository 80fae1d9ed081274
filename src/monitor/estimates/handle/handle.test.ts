import { describe, expect, it } from 'vitest';
import { freight, passenger } from '../../../railway/testing/trains.js';
import { PRESETS } from '../../../rig/trips/presets.js';
import { onModel } from '../../testing/on-model.js';
import { ALL, THREE, underWay } from '../../testing/trip.js';

const { softValve, stiffValve, deepSag, slowEmergency, pipeReadsLow, pipeReadsHigh } = PRESETS;
const longTrain = { ...freight, axles: 280, massT: 5600 };
const pulsingCompressor = { ...PRESETS.narrowGovernor, ...PRESETS.ripple, ripplePeriodS: 2.3 };
const VALVES = [
  ['plain', {}],
  ['soft', softValve],
  ['stiff', stiffValve],
];

/** One ordinary braking, from which the unit learns the valve. */
function* brakeOnce(crew, step = 0.75) {
  yield* crew.wait(40);
  yield* crew.step(step);
  yield* crew.wait(18);
  yield* crew.release(0.4);
  yield* crew.drive(60);
  yield* crew.wait(200);
  crew.coast();
  yield* crew.wait(15);
}

function* partHose(crew, wagon) {
  crew.partHose(wagon);
  crew.cue({ type: 'fault' });
  yield* crew.wait(30);
}

const breakDelayS = ({ raised, faultS }) =>
  raised.find(({ alarm }) => alarm === 'brake-pipe-break')?.raisedS - faultS;

describe('the position', () => {
  function estimates(signals, script) {
    const seen = [];
    onModel(script, {
      signals,
      onSample(monitor) {
        const { position, certainty } = monitor.state().handle ?? {};
        if (position && seen.at(-1) !== `${position} ${certainty}`)
          seen.push(`${position} ${certainty}`);
      },
    });
    return seen;
  }

  it('is sure with the equalizing reservoir', () => {
    const seen = estimates(ALL, function* (crew) {
      yield* brakeOnce(crew);
      crew.emergency();
      yield* crew.wait(3);
    });
    expect(seen.slice(0, 3)).toEqual(['II sure', 'V sure', 'IV sure']);
    expect(seen.slice(-3)).toEqual(['I sure', 'II sure', 'VI sure']);
  });

  it('is likely by the pipe, once the fall has shown its shape', () => {
    const seen = estimates(THREE, brakeOnce);
    expect(seen.slice(0, 4)).toEqual(['II likely', 'V unsure', 'IV unsure', 'IV likely']);
    expect(seen.slice(-2)).toEqual(['I likely', 'II likely']);
  });

  it('is unknown while no gauge can be trusted', () => {
    const trip = underWay({ signals: THREE });
    trip.overrides.brake_pipe = NaN;
    expect(trip.wait(2).state.handle).toBeNull();
  });
});

describe('with the equalizing reservoir', () => {
  it.each([[{}], [slowEmergency]])('position VI is no break, whenever it comes: %j', (traits) => {
    for (let tenths = 0; tenths < 10; tenths += 1) {
      const script = function* (crew) {
        yield* crew.wait(30 + tenths / 10);
        if (tenths % 2 === 1) yield* crew.step(0.7);
        yield* crew.wait(9);
        crew.emergency();
        yield* crew.wait(15);
      };
      expect(onModel(script, { traits, seed: tenths }).alarms).toEqual([]);
    }
  });

  it.each([
    ['a deep sag', freight, { ...deepSag, feedDroop: 1.3 }, 10],
    ['a recharge whose flow is not known yet', longTrain, pulsingCompressor, 30],
  ])('position VI is no break during %s', (_, train, traits, afterS) => {
    for (let moment = 0; moment < 20; moment += 1) {
      const script = function* (crew) {
        yield* crew.wait(20);
        yield* crew.step(0.9);
        yield* crew.wait(10);
        yield* crew.release(0.7);
        yield* crew.wait(afterS + 0.73 * moment);
        crew.emergency();
        yield* crew.wait(5);
      };
      const { alarms } = onModel(script, { train, traits, kmh: 80, seed: moment });
      expect(alarms, `moment ${moment}`).not.toContain('brake-pipe-break');
    }
  });

  it('position VI is no break when the pipe has been a little low for a while', () => {
    const trip = underWay({ noisy: true }).ramp('brake_pipe', 4.94, 3).wait(5);
    trip.ramp('brake_pipe', 0, 2).wait(0.4).ramp('equalizing_reservoir', 0, 16).wait(10);
    expect(trip.alarms).not.toContain('brake-pipe-break');
  });

  it('the lamp decides a break at once when the pipe has been a little low for a while', () => {
    const trip = underWay({ noisy: true }).ramp('brake_pipe', 4.93, 3).wait(5);
    expect(trip.alarms).toEqual([]);
    expect(trip.lamp(true).wait(0.1).alarms).toEqual(['brake-pipe-break']);
  });

  it('a full electro-pneumatic application draws on a long pipe, and is no break', () => {
    const script = function* (crew) {
      yield* crew.wait(60);
      crew.model.electricDemand = 3.8;
      yield* crew.wait(25);
    };
    const train = { ...passenger, axles: 96, massT: 1400, electroPneumatic: true };
    expect(onModel(script, { train, traits: softValve, kmh: 110 }).alarms).toEqual([]);
  });

  it.each([[pipeReadsLow], [pipeReadsHigh]])(
    'a rear break shows under the brakes, whatever the transducers’ offset: %j',
    (traits) => {
      const braked = (wagon) =>
        function* (crew) {
          yield* crew.wait(60);
          yield* crew.step(0.6);
          yield* crew.wait(15);
          yield* wagon ? partHose(crew, wagon) : crew.wait(30);
        };
      const options = { train: longTrain, traits, kmh: 80 };
      expect(breakDelayS(onModel(braked(70), options))).toBeLessThan(25);
      expect(onModel(braked(null), options).alarms).not.toContain('brake-pipe-break');
    },
  );

  it.each([
    [0.1, 0.05, []],
    [-0.1, 0.17, ['brake-pipe-break']],
  ])('takes an offset of %f off a gap that widens by %f', (offset, widening, alarms) => {
    const trip = underWay({ noisy: true, start: { brake_pipe: 5.1 - offset } });
    trip
      .step(0.6)
      .ramp('brake_pipe', 4.5 - offset, 2.7)
      .ramp('speed_kmh', 10, 90)
      .wait(15);
    expect(trip.ramp('brake_pipe', 4.5 - offset - widening, 10).wait(20).alarms).toEqual(alarms);
  });
});

describe('by the pipe alone', () => {
  it.each(VALVES)('a break in mid-train is told from the steps of a %s valve', (_, traits) => {
    const script = function* (crew) {
      yield* brakeOnce(crew);
      yield* partHose(crew, 24);
    };
    const delayS = breakDelayS(onModel(script, { signals: THREE, traits }));
    expect(delayS).toBeGreaterThan(0);
    expect(delayS).toBeLessThan(10);
  });

  it.each(VALVES)('a %s valve’s steps are silent, however soon they follow', (_, traits) => {
    for (const pauseS of [1, 2, 4, 8, 20]) {
      const script = function* (crew) {
        yield* brakeOnce(crew);
        yield* crew.step(0.6);
        yield* crew.wait(pauseS);
        yield* crew.step(0.3);
        yield* crew.wait(35);
      };
      expect(onModel(script, { signals: THREE, traits }).alarms, `${pauseS} s`).not.toContain(
        'brake-pipe-break',
      );
    }
  });

  it.each([
    ['passenger', { ...passenger, axles: 68 }],
    ['freight', { ...freight, axles: 120, massT: 2400 }],
  ])('a soft valve’s deep step is silent after a shallow one, in a %s train', (_, train) => {
    for (const step of [0.7, 0.8, 0.9, 1, 1.3]) {
      const script = function* (crew) {
        yield* brakeOnce(crew, 0.52);
        yield* crew.step(step);
        yield* crew.wait(16);
      };
      const traits = { ...softValve, serviceS: 4.2 };
      const { alarms } = onModel(script, { train, signals: THREE, traits });
      expect(alarms, `a step of ${step}`).not.toContain('brake-pipe-break');
    }
  });

  it('a short train’s step is silent where its distributors outrun the valve', () => {
    const trip = underWay({ signals: THREE, noisy: true }, 60).ramp('speed_kmh', 20, 200);
    trip.ramp('brake_pipe', 4.48, 1.7).wait(1.7).ramp('brake_pipe', 4.45, 2).wait(12);
    trip.ramp('brake_pipe', 5.1, 5).wait(100);
    trip.ramp('brake_pipe', 4.68, 1.15).wait(1.15).ramp('brake_pipe', 4.53, 2).wait(12);
    expect(trip.alarms).not.toContain('brake-pipe-break');
  });

  it('a slow, shallow fall with the lamp lit is a break', () => {
    const trip = underWay({ signals: THREE, noisy: true }).ramp('brake_pipe', 4.96, 8).wait(3);
    expect(trip.lamp(true).wait(5).alarms).toEqual(['brake-pipe-break']);
  });

  it('a fall that starts like a step, and curves, is a break', () => {
    const trip = underWay({ signals: THREE, noisy: true }, 60).runningTest(300).wait(90);
    expect(trip.drained(4.25, 3.5, 10).alarms).toEqual(['brake-pipe-break']);
  });

  it('a break that is too like a step for an alarm is still no passed running test', () => {
    const script = function* (crew) {
      yield* crew.wait(40);
      crew.cue({ type: 'event', event: { type: 'arm', check: 'running-test' } });
      yield* partHose(crew, 18);
    };
    const trip = onModel(script, { signals: THREE, kmh: 45 });
    expect(trip.of('running-test')).toMatchObject([{ verdict: 'inconclusive' }]);
  });

  it.each([0.1, 0.7, 1.5])('position Va is no break behind a pipe that lags by %f s', (lagS) => {
    for (const pauseS of [2.8, 25]) {
      const trip = underWay({ signals: THREE, noisy: true }, 60).ramp('speed_kmh', 5, 100);
      trip.laggedStep(0.6, lagS, pauseS).ramp('equalizing_reservoir', 4.1, 14);
      trip.follow(() => trip.values.equalizing_reservoir, lagS, 45);
      expect(trip.alarms).not.toContain('brake-pipe-break');
    }
  });

  it('the sag after a release opens no application', () => {
    const script = function* (crew) {
      yield* crew.wait(40);
      yield* crew.step(0.75);
      yield* crew.wait(18);
      yield* crew.release(0.7);
      yield* crew.drive(60);
      yield* crew.wait(240);
      crew.coast();
      yield* crew.wait(15);
      crew.cue({ type: 'fault' });
      yield* crew.step(0.7);
      yield* crew.wait(35);
    };
    const trip = onModel(script, { signals: THREE, traits: deepSag });
    expect(trip.alarms).toEqual([]);
    const effects = trip.of('first-effect');
    expect(effects.map(({ verdict }) => verdict)).toEqual(['pass', 'pass']);
    expect(effects[1].startS).toBeCloseTo(trip.faultS, 0);
  });

  it('a step that reads small behind a soft valve is still judged', () => {
    const script = function* (crew) {
      yield* crew.wait(40);
      yield* crew.step(0.7);
      yield* crew.lose(11);
      yield* crew.wait(8);
    };
    const options = { train: longTrain, signals: THREE, traits: softValve, kmh: 45 };
    const [test] = onModel(script, options).of('running-test');
    expect(test.details.step).toBeLessThan(0.65);
    expect(test.verdict).not.toBe('inconclusive');
  });
});
