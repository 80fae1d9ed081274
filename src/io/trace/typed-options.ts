import type { DateOrder } from '../../base/files/typed-date.js';
import { parseColumnOption } from './column-option.js';
import type { TraceOptions } from './trace.js';

/** Named and spelt as on the command line. */
export interface TypedTraceOptions {
  column?: string[] | undefined;
  dateOrder?: DateOrder | undefined;
}

export function parseTraceOptions({ column, dateOrder }: TypedTraceOptions): TraceOptions {
  return { columns: column?.map(parseColumnOption), dateOrder };
}
