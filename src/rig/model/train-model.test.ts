import { describe, expect, it } from 'vitest';
import { OPEN_HOSE } from './brake-pipe.js';
import { wagonsLeakFor } from './leak-time.js';
import { healthySettings } from './settings.js';
import { TrainModel } from './train-model.js';

const freight = {
  kind: 'freight-loaded',
  locomotive: 'ВЛ60',
  axles: 200,
  massT: 4000,
  chargingPressure: 5.1,
};
const engine = { ...freight, kind: 'light-engine', axles: 6, massT: 138 };
const passenger = { ...freight, kind: 'passenger', axles: 60, massT: 900 };

const build = (train, changes = {}) => new TrainModel({ ...healthySettings(train), ...changes });
const pipe = (model) => model.sensors().brake_pipe;

/** Seconds until the condition holds, or Infinity if it does not in time. */
function timeUntil(model, condition, withinS = 2000) {
  const startS = model.timeS;
  while (!condition()) {
    if (model.timeS - startS >= withinS) return Infinity;
    model.step();
  }
  return model.timeS - startS;
}
const run = (model, seconds) => timeUntil(model, () => false, seconds);

function applyStep(model, size) {
  model.valve.handle = 'V';
  timeUntil(model, () => model.valve.equalizing < 5.1 - size);
  model.valve.handle = 'IV';
}

function expectBetween(value, least, most) {
  expect(value).toBeGreaterThanOrEqual(least);
  expect(value).toBeLessThanOrEqual(most);
}

describe('the driver’s valve', () => {
  it('takes the pipe from 5.0 to 4.0 in 4–5 s in position V', () => {
    const model = build(engine);
    model.valve.handle = 'V';
    timeUntil(model, () => pipe(model) <= 5);
    const fallS = timeUntil(model, () => pipe(model) <= 4);
    expectBetween(fallS, 4, 5);
  });

  it('empties the pipe within 3 s in position VI', () => {
    const model = build(engine);
    model.valve.handle = 'VI';
    expect(timeUntil(model, () => pipe(model) <= 0.5)).toBeLessThan(3);
  });

  it('bleeds an overcharge back without applying the brakes', () => {
    const model = build(freight);
    model.valve.handle = 'I';
    timeUntil(model, () => model.valve.equalizing > 5.8);
    model.valve.handle = 'II';
    expect(timeUntil(model, () => model.sensors().sensor_418 === 1, 500)).toBe(Infinity);
    expectBetween(pipe(model), 5.05, 5.1);
  });
});

describe('the brake pipe', () => {
  it('shows a leak in the main reservoir and not in the pipe', () => {
    const wagonsLeakLPerS = wagonsLeakFor(healthySettings(freight), 25);
    const model = build(freight, { wagonsLeakLPerS });
    timeUntil(model, () => model.reservoir.pressure > 9);
    timeUntil(model, () => model.reservoir.pressure < 8.5);
    const leakTimeS = timeUntil(model, () => model.reservoir.pressure < 8);
    expectBetween(leakTimeS, 24.6, 25.2);
    expect(pipe(model)).toBeGreaterThan(5);
  });

  it('loses little at the head in a tail break, but lights the lamp', () => {
    const model = build(freight);
    model.pipe.tail.hole = OPEN_HOSE;
    expect(timeUntil(model, () => model.sensors().sensor_418 === 1)).toBeLessThan(4);
    run(model, 40);
    expectBetween(5.1 - pipe(model), 0.25, 0.45);
  });

  it('dips when an empty train is coupled, and fills the tail long after the head', () => {
    const model = build(freight, { start: 'uncoupled' });
    model.pipe.head.cockOpen = true;
    expect(timeUntil(model, () => pipe(model) < 3)).toBeLessThan(1);
    timeUntil(model, () => pipe(model) > 5);
    expect(timeUntil(model, () => model.pipe.tail.distributor.full)).toBeGreaterThan(200);
  });

  it('jumps close to the main reservoir in position I only with a closed cock', () => {
    const gaps = [true, false].map((cockOpen) => {
      const model = build(freight);
      model.pipe.behind(2).cockOpen = cockOpen;
      model.valve.handle = 'I';
      run(model, 2);
      return model.reservoir.pressure - pipe(model);
    });
    expect(gaps[0]).toBeGreaterThan(1);
    expect(gaps[1]).toBeLessThan(0.5);
  });

  it('collapses in a passenger train once the accelerators fire', () => {
    const model = build(passenger);
    model.valve.handle = 'III';
    model.pipe.tail.hole = OPEN_HOSE;
    expect(timeUntil(model, () => pipe(model) < 1)).toBeLessThan(5);
  });
});

describe('the brakes', () => {
  it('hold a step for ten minutes, and release in position II', () => {
    const model = build(freight);
    applyStep(model, 0.65);
    run(model, 600);
    expectBetween(model.cylinder, 1.3, 2);
    expect(model.sensors().sensor_418).toBe(0);
    model.valve.handle = 'II';
    run(model, 120);
    expect(model.pipe.tail.distributor.cylinder).toBeLessThan(0.1);
  });

  it('need more distance with wagons cut out, and on a descent', () => {
    const distanceM = (workingBrakes, descentPermille) => {
      const model = build(freight, { startSpeedKmh: 40, brakeForceTf: 1320 });
      model.workingBrakes = workingBrakes;
      model.motion.descentPermille = descentPermille;
      applyStep(model, 0.7);
      timeUntil(model, () => model.motion.speedKmh < 30);
      return model.motion.distanceM;
    };
    expectBetween(distanceM(1, 0), 190, 260);
    expectBetween(distanceM(0.2, 0), 450, 650);
    expectBetween(distanceM(1, 8), 300, 470);
  });
});
