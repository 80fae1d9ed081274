import { join } from 'node:path';
import { readTomlFile } from '../config/toml-file.js';
import { packagePath } from '../package-path.js';
import type { Norms } from './norms.js';
import { chargingSchema, generalSchema, leakageSchema, runningTestSchema } from './schemas.js';

export function loadNorms(folder: string = packagePath('config/norms')): Norms {
  return {
    general: readTomlFile(join(folder, 'general.toml'), generalSchema),
    charging: readTomlFile(join(folder, 'charging.toml'), chargingSchema),
    leakage: readTomlFile(join(folder, 'leakage.toml'), leakageSchema),
    runningTest: readTomlFile(join(folder, 'running-test.toml'), runningTestSchema),
  };
}
