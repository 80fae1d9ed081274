// Crews that break one rule of the work at a stand, and keep the others.
import { STAGES } from '../../monitor/checks/acceptance/stages.js';
import type { Script } from '../scenario/crew.js';
import {
  approach,
  awaitCharge,
  hold,
  integrityCheck,
  leakTest,
  prepareTrain,
  testStep,
} from './at-a-stand.js';
import {
  acceptFromCrew,
  blowEndCocks,
  changeCabsAndBack,
  enter,
  handToOtherCab,
  startPushing,
  ventForCabChange,
} from './cabs-and-crews.js';
import type { Driver } from './driver.js';
import { leaveDepot, relieve } from './engine-alone.js';
import { couple, moveOffAtFault, upToTestStep } from './faults-at-a-stand.js';

function* atFault(driver: Driver, slip: Script): Script {
  driver.crew.cue({ type: 'fault' });
  yield* slip;
  yield* driver.crew.wait(180);
}

function* closeUp(driver: Driver): Script {
  yield* driver.pause(10, 40);
  yield* approach(driver, 2);
}

export function* unloweredPipe(driver: Driver): Script {
  yield* closeUp(driver);
  driver.crew.couple();
  yield* atFault(driver, driver.crew.wait(0));
}

export function* longPositionI(driver: Driver): Script {
  const { crew } = driver;
  yield* closeUp(driver);
  yield* crew.step(1.2);
  yield* driver.pause(15, 40);
  crew.couple();
  yield* crew.wait(2);
  yield* atFault(driver, crew.release(0.5));
}

export function* earlyIntegrity(driver: Driver): Script {
  yield* couple(driver);
  yield* driver.pause(600, 700);
  yield* atFault(driver, integrityCheck(driver));
}

export function* leakBeforeIntegrity(driver: Driver): Script {
  yield* couple(driver);
  yield* awaitCharge(driver);
  yield* leakTest(driver);
  yield* integrityCheck(driver);
  yield* driver.pause(35, 45);
  yield* atFault(driver, testStep(driver));
}

export function* addedWagonsUnchecked(driver: Driver): Script {
  const { crew, plan } = driver;
  yield* prepareTrain(driver);
  yield* driver.driveAt(20);
  yield* driver.stopWithAuxiliary();
  yield* driver.pause(20, 60);
  const train = { ...plan.train, axles: plan.train.axles + 8 };
  crew.cue({ type: 'event', event: { type: 'train', train } });
  yield* driver.pause(60, 120);
  yield* moveOffAtFault(driver);
}

export function* noElectroPneumaticTest(driver: Driver): Script {
  yield* upToTestStep(driver);
  yield* atFault(driver, driver.stepWithin(0.5, 0.6));
}

export function* stepInTwoMovements(driver: Driver): Script {
  yield* upToTestStep(driver);
  yield* driver.crew.step(0.5);
  yield* driver.pause(8, 30);
  yield* atFault(driver, driver.stepWithin(0.2, 0.3));
}

export function* lapInIII(driver: Driver): Script {
  yield* upToTestStep(driver);
  yield* testStep(driver);
  driver.crew.handle('III');
  yield* atFault(driver, driver.crew.wait(120));
}

export function* fullTestReleasedInI(driver: Driver): Script {
  yield* upToTestStep(driver);
  yield* testStep(driver);
  yield* hold(driver);
  yield* atFault(driver, driver.release('I'));
}

export function* shortTestReleasedInII(driver: Driver): Script {
  yield* prepareTrain(driver);
  yield* driver.pause(31 * 60, 33 * 60);
  yield* testStep(driver);
  yield* hold(driver);
  yield* atFault(driver, driver.release('II'));
}

export function* integrityReleasedInII(driver: Driver): Script {
  yield* couple(driver);
  yield* awaitCharge(driver);
  yield* integrityCheck(driver, 'II');
  yield* leakTest(driver);
  yield* atFault(driver, testStep(driver));
}

/** The pipe is only lowered in V, and the valve goes to VI once it is cut out. */
export function* cabLeftUnvented(driver: Driver): Script {
  yield* driver.pause(40, 90);
  yield* driver.crew.step(2.5);
  yield* driver.pause(20, 40);
  handToOtherCab(driver);
  driver.crew.handle('VI');
  yield* driver.pause(90, 120);
  yield* moveOffAtFault(driver);
}

