import type { AlarmName } from '../../railway/alarms.js';
import type { CheckName } from '../../railway/finding.js';
import type { Train } from '../../railway/train.js';
import type { Random } from '../model/random.js';
import type { Script } from '../scenario/crew.js';
import type { Driver } from './driver.js';
import * as standing from './faults-at-a-stand.js';
import * as crews from './faults-of-crews.js';
import * as road from './faults-on-the-road.js';
import * as moving from './faults-under-way.js';
import type { Duty } from './plan.js';

export interface Fault {
  name: string;
  /** What must tell of it: an alarm, a failed finding, or an item left undone in an acceptance's record. */
  shownBy: AlarmName | { failed: CheckName } | { undone: string };
  /** The moment from which the delay is counted. */
  onset: string;
  duties: [Duty, ...Duty[]];
  /** What the fault needs of the train. */
  train?: (random: Random) => Partial<Train>;
  winter?: boolean;
  /** The driver arms the running test, whatever the seed would have him do. */
  armsTests?: true;
  script: (driver: Driver) => Script;
}

type Trains = Pick<Fault, 'duties' | 'train' | 'winter' | 'armsTests'>;

const anyTrain: Trains = { duties: ['freight-loaded', 'freight-empty', 'mixed', 'passenger'] };
const longFreight: Trains = {
  duties: ['freight-loaded', 'freight-empty'],
  train: (random) => ({ axles: 4 * random.integer(40, 66) }),
};
/** Where the running-test limits are the 250 and 280 m of the level 40→30 row. */
const levelTest: Trains = {
  duties: ['freight-loaded'],
  train: (random) => ({ axles: 4 * random.integer(40, 60), descentPermille: 0 }),
  winter: false,
};
/** In mountain mode the brakes can hold the train until the wait after a release is over. */
const quickToRelease: Trains = {
  ...longFreight,
  train: (random) => ({ ...longFreight.train?.(random), distributorMode: 'flat' }),
};
/** A warm-up braking can pass as the test, so only arming tells which test was the last. */
const winterFreight: Trains = { ...longFreight, winter: true, armsTests: true };
const fiftyWagons: Trains = { duties: ['freight-loaded'], train: () => ({ axles: 200 }) };
const passenger: Trains = { duties: ['passenger'], train: () => ({ electroPneumatic: true }) };
const electricTest: Trains = {
  duties: ['passenger', 'multiple-unit'],
  train: () => ({ electroPneumatic: true, descentPermille: 0 }),
};
const compositeInWinter: Trains = {
  ...levelTest,
  winter: true,
  train: (random) => ({ ...levelTest.train?.(random), shoes: 'composite' }),
};
const engineAlone: Trains = { duties: ['light-engine', 'shunting'] };

function fault(
  name: string,
  shownBy: Fault['shownBy'],
  onset: string,
  trains: Trains,
  script: Fault['script'],
): Fault {
  return { name, shownBy, onset, ...trains, script };
}

const PARTS = 'the hose parts';
const MOVES = 'the train moves off';

