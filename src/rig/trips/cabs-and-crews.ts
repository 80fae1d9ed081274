import { parseCrewEvent } from '../../railway/crew-event.js';
import { DriversValve } from '../model/drivers-valve.js';
import type { Script } from '../scenario/crew.js';
import type { Driver } from './driver.js';

export function enter({ crew }: Driver, event: string): void {
  crew.cue({ type: 'event', event: parseCrewEvent(event) });
}

/** Position VI, and a minute's watch on the cylinders. */
export function* ventForCabChange(driver: Driver): Script {
  driver.crew.handle('VI');
  yield* driver.pause(100, 150);
}

/** Cuts this valve out, and gives one in position II that the unit's sensors are not on. */
function handOver({ model }: Driver['crew']): DriversValve {
  const valve = new DriversValve(model.settings);
  valve.handle = 'II';
  valve.equalizing = model.pipe.head.pressure;
  model.valve.cutOut = true;
  return valve;
}

export function handToOtherCab({ crew }: Driver): DriversValve {
  crew.model.otherValve = handOver(crew);
  return crew.model.otherValve;
}

export function startPushing(driver: Driver): void {
  enter(driver, 'pusher:on');
  driver.crew.model.farValve = handOver(driver.crew);
}

/** To the other cab and, after a while, back to this one, where valve 254 is tried. */
export function* changeCabsAndBack(driver: Driver, auxiliaryPressure = 3.9): Script {
  const { model } = driver.crew;
  yield* ventForCabChange(driver);
  const other = handToOtherCab(driver);
  yield* driver.pause(120, 200);
  other.handle = 'VI';
  yield* driver.pause(60, 90);
  model.otherValve = null;
  model.valve.cutOut = false;
  model.valve.handle = 'II';
  model.auxiliaryDemand = auxiliaryPressure;
  yield* driver.pause(120, 200);
}

/** The three checks of a new crew, by the unit's prompts. */
export function* acceptFromCrew(driver: Driver): Script {
  enter(driver, 'acceptance:crew-change');
  // Long enough for the charging pressure to be read, however lately the brakes were released.
  yield* driver.pause(460, 500);
  driver.crew.model.auxiliaryDemand = 3.9;
  yield* driver.pause(25, 35);
  driver.crew.model.auxiliaryDemand = 0;
  yield* driver.pause(15, 25);
  yield* driver.crew.step(0.6);
  yield* driver.pause(20, 30);
  yield* driver.release();
  enter(driver, 'acceptance:end');
  yield* driver.pause(60, 90);
}

export function* blowEndCocks(driver: Driver, blows = 3): Script {
  for (let left = blows; left > 0; left -= 1) {
    yield* driver.crew.openTailCock(driver.random.between(0.7, 2));
    yield* driver.pause(4, 12);
  }
  yield* driver.pause(40, 80);
}