export function* leakingCylinders(driver: Driver): Script {
  const { crew, random } = driver;
  const lossPerS = random.between(0.3, 0.8) / 60;
  yield* driver.pause(40, 90);
  crew.handle('VI');
  crew.cue({ type: 'fault' });
  for (let timeS = 0; timeS < 120; timeS += 1) {
    crew.model.cylinderLoss += lossPerS;
    yield* crew.wait(1);
  }
}

export function* weakAuxiliaryBrake(driver: Driver): Script {
  yield* driver.pause(40, 90);
  yield* changeCabsAndBack(driver, driver.random.between(2.5, 3.5));
  yield* moveOffAtFault(driver);
}

function* firstTurn(driver: Driver): Script {
  yield* leaveDepot(driver);
  yield* driver.driveAt(20);
}

export function* noAuxiliaryTrial(driver: Driver): Script {
  yield* firstTurn(driver);
  yield* relieve(driver);
  yield* acceptFromCrew(driver);
  yield* moveOffAtFault(driver);
}

export function* crewChangeUnaccepted(driver: Driver): Script {
  yield* firstTurn(driver);
  yield* relieve(driver);
  yield* driver.pause(30, 120);
  yield* moveOffAtFault(driver);
}

export function* unattendedUnaccepted(driver: Driver): Script {
  yield* firstTurn(driver);
  yield* driver.stopWithAuxiliary();
  yield* driver.pause(20, 60);
  enter(driver, 'driver:none');
  yield* driver.pause(61 * 60, 65 * 60);
  enter(driver, 'driver:1001');
  yield* moveOffAtFault(driver);
}

/** A guided acceptance, skipped up to the end cocks, which are blown this often. */
export function endCocksBlown(least: number, most: number): (driver: Driver) => Script {
  return function* (driver) {
    yield* driver.pause(40, 90);
    enter(driver, 'acceptance:start');
    for (const skip of STAGES.full.map(() => 'acceptance:skip')) enter(driver, skip);
    for (const item of ['compressor-oil', 'cocks-and-seals', 'rigging-and-shoes'])
      enter(driver, `tick:${item}`);
    yield* driver.pause(10, 40);
    yield* blowEndCocks(driver, driver.random.integer(least, most));
    enter(driver, 'acceptance:end');
    yield* atFault(driver, driver.crew.wait(0));
  };
}

/** Too long for a brake on the bogie, though well within the limit for one on the frame. */
export function* longPistonStroke(driver: Driver): Script {
  const { crew, plan, random } = driver;
  yield* upToTestStep(driver);
  yield* testStep(driver);
  yield* hold(driver);
  yield* driver.release('II');
  yield* driver.pause(90, 200);
  const { shoes } = plan.settings;
  const written = {
    tail_bogie_brakes: true,
    tail_shoes: shoes,
    tail_piston_stroke_mm: (shoes === 'composite' ? 65 : 70) + random.integer(1, 20),
  };
  crew.cue({ type: 'event', event: { type: 'certificate', written } });
  yield* atFault(driver, crew.wait(0));
}

/** The brakes let go after the deeper of the two steps that an acceptance allows. */
export function* deepHoldLost(driver: Driver): Script {
  const { crew, random } = driver;
  yield* driver.pause(40, 90);
  enter(driver, 'arm:hold');
  crew.selfRelease(random.between(60, 240));
  yield* driver.stepWithin(0.8, 1);
  yield* crew.until(() => crew.model.pipe.head.distributor.state === 'released');
  yield* atFault(driver, crew.wait(0));
}

/** The leading locomotive cannot feed a leak at the pusher's end through the whole train. */
export function* starvedPusher(driver: Driver): Script {
  const { crew, random } = driver;
  yield* driver.pause(10, 40);
  crew.couple();
  yield* ventForCabChange(driver);
  startPushing(driver);
  crew.model.pipe.head.hole = random.between(12, 16);
  yield* atFault(driver, driver.pause(1500, 1600));
}
