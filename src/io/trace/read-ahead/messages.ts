// What passes between the thread that reads a trace and the one that judges it.
import type { Text } from '../../../base/text.js';
import type { MonitorInput } from '../../../railway/input.js';
import type { Signal } from '../../../railway/signals.js';
import type { Note } from '../../recording.js';
import type { TraceOptions } from '../trace.js';

export interface ReadingOrder {
  file: string;
  options: TraceOptions;
  shelfMemory: SharedArrayBuffer;
}

export interface ReadingNews {
  /** The samples that have been put on the shelf so far. They come before the rest of the news. */
  samples: number;
  readBytes: number;
  totalBytes: number;
  /** In the first news. */
  signals?: readonly Signal[];
  /** An input that is no sample. */
  input?: MonitorInput;
  /** One of these two is in the last. */
  notes?: Note[];
  refusal?: Text;
}
