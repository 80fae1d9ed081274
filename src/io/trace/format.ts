import type { RecordingFormat } from '../recording.js';
import { openReadingAhead } from './read-ahead/read-ahead.js';
import { isWorthAThread } from './read-ahead/spare-thread.js';
import { openTraceFile, type TraceOptions } from './trace.js';

export function traceFormat(options: TraceOptions): RecordingFormat {
  return {
    claims: (path) => /\.(csv|tsv|xlsx|xlsm)$/i.test(path),
    open: (file, onProgress) => {
      const open = isWorthAThread(file) ? openReadingAhead : openTraceFile;
      return open(file, options, onProgress);
    },
  };
}
