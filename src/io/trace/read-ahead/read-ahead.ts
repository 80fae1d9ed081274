import { on } from 'node:events';
import type { OnProgress } from '../../../base/files/chunks.js';
import { InputError } from '../../../base/input-error.js';
import type { MonitorInput } from '../../../railway/input.js';
import type { Note, Recording } from '../../recording.js';
import type { TraceOptions } from '../trace.js';
import type { ReadingNews, ReadingOrder } from './messages.js';
import { Shelf } from './shelf.js';
import { takeThread } from './spare-thread.js';

/** As `openTraceFile`, but another thread reads the rows while this one judges them. */
export async function openReadingAhead(
  file: string,
  options: TraceOptions,
  onProgress: OnProgress,
): Promise<Recording> {
  const reader = new ReaderThread(file, options, onProgress);
  const signals = await reader.open();
  return { signals, play: (push) => reader.play(push) };
}

class ReaderThread {
  private readonly shelf = new Shelf();
  private readonly worker = takeThread();
  private readonly messages: AsyncIterator<[ReadingNews], undefined>;
  private taken = 0;

  constructor(
    private readonly file: string,
    options: TraceOptions,
    private readonly onProgress: OnProgress,
  ) {
    const order: ReadingOrder = { file, options, shelfMemory: this.shelf.memory };
    this.worker.postMessage(order);
    const messages = on(this.worker, 'message', { close: ['exit'] });
    this.messages = messages as AsyncIterator<[ReadingNews], undefined>;
  }

  async open(): Promise<Recording['signals']> {
    const { signals = [] } = await this.hear();
    // A trace that is never played must not keep the program running.
    this.worker.unref();
    return signals;
  }

  async play(push: (input: MonitorInput) => void): Promise<Note[]> {
    this.worker.ref();
    try {
      for (;;) {
        const { samples, readBytes, totalBytes, input, notes } = await this.hear();
        this.takeUpTo(samples, push);
        this.onProgress(readBytes, totalBytes);
        if (input) push(input);
        if (notes) return notes;
      }
    } finally {
      await this.worker.terminate();
    }
  }

  private async hear(): Promise<ReadingNews> {
    const { done, value } = await this.messages.next();
    if (done) throw new Error(`the thread that was reading ${this.file} has stopped`);
    const [news] = value;
    if (news.refusal) throw new InputError(news.refusal);
    return news;
  }

  private takeUpTo(samples: number, push: (input: MonitorInput) => void): void {
    while (this.taken < samples) push(this.shelf.take(this.taken++));
    this.shelf.free(samples);
  }
}
