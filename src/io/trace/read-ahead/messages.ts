// What passes between the thread that reads a trace and the one that judges it.
import type { Text } from '../../../base/text.js';
import type { MonitorInput } from '../../../railway/input.js';
import type { Signal } from '../../../railway/signals.js';
import type { Note } from '../../recording.js';
import type { TypedTraceOptions } from '../typed-options.js';

export interface ReadingOrder extends TypedTraceOptions {
  file: string;
}

export interface ReadingNews {
  /** The samples that have been put on the shelf so far. They come before the rest of the news. */
  samples: number;
  readBytes: number;
  totalBytes: number;
  /** In the first news. */
  opened?: { signals: readonly Signal[]; shelfMemory: SharedArrayBuffer };
  /** An input that is no sample. */
  input?: MonitorInput;
  /** One of these two is in the last. */
  notes?: Note[];
  refusal?: Text;
}
