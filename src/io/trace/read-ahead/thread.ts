// The thread that reads a long trace.
import { once } from 'node:events';
import { parentPort } from 'node:worker_threads';
import { InputError } from '../../../base/input-error.js';
import type { MonitorInput } from '../../../railway/input.js';
import { openTraceFile } from '../trace.js';
import type { ReadingNews, ReadingOrder } from './messages.js';
import { Shelf, SHELF_SAMPLES } from './shelf.js';

const BATCH_SAMPLES = SHELF_SAMPLES / 16;

if (!parentPort) throw new Error('this runs only as a worker thread');
const [{ file, options, shelfMemory }] = (await once(parentPort, 'message')) as [ReadingOrder];
const shelf = new Shelf(shelfMemory);
const soFar = { samples: 0, readBytes: 0, totalBytes: 0 };

function tell(news: Partial<ReadingNews>): void {
  parentPort?.postMessage({ ...soFar, ...news });
}

function pass(input: MonitorInput): void {
  if (input.type !== 'sample') {
    tell({ input });
    return;
  }
  shelf.put(soFar.samples++, input);
  if (soFar.samples % BATCH_SAMPLES !== 0) return;
  tell({});
  shelf.awaitRoom(soFar.samples + BATCH_SAMPLES);
}

try {
  const trace = openTraceFile(file, options, (readBytes, totalBytes) => {
    Object.assign(soFar, { readBytes, totalBytes });
  });
  tell({ signals: trace.signals });
  tell({ notes: await trace.play(pass) });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  tell({ refusal: error.text });
}
