import type { CheckClass } from '../watcher.js';
import { BrakePipeBreak } from './brake-pipe-break.js';
import { BrakePipeLeak } from './brake-pipe-leak.js';
import { ChargingPressure } from './charging-pressure.js';
import { ChargingTime } from './charging-time.js';
import { FirstEffect } from './first-effect.js';
import { LowPipe } from './low-pipe.js';
import { RunningTest } from './running-test.js';
import { TrainLeak } from './train-leak.js';

export const CHECKS: readonly CheckClass[] = [
  BrakePipeBreak,
  LowPipe,
  ChargingPressure,
  ChargingTime,
  TrainLeak,
  BrakePipeLeak,
  RunningTest,
  FirstEffect,
];
