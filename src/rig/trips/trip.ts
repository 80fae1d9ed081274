import { Random } from '../model/random.js';
import type { Script } from '../scenario/crew.js';
import type { Sampling } from '../scenario/inputs.js';
import { MODEL_SIGNALS, type Play } from '../scenario/playback.js';
import { SEASON_DATES } from '../scenario/scenario-file.js';
import { prepareTrain } from './at-a-stand.js';
import { Driver } from './driver.js';
import { runLightEngine, shunt } from './engine-alone.js';
import type { Fault } from './faults.js';
import { ANY_DUTY, planTrip, type TripPlan } from './plan.js';
import { runLine } from './under-way.js';

export interface Trip extends Play {
  plan: TripPlan;
  sampling: Sampling;
}

const FEWEST_SIGNALS = ['brake_pipe', 'speed_kmh', 'sensor_418'] as const;

/** A sound train, driven by the book. One unit in five has only the fewest sensors. */
export function healthyTrip(seed: number): Trip {
  const random = new Random(seed);
  const plan = planTrip(random, random.pick(ANY_DUTY));
  const trip = assemble(plan, random, work);
  if (random.chance(0.2)) trip.sampling.signals = FEWEST_SIGNALS;
  return trip;
}

/** A trip that is healthy up to its fault. A `fault` cue marks when that could first be known. */
export function faultyTrip(seed: number, fault: Fault): Trip {
  const random = new Random(seed);
  const plan = planTrip(random, random.pick(fault.duties), fault.train?.(random), fault.winter);
  return assemble(plan, random, fault.script);
}

function assemble(plan: TripPlan, random: Random, script: (driver: Driver) => Script): Trip {
  const seed = random.integer(0, 2 ** 30);
  return {
    plan,
    train: plan.train,
    settings: plan.settings,
    localMs: SEASON_DATES[plan.winter ? 'winter' : 'summer'],
    sampling: { rateHz: 10, seed, noise: random.between(0.3, 1.2), signals: MODEL_SIGNALS },
    script: (crew) => script(new Driver(crew, plan, new Random(seed + 1))),
  };
}

function* work(driver: Driver): Script {
  if (driver.plan.duty === 'shunting') {
    yield* shunt(driver);
  } else if (driver.plan.duty === 'light-engine') {
    yield* runLightEngine(driver);
  } else {
    yield* prepareTrain(driver);
    yield* runLine(driver);
  }
}
