import { packagePath } from '../package-path.js';
import type { Norms } from './norms.js';

export function loadNorms(folder: string = packagePath('config/norms')): Norms {
  return { edition: folder };
}
