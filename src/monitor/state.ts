import type { Alarm } from './alarms.js';
import type { CheckName } from './finding.js';
import type { Signal } from './signals.js';
import type { Train } from './train.js';

export interface Unavailable {
  /** A check, or an alarm that is watched for without one. */
  check: CheckName | 'brake-pipe-break' | 'leak';
  needs: Signal[];
}

export interface SignalSummary {
  readings: number;
  invalid: number;
  min: number | null;
  max: number | null;
}

export interface ChargingProgress {
  elapsedS: number;
  limitS: number | null;
}

export interface LeakProgress {
  elapsedS: number;
  /** The time for the whole fall, if the reservoir goes on as it has. */
  predictedS: number | null;
  limitS: number | null;
}

export interface RunningTestProgress {
  distanceM: number;
  lostKmh: number;
  toLoseKmh: number;
  predictedM: number | null;
  fullLimitM: number | null;
  reducedLimitM: number | null;
}

/** A snapshot for the panel and the screens. It is plain data. */
export interface MonitorState {
  timeS: number;
  train: Train | null;
  /** The wired signals. Null is a signal that cannot be trusted just now. */
  values: Partial<Record<Signal, number | null>>;
  /** Most urgent first. */
  alarms: Alarm[];
  armed: CheckName | null;
  speedLimitKmh: number | null;
  charging: ChargingProgress | null;
  leak: LeakProgress | null;
  runningTest: RunningTestProgress | null;
}
