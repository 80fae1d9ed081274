// What some drivers do now and then: all within the book, and none of it a fault.
import { isFreight } from '../../railway/train.js';
import type { Script } from '../scenario/crew.js';
import { departureCheck } from './at-a-stand.js';
import type { Driver } from './driver.js';

/** Slower than this, another braking would stop the train. */
const BRAKES_AGAIN_KMH = 35;

/** A second step before the first has told. */
export function* secondStep(driver: Driver): Script {
  yield* driver.pause(5, 10);
  yield* driver.stepWithin(0.25, 0.45);
}

/** Brakes again with the train still recharging, and so goes a full step below charging pressure. */
export function* stepSoonAfterRelease(driver: Driver): Script {
  const { crew, random } = driver;
  const { valve, settings } = crew.model;
  yield* driver.pause(0, 25);
  if (crew.speedKmh < BRAKES_AGAIN_KMH) return;
  driver.brakedFrom = valve.equalizing;
  const fullStep = settings.chargingPressure - random.between(0.7, 0.9);
  yield* crew.step(valve.equalizing - Math.min(fullStep, driver.spentDownTo));
  yield* driver.pause(8, 12);
  yield* crew.lose(random.between(1, 5), 30);
  yield* driver.releaseUnderWay();
}

/** Stops in position VI for something on the line, perhaps out of a braking, and goes on again. */
export function* emergencyStop(driver: Driver): Script {
  const { crew, plan, random } = driver;
  if (crew.speedKmh < BRAKES_AGAIN_KMH) return;
  crew.model.motion.descentPermille = 0;
  crew.coast();
  if (random.chance(0.4)) {
    yield* driver.firstStep();
    yield* driver.pause(3, 12);
  }
  crew.emergency();
  yield* crew.sand(random.between(3, 10));
  yield* crew.untilStanding();
  driver.holdStill();
  const stoppedS = driver.timeS;
  yield* driver.pause(10, 60);
  yield* driver.release();
  yield* driver.awaitRelease();
  if (isFreight(plan.train) && driver.timeS - stoppedS > 8 * 60) yield* crew.timeLeak();
  yield* departureCheck(driver);
  yield* driver.driveAt(30);
}
