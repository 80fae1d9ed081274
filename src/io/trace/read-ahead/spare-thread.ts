import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { MIB } from '../../../base/files/chunks.js';
import { packagePath } from '../../../base/package-path.js';

/** For a smaller trace, a thread costs as much time as it saves. */
export const READ_AHEAD_FROM_BYTES = 12 * MIB;
/** Its garbage all dies young, so a larger nursery would only take memory. */
const LIMITS = { maxYoungGenerationSizeMb: 4 };

let spare: Worker | null = null;

export function isWorthAThread(file: string): boolean {
  try {
    return statSync(file).size >= READ_AHEAD_FROM_BYTES && availableParallelism() > 1;
  } catch {
    // Whatever opens the file will say what is wrong with it.
    return false;
  }
}

/** Has a reading thread ready for the next long trace. It keeps no program running. */
export function startSpareThread(): void {
  spare ??= startThread();
  spare.unref();
}

/** A thread that waits for its `ReadingOrder`. */
export function takeThread(): Worker {
  const thread = spare ?? startThread();
  spare = null;
  thread.ref();
  return thread;
}

function startThread(): Worker {
  // The flags of a program that uses the library, such as --input-type, do not suit this one.
  const options = { resourceLimits: LIMITS, execArgv: [] };
  return new Worker(packagePath('dist/cli/trace-thread.js'), options);
}
