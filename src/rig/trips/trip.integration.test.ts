import { describe, expect, it } from 'vitest';
import { loadNorms } from '../../railway/norms/load.js';
import { PLAIN_TRAITS } from '../model/traits.js';
import { judge } from '../scenario/judge.js';
import { Playback } from '../scenario/playback.js';
import { endCocksBlown } from './faults-of-crews.js';
import { FAULTS } from './faults.js';
import { delayS, falseAlarms, falseFindings } from './score.js';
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

  it('have three sensors in exactly half', () => {
    const trips = Array.from({ length: 50 }, (_, seed) => healthyTrip(seed + 7));
    expect(trips.filter(({ sampling }) => sampling.signals.length === 3)).toHaveLength(25);
  });

  it('keep a seed’s train and noise whatever its traits', () => {
    const [varied, plain] = [healthyTrip(7), healthyTrip(7, { plain: true })];
    expect(plain.settings).toMatchObject(PLAIN_TRAITS);
    expect(varied.settings.feedDroop).not.toBe(plain.settings.feedDroop);
    expect({ ...varied.plan, settings: null }).toEqual({ ...plain.plan, settings: null });
    expect(varied.sampling).toEqual(plain.sampling);
  });

  it('go on after the driver’s own emergency application', () => {
    const playback = new Playback(healthyTrip(1));
    let timeS = 0;
    while (!playback.finished && playback.model.valve.handle !== 'VI') playback.valuesAt(++timeS);
    expect(playback.takeCues().at(-1).type).toBe('emergency');
    const { motion } = playback.model;
    while (!playback.finished && motion.speedKmh > 0) playback.valuesAt(++timeS);
    while (!playback.finished && motion.speedKmh < 25) playback.valuesAt(++timeS);
    expect(playback.finished).toBe(false);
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

describe('an injected fault', () => {
  /** The model and its driver at the onset. */
  function atOnset(name, seed) {
    const fault = FAULTS.find((each) => each.name === name);
    let driver;
    const script = (given) => fault.script((driver = given));
    const playback = new Playback(faultyTrip(seed, { ...fault, script }));
    for (let timeS = 0; !playback.finished; timeS += 0.5) {
      playback.valuesAt(timeS);
      if (playback.takeCues().some(({ type }) => type === 'fault')) break;
    }
    return { driver, model: playback.model };
  }

  it.each([
    ['break-braking', 'IV'],
    ['break-released', 'II'],
  ])('%s comes under way in position %s, with air in the cylinders', (name, handle) => {
    const { model } = atOnset(name, 1);
    expect(model.valve.handle).toBe(handle);
    expect(model.motion.speedKmh).toBeGreaterThan(20);
    expect(model.pipe.tail.distributor.cylinder).toBeGreaterThan(0.05);
  });

  it('lost-force comes after a running test, with most of the brakes gone', () => {
    const { driver, model } = atOnset('lost-force', 1);
    expect(driver.lastRunningTestS).toBeGreaterThan(0);
    expect(model.workingBrakes).toBeLessThan(0.4);
  });

  it('early-departure is early even where the seed would have mountain mode', () => {
    const { driver, model } = atOnset('early-departure', 10);
    expect(driver.mayMoveS - model.timeS).toBeGreaterThan(25);
  });

  it.each([
    [2, true],
    [3, false],
  ])('end cocks blown %i times are left undone: %s', (blows, undone) => {
    const fault = FAULTS.find(({ name }) => name === 'end-cocks-unblown');
    const trip = faultyTrip(1, { ...fault, script: endCocksBlown(blows, blows) });
    expect(delayS(fault, judge(trip, loadNorms(), trip.sampling)) !== null).toBe(undone);
  });

  it('slow-charge leaves the pipe short even with the best compressor', () => {
    const { model } = atOnset('slow-charge', 19);
    expect(model.pipe.head.pressure).toBeLessThan(4.9);
  });
});

describe('false alarms', () => {
  const cues = [{ type: 'emergency', timeS: 100 }];
  const count = (seed, alarm, raisedS) =>
    falseAlarms(healthyTrip(seed), { cues, alarms: [{ alarm, level: 'emergency', raisedS }] })
      .length;

  it('leave out only a break alarm in position VI with no equalizing reservoir', () => {
    expect(count(2, 'brake-pipe-break', 101)).toBe(0);
    expect(count(1, 'brake-pipe-break', 101)).toBe(1);
    expect(count(2, 'brake-pipe-break', 99)).toBe(1);
    expect(count(2, 'brake-pipe-break', 200)).toBe(1);
    expect(count(2, 'no-brake-effect', 101)).toBe(1);
  });
});

describe('a failed finding', () => {
  const finding = (check, verdict, endS) => ({ check, verdict, endS });
  const findings = [
    finding('hold', 'fail', 50),
    finding('hold', 'inconclusive', 110),
    finding('integrity', 'fail', 120),
    finding('hold', 'fail', 130),
  ];
  const said = { alarms: [], findings, cues: [{ type: 'fault', timeS: 100 }] };

  it('shows a fault that raises no alarm, from its onset on', () => {
    expect(delayS({ shownBy: { failed: 'hold' } }, said)).toBe(30);
    expect(delayS({ shownBy: { failed: 'test-step' } }, said)).toBeNull();
  });

  it('is false on a healthy trip', () => {
    expect(falseFindings(said).map(({ endS }) => endS)).toEqual([50, 120, 130]);
  });
});
