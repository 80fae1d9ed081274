import type { RecordingFormat } from '../recording.js';
import { isWorthAThread } from './read-ahead/head-start.js';
import { openReadingAhead } from './read-ahead/read-ahead.js';
import { openTraceFile } from './trace.js';
import { parseTraceOptions, type TypedTraceOptions } from './typed-options.js';

export function traceFormat(typed: TypedTraceOptions): RecordingFormat {
  const options = parseTraceOptions(typed);
  return {
    claims: (path) => /\.(csv|tsv|xlsx|xlsm)$/i.test(path),
    open: (file, onProgress) =>
      isWorthAThread(file)
        ? openReadingAhead(file, typed, onProgress)
        : openTraceFile(file, options, onProgress),
  };
}
