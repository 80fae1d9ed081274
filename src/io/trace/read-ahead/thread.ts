// The thread that reads a long trace.
import { parentPort, workerData } from 'node:worker_threads';
import { InputError } from '../../../base/input-error.js';
import type { MonitorInput } from '../../../railway/input.js';
import { openTraceFile } from '../trace.js';
import { parseTraceOptions } from '../typed-options.js';
import type { ReadingNews, ReadingOrder } from './messages.js';
import { Shelf, SHELF_SAMPLES } from './shelf.js';

/** Batches double in size: the monitor waits for the first, and each later one costs it a message. */
const BATCH_SAMPLES = { first: 128, most: SHELF_SAMPLES / 4 };

if (!parentPort) throw new Error('this runs only as a worker thread');
const order = workerData as ReadingOrder;
const shelf = new Shelf();
const soFar = { samples: 0, readBytes: 0, totalBytes: 0 };
let batchEnd = BATCH_SAMPLES.first;

function tell(news: Partial<ReadingNews>): void {
  parentPort?.postMessage({ ...soFar, ...news });
}

function pass(input: MonitorInput): void {
  if (input.type !== 'sample') {
    tell({ input });
    return;
  }
  shelf.put(soFar.samples++, input);
  if (soFar.samples < batchEnd) return;
  tell({});
  batchEnd += Math.min(batchEnd, BATCH_SAMPLES.most);
  shelf.awaitRoom(batchEnd);
}

try {
  const trace = openTraceFile(order.file, parseTraceOptions(order), (readBytes, totalBytes) => {
    Object.assign(soFar, { readBytes, totalBytes });
  });
  tell({ opened: { signals: trace.signals, shelfMemory: shelf.memory } });
  tell({ notes: await trace.play(pass) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  tell({ refusal: error.text });
}
