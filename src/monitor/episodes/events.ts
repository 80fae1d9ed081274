import type { TestReason } from '../../railway/brake-test-steps.js';
import type { Finding } from '../../railway/finding.js';
import type { RoleEvent } from '../estimates/cab.js';
import type { SurgeEvent } from '../estimates/handle/surges.js';
import type { MotionEvent } from '../estimates/motion.js';
import type { SituationEvent } from '../situation/situation.js';
import type {
  AirLoss,
  Application,
  AuxiliaryTrial,
  Duty,
  Braking,
  DescentRun,
  SitePassing,
  PipeDrop,
  Charge,
  ChargeOutcome,
  StandStep,
  CompressorCycle,
  MeasuredBraking,
  TestBraking,
} from './kinds.js';

export type EpisodeEvent =
  | { type: 'applied'; application: Application }
  /** A step has ended; `depth` counts all the steps so far. */
  | { type: 'step'; application: Application; first: boolean; depth: number }
  | { type: 'stepped-again'; application: Application }
  | { type: 'released'; application: Application }
  | { type: 'electric-step'; application: Braking }
  | { type: 'electric-stepped-again'; application: Braking }
  | { type: 'electric-released'; application: Braking }
  | { type: 'site-passed'; passing: SitePassing }
  | { type: 'descent-began'; run: DescentRun }
  | { type: 'descent-ended'; run: DescentRun; how: 'stopped' | 'passed' | 'lost' }
  | { type: 'pipe-drop'; drop: PipeDrop }
  | { type: 'air-loss'; loss: AirLoss }
  | { type: 'charge-began'; charge: Charge }
  | { type: 'charge-ended'; charge: Charge; outcome: ChargeOutcome }
  | { type: 'coupled'; charge: Charge }
  | { type: 'cock-opened'; startS: number; from: number }
  | { type: 'braking-measured'; braking: MeasuredBraking }
  /** Something that may have been the tail cock, but that the wired signals cannot make out. */
  | { type: 'cock-may-have-opened' }
  | { type: 'test-step'; step: StandStep }
  /** With the test step applied, the pressure sinks steadily, as it does in position III. */
  | { type: 'lap-unfed'; startS: number; fallPerMin: number }
  /** The cylinders' fall in the norm's time, with the pipe vented at a stand. */
  | { type: 'cylinders-timed'; startS: number; fall: number; uncertainty: number }
  | { type: 'duty-began'; duty: Duty }
  | { type: 'left-on-duty'; duty: Duty }
  | { type: 'cut-in'; timeS: number; pressure: number }
  /** `cutOut` is false when it stopped, or was overcome, well short of the governor's pressure. */
  | { type: 'compressor-stopped'; pressure: number; cutOut: boolean }
  | { type: 'compressor-cycle'; cycle: CompressorCycle }
  /** What the first speed after start-up shows. */
  | { type: 'found-standing' }
  | { type: 'found-departed' }
  /** The train from before a long time switched off is gone: another is entered, or being coupled. */
  | { type: 'train-replaced' }
  /** The first sign after a restart that the brakes are off, and when they were last seen on. */
  | { type: 'found-released'; releasedS: number | null }
  | { type: 'test-braking'; test: TestBraking };

export type BrakeFault = 'failed-test' | 'no-effect' | 'break';

/** What a check has concluded. It goes round like any other input, so no check changes an episode. */
export type Conclusion =
  | { type: 'finding'; finding: Finding }
  /** A running test was carried through; `judged` unless another try could give a better verdict. */
  | { type: 'running-test-made'; judged: boolean }
  /** A test would have passed, but by figures that may be the last train's. */
  | { type: 'running-test-withheld' }
  /** A test would have passed, had its step been surely the valve's alone. */
  | { type: 'running-test-doubted' }
  /** A test is over, whatever came of it. `carriedThrough` if it lost its speed, or failed to. */
  | { type: 'running-test-ended'; test: TestBraking; carriedThrough: boolean }
  /** `byClock` if it is only that the winter interval is up, which leaves the driver some minutes. */
  | { type: 'running-test-owed'; byClock?: true }
  /** A test may be called for on this descent, so the next step is measured. None is owed at a site. */
  | { type: 'running-test-wanted'; wanted: boolean }
  /** The driver has just been told to use the emergency brake. */
  | { type: 'brakes-failed'; fault: Exclude<BrakeFault, 'break'> }
  /** Not `certain` if the driver's own emergency application would have looked the same. */
  | { type: 'stopped-for-fault'; fault: BrakeFault; certain: boolean }
  /** At a stand, a certificate that is not wrong answers for the brakes afresh. */
  | { type: 'certified' }
  | { type: 'brake-test-owed'; because: TestReason }
  /** A trial of the locomotive's own brakes was begun, whatever came of it. */
  | { type: 'auxiliary-trial'; trial: AuxiliaryTrial }
  /** The train has waited out its charging time. */
  | { type: 'charge-waited' }
  /** The train has left, and its brake test has been judged as it stood. */
  | { type: 'brake-test-closed' };

export type MonitorEvent =
  SituationEvent | MotionEvent | SurgeEvent | RoleEvent | EpisodeEvent | Conclusion;
