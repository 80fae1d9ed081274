import type { OnProgress } from '../../../base/files/chunks.js';
import { InputError } from '../../../base/input-error.js';
import type { MonitorInput } from '../../../railway/input.js';
import type { Note, Recording } from '../../recording.js';
import type { TypedTraceOptions } from '../typed-options.js';
import { readingOf, type Reading } from './head-start.js';
import type { ReadingNews } from './messages.js';
import { Shelf } from './shelf.js';

/** As `openTraceFile`, but another thread reads the rows while this one judges them. */
export async function openReadingAhead(
  file: string,
  options: TypedTraceOptions,
  onProgress: OnProgress,
): Promise<Recording> {
  const reading = readingOf(file, options);
  const { opened } = await hear(reading);
  if (!opened) throw new Error(`the thread that reads ${file} has not opened it`);
  // A trace that is never played must not keep the program running.
  reading.worker.unref();
  const shelf = new Shelf(opened.shelfMemory);
  return { signals: opened.signals, play: (push) => play(reading, shelf, onProgress, push) };
}

async function play(
  reading: Reading,
  shelf: Shelf,
  onProgress: OnProgress,
  push: (input: MonitorInput) => void,
): Promise<Note[]> {
  reading.worker.ref();
  try {
    for (;;) {
      const { samples, readBytes, totalBytes, input, notes } = await hear(reading);
      shelf.takeUpTo(samples, push);
      onProgress(readBytes, totalBytes);
      if (input) push(input);
      if (notes) return notes;
    }
  } finally {
    await reading.worker.terminate();
  }
}

async function hear({ order, news }: Reading): Promise<ReadingNews> {
  const { done, value } = await news.next();
  if (done) throw new Error(`the thread that was reading ${order.file} has stopped`);
  const [heard] = value;
  if (heard.refusal) throw new InputError(heard.refusal);
  return heard;
}