// prettier-ignore
export const FAULTS: readonly Fault[] = [
  fault('break-head', 'brake-pipe-break', PARTS, anyTrain, moving.breakAt(0.05)),
  fault('break-middle', 'brake-pipe-break', PARTS, anyTrain, moving.breakAt(0.5)),
  fault('break-tail', 'brake-pipe-break', PARTS, anyTrain, moving.breakAt(1)),
  fault('break-braking', 'brake-pipe-break', PARTS, anyTrain, moving.breakWhileBraking),
  fault('break-released', 'brake-pipe-break', PARTS, anyTrain, moving.breakAfterRelease),
  fault('weak-brakes', 'brakes-restricted', '10 km/h are lost', levelTest, moving.weakBrakes),
  fault('failed-brakes', 'brakes-failed', 'the reduced limit is passed', levelTest, moving.failedBrakes),
  fault('no-effect', 'no-brake-effect', '30 s after the step', levelTest, moving.noEffect),
  fault('lost-force', 'brakes-weak', 'the next step', levelTest, moving.lostForce),
  fault('overspeed', 'overspeed', 'the restricted speed is passed', levelTest, moving.overspeed),
  fault('leak-at-a-stand', 'leak', 'the leak starts to grow', longFreight, standing.leak),
  fault('leak-under-way', 'leak', 'the leak starts to grow', longFreight, moving.leak),
  fault('cock-at-departure', 'closed-cock', 'the departure check', longFreight, standing.closedCock),
  fault('cock-under-way', 'closed-cock', 'the cock closes', longFreight, moving.closedCock),
  fault('slow-charge', 'slow-charge', 'the charging time is up', fiftyWagons, standing.slowCharge),
  fault('fast-coupling', 'procedure', 'the hoses are joined', longFreight, standing.fastCoupling),
  fault('early-test', 'procedure', 'the test step', fiftyWagons, standing.earlyTest),
  fault('no-integrity-check', 'procedure', MOVES, longFreight, standing.noIntegrityCheck),
  fault('no-test-step', 'procedure', MOVES, longFreight, standing.noTestStep),
  fault('small-test-step', 'procedure', 'the test step', longFreight, standing.smallTestStep),
  fault('self-release', 'procedure', 'the brakes let go', longFreight, standing.selfRelease),
  fault('long-standing', 'procedure', MOVES, longFreight, standing.longStanding),
  fault('early-departure', 'procedure', MOVES, quickToRelease, moving.earlyDeparture),
  fault('no-winter-test', 'procedure', '65 min after the last test', winterFreight, moving.noWinterTest),
  fault('unlowered-pipe', { failed: 'coupling' }, 'the hoses are joined', longFreight, crews.unloweredPipe),
  fault('long-position-i', { failed: 'coupling' }, 'the hoses are joined', passenger, crews.longPositionI),
  fault('early-integrity', { failed: 'brake-test' }, 'the tail cock opens', fiftyWagons, crews.earlyIntegrity),
  fault('leak-before-integrity', { failed: 'brake-test' }, 'the test step', longFreight, crews.leakBeforeIntegrity),
  fault('added-wagons', { failed: 'brake-test' }, MOVES, longFreight, crews.addedWagonsUnchecked),
  fault('no-ep-test', { failed: 'brake-test' }, 'the test step', passenger, crews.noElectroPneumaticTest),
  fault('two-movements', { failed: 'brake-test' }, 'the second movement', passenger, crews.stepInTwoMovements),
  fault('lap-in-iii', { failed: 'brake-test' }, 'the handle goes to III', longFreight, crews.lapInIII),
  fault('full-test-in-i', { failed: 'brake-test' }, 'the release', longFreight, crews.fullTestReleasedInI),
  fault('short-test-in-ii', { failed: 'brake-test' }, 'the release', longFreight, crews.shortTestReleasedInII),
  fault('integrity-in-ii', { failed: 'brake-test' }, 'the test step', longFreight, crews.integrityReleasedInII),
  fault('cab-unvented', { failed: 'cab-change' }, MOVES, engineAlone, crews.cabLeftUnvented),
  fault('leaking-cylinders', { failed: 'cab-change' }, 'position VI', engineAlone, crews.leakingCylinders),
  fault('weak-auxiliary', { failed: 'cab-change' }, MOVES, engineAlone, crews.weakAuxiliaryBrake),
  fault('no-auxiliary-trial', { failed: 'auxiliary-test' }, MOVES, engineAlone, crews.noAuxiliaryTrial),
  fault('crew-unaccepted', { failed: 'acceptance' }, MOVES, engineAlone, crews.crewChangeUnaccepted),
  fault('unattended-unaccepted', { failed: 'acceptance' }, MOVES, engineAlone, crews.unattendedUnaccepted),
  fault('end-cocks-unblown', { undone: 'end-cocks' }, 'the acceptance is ended', engineAlone, crews.endCocksBlown(0, 2)),
  fault('long-piston-stroke', { failed: 'certificate' }, 'the form is entered', longFreight, crews.longPistonStroke),
  fault('deep-hold-lost', { failed: 'hold' }, 'the brakes let go', engineAlone, crews.deepHoldLost),
  fault('starved-pusher', { failed: 'tail-pressure' }, 'the head starts to charge', longFreight, crews.starvedPusher),
  fault('ep-failed-brakes', 'brakes-failed', 'the reduced limit is passed', electricTest, road.failedElectricTest),
  fault('ep-no-effect', 'no-brake-effect', '10 s after the step', passenger, road.noElectricEffect),
  fault('deep-running-step', { failed: 'running-test-step' }, 'the step', levelTest, road.testOf(40, 0.95)),
  fault('fast-running-test', { failed: 'running-test-step' }, 'the step', levelTest, road.testOf(64, 0.75)),
  fault('no-warm-up', { failed: 'warm-up' }, 'the step', compositeInWinter, road.testOf(40, 0.85)),
  fault('site-passed', { failed: 'site-passed' }, 'the site is passed', levelTest, road.sitePassed),
  fault('no-emergency', { failed: 'reaction' }, 'the reduced limit is passed', levelTest, road.afterFailedTest('emergency')),
  fault('unchecked-after-failure', { failed: 'reaction' }, MOVES, levelTest, road.afterFailedTest('integrity')),
  fault('untested-after-failure', { failed: 'reaction' }, MOVES, levelTest, road.afterFailedTest('short-test')),
  fault('untested-in-snow', { failed: 'running-test-due' }, 'the station is passed', levelTest, road.untestedInSnow),
  fault('untested-stop', { failed: 'running-test-due' }, 'the braking for the station', levelTest, road.untestedStop),
  fault('steep-overspeed', 'overspeed', 'the restricted speed is passed', levelTest, moving.overspeedOnSteepSection),
  fault('broken-sensor', 'sensor-fault', 'the loop breaks', anyTrain, moving.brokenSensor),
  fault('frozen-sensor', 'sensor-fault', 'the next step', anyTrain, moving.frozenSensor),
];
