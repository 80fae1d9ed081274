import { AuxiliaryBrake } from '../acceptance/auxiliary-brake.js';
import { CompressorOutput } from '../acceptance/compressor-output.js';
import { CylinderLeak } from '../acceptance/cylinder-leak.js';
import { EmergencyRate } from '../acceptance/emergency-rate.js';
import { EqualizingLeak } from '../acceptance/equalizing-leak.js';
import { FeedPipeLeak } from '../acceptance/feed-pipe-leak.js';
import { Governor } from '../acceptance/governor.js';
import { LapWithoutFeed } from '../acceptance/lap-without-feed.js';
import { OverchargeRate } from '../acceptance/overcharge-rate.js';
import { Sensor418 } from '../acceptance/sensor-418.js';
import { AcceptanceSequence } from '../acceptance/sequence.js';
import { ServiceRate } from '../acceptance/service-rate.js';
import { ValveSensitivity } from '../acceptance/valve-sensitivity.js';
import type { CheckClass } from '../watcher.js';
import { AuxiliaryTest } from './auxiliary-test.js';
import { BrakePipeBreak } from './brake-pipe-break.js';
import { BrakePipeLeak } from './brake-pipe-leak.js';
import { BrakeTest } from './brake-test.js';
import { ChargingPressure } from './charging-pressure.js';
import { ChargingTime } from './charging-time.js';
import { ChargingWait } from './charging-wait.js';
import { CouplingSpeed } from './coupling-speed.js';
import { DepartureCheck } from './departure-check.js';
import { ElectroPneumaticStep } from './electro-pneumatic-step.js';
import { FirstEffect } from './first-effect.js';
import { Hold } from './hold.js';
import { Integrity } from './integrity.js';
import { LowPipe } from './low-pipe.js';
import { Overspeed } from './overspeed.js';
import { ReleaseWait } from './release-wait.js';
import { RunningTestDue } from './running-test-due.js';
import { RunningTest } from './running-test.js';
import { StandingTime } from './standing-time.js';
import { TestStep } from './test-step.js';
import { TrainLeakChange } from './train-leak-change.js';
import { TrainLeakLap } from './train-leak-lap.js';
import { TrainLeak } from './train-leak.js';

export const CHECKS: readonly CheckClass[] = [
  // At any time
  BrakePipeBreak,
  LowPipe,
  ChargingPressure,
  // At a stand, in the order of the brake test
  CouplingSpeed,
  ChargingTime,
  ChargingWait,
  Integrity,
  TrainLeak,
  BrakePipeLeak,
  ElectroPneumaticStep,
  TestStep,
  TrainLeakLap,
  Hold,
  DepartureCheck,
  StandingTime,
  ReleaseWait,
  BrakeTest,
  // Under way
  RunningTest,
  FirstEffect,
  RunningTestDue,
  AuxiliaryTest,
  TrainLeakChange,
  Overspeed,
  // Accepting a locomotive
  Governor,
  CompressorOutput,
  FeedPipeLeak,
  EqualizingLeak,
  ValveSensitivity,
  Sensor418,
  LapWithoutFeed,
  ServiceRate,
  OverchargeRate,
  AuxiliaryBrake,
  CylinderLeak,
  EmergencyRate,
  AcceptanceSequence,
];
