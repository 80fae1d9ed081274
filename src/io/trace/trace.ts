import { MIB, readChunks, type OnProgress } from '../../base/files/chunks.js';
import { DelimitedRows } from '../../base/files/delimited-rows.js';
import type { DateOrder } from '../../base/files/typed-date.js';
import { InputError } from '../../base/input-error.js';
import type { MonitorInput } from '../../railway/input.js';
import type { Note, Recording } from '../recording.js';
import type { ColumnChoice } from './column-option.js';
import { readHeader, type TraceHeader } from './header.js';
import { isCommentOrHeader, isZeroed } from './odd-rows.js';
import { recogniseHeader } from './recognise-header.js';
import { TimeColumn, unreadableTime } from './time-column.js';
import { findTimeLayout, formOf } from './time-layout.js';
import { TraceRows } from './trace-rows.js';
import { holdsOnlyWords, readUnitsRow } from './units-row.js';
import { rowMessages } from './words.js';

/** Three weeks at 50 Hz. */
export const TRACE_LIMIT_BYTES = 4096 * MIB;

export interface TraceOptions {
  columns?: readonly ColumnChoice[] | undefined;
  dateOrder?: DateOrder | undefined;
}

export function openTraceFile(
  file: string,
  options: TraceOptions,
  onProgress: OnProgress,
): Recording {
  return openTrace(file, readChunks(file, TRACE_LIMIT_BYTES, onProgress), options);
}

/** Reads as far as the header. `file` only names the trace in messages. */
export function openTrace(
  file: string,
  chunks: Iterable<Uint8Array>,
  options: TraceOptions = {},
): Recording {
  const rows = new DelimitedRows(file, chunks, (word) => recogniseHeader(word) !== undefined);
  let header: TraceHeader;
  try {
    header = readHeader(rows, options.columns ?? []);
  } catch (error) {
    rows.close();
    throw error;
  }
  const play = (push: (input: MonitorInput) => void): Note[] => {
    try {
      const notes: Note[] = [];
      const time = moveToFirstRow(rows, header, options.dateOrder, notes);
      return [...header.notes, ...notes, ...new TraceRows(rows, header, time).play(push)];
    } finally {
      rows.close();
    }
  };
  return { signals: [...header.signals.keys()], play };
}

/** Moves past a row of units to the first readings, which show how the time is written. */
function moveToFirstRow(
  rows: DelimitedRows,
  header: TraceHeader,
  dateOrder: DateOrder | undefined,
  notes: Note[],
): TimeColumn {
  let hasUnitsRow = false;
  while (rows.next()) {
    if (isCommentOrHeader(rows, header)) continue;
    if (isZeroed(rows, header)) {
      if (notes.length === 0) notes.push({ line: rows.line, message: rowMessages.zeroed });
      continue;
    }
    const layout = findTimeLayout(rows, header.times);
    if (layout) return new TimeColumn(rows, layout, dateOrder);
    // Below its units, a logger may say how each column was sampled.
    if (hasUnitsRow && holdsOnlyWords(rows, header)) continue;
    if (hasUnitsRow || !readUnitsRow(rows, header)) {
      const column = header.times.find((each) => !formOf(rows, each)) ?? header.times[0];
      throw unreadableTime(rows, column);
    }
    hasUnitsRow = true;
  }
  throw new InputError(rowMessages.none, { file: rows.file });
}
