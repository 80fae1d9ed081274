import type { Script } from '../scenario/crew.js';
import { tryAuxiliaryBrake } from './at-a-stand.js';
import { acceptFromCrew, blowEndCocks, enter } from './cabs-and-crews.js';
import type { Driver } from './driver.js';
import { section, stop } from './under-way.js';

export function* runLightEngine(driver: Driver): Script {
  const { crew, plan, random } = driver;
  yield* leaveDepot(driver);
  yield* driver.driveAt(random.between(22, 38));
  yield* crew.travel(random.between(210, 400));
  crew.coast();
  crew.model.auxiliaryDemand = random.between(1.5, 2.5);
  yield* crew.lose(random.between(5.2, 7));
  yield* driver.driveAt(random.between(42, 58));
  yield* testAutomaticBrake(driver);
  // Short of the winter interval between running tests.
  const endS = driver.timeS + Math.min(plan.runningS, 45 * 60);
  while (driver.timeS < endS) yield* section(driver);
  yield* stop(driver);
}

export function* shunt(driver: Driver): Script {
  const { crew, plan, random } = driver;
  const { motion } = crew.model;
  const endS = driver.timeS + plan.runningS;
  yield* leaveDepot(driver);
  yield* startShunting(driver);
  yield* driver.sometimes(0.5, changeCrews);
  while (driver.timeS < endS) {
    yield* driver.stopWithAuxiliary();
    yield* driver.pause(10, random.chance(0.1) ? 900 : 90);
    motion.direction = random.pick([1, -1]);
    yield* driver.driveAt(random.between(4, 24));
    yield* crew.travel(random.between(10, 500));
    if (random.chance(0.2)) yield* crew.sand(random.between(1, 4));
  }
  yield* driver.stopWithAuxiliary();
}

function* startShunting(driver: Driver): Script {
  yield* driver.driveAt(driver.random.between(17, 24));
  yield* testAutomaticBrake(driver);
}

function* changeCrews(driver: Driver): Script {
  yield* relieve(driver);
  yield* acceptFromCrew(driver);
  yield* tryAuxiliaryBrake(driver);
  yield* startShunting(driver);
}

/** Stops, and another driver signs in. */
export function* relieve(driver: Driver): Script {
  yield* driver.stopWithAuxiliary();
  yield* driver.pause(20, 60);
  driver.crew.model.auxiliaryDemand = 0;
  yield* driver.pause(10, 20);
  enter(driver, 'driver:2002');
}

export function* leaveDepot(driver: Driver): Script {
  enter(driver, 'driver:1001');
  yield* driver.pause(20, 90);
  yield* driver.sometimes(0.5, blowEndCocks);
  yield* driver.stepWithin(0.5, 0.6);
  yield* driver.pause(15, 60);
  yield* driver.release();
  yield* driver.pause(60, 120);
  yield* tryAuxiliaryBrake(driver);
}

function* testAutomaticBrake(driver: Driver): Script {
  const { crew } = driver;
  crew.coast();
  yield* driver.pause(4, 12);
  const endKmh = crew.speedKmh - 10.5;
  if (driver.plan.duty === 'shunting') yield* driver.stepWithin(0.7, 0.8);
  else yield* driver.firstStep();
  yield* crew.until(() => crew.speedKmh <= endKmh);
  yield* driver.releaseUnderWay();
}
