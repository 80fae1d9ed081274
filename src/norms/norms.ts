import type { z } from 'zod';
import type { chargingSchema, generalSchema, leakageSchema, runningTestSchema } from './schemas.js';

/** The files of config/norms as plain data. Keys keep the files' spelling, so they can be found. */
export interface Norms {
  general: z.output<typeof generalSchema>;
  charging: z.output<typeof chargingSchema>;
  leakage: z.output<typeof leakageSchema>;
  runningTest: z.output<typeof runningTestSchema>;
}

export interface Range {
  least: number;
  most: number;
}

export function isWithin(value: number, { least, most }: Range): boolean {
  return value >= least && value <= most;
}
