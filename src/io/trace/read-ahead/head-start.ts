// Starts the reading thread. It imports next to nothing, so that it can run before the rest has loaded.
import { on } from 'node:events';
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { Worker } from 'node:worker_threads';
import { MIB } from '../../../base/files/chunks.js';
import { packagePath } from '../../../base/package-path.js';
import type { TypedTraceOptions } from '../typed-options.js';
import type { ReadingNews, ReadingOrder } from './messages.js';

/** For a smaller trace, a thread costs as much time as it saves. */
export const READ_AHEAD_FROM_BYTES = 12 * MIB;
/** Its garbage all dies young, so a larger nursery would only take memory. */
const LIMITS = { maxYoungGenerationSizeMb: 4 };

export interface Reading {
  order: ReadingOrder;
  worker: Worker;
  news: AsyncIterator<[ReadingNews], undefined>;
}

let early: Reading | null = null;

export function isWorthAThread(file: string): boolean {
  try {
    return statSync(file).size >= READ_AHEAD_FROM_BYTES && availableParallelism() > 1;
  } catch {
    // Whatever opens the file will say what is wrong with it.
    return false;
  }
}

/** Begins on what is likely to be opened as a trace. If it never is, nothing comes of it. */
export function giveHeadStart(file: string, options: TypedTraceOptions): void {
  early = start(orderFor(file, options));
  early.worker.unref();
}

export function readingOf(file: string, options: TypedTraceOptions): Reading {
  const order = orderFor(file, options);
  if (!early || !isDeepStrictEqual(early.order, order)) return start(order);
  const reading = early;
  early = null;
  reading.worker.ref();
  return reading;
}

function orderFor(file: string, { column, dateOrder }: TypedTraceOptions): ReadingOrder {
  return { file, column, dateOrder };
}

function start(order: ReadingOrder): Reading {
  // The flags of a program that uses the library, such as --input-type, do not suit this one.
  const options = { workerData: order, resourceLimits: LIMITS, execArgv: [] };
  const worker = new Worker(packagePath('dist/cli/trace-thread.js'), options);
  return { order, worker, news: on(worker, 'message', { close: ['exit'] }) as Reading['news'] };
}
