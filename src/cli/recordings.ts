// How a path and the options of `analyze` become recordings, for the command and the library alike.
import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { withFileErrors } from '../base/files/chunks.js';
import { quote } from '../base/files/spelling.js';
import { parseDate } from '../base/files/typed-date.js';
import { InputError } from '../base/input-error.js';
import { joinTexts, type Text } from '../base/text.js';
import type { Analysis, FolderEntry } from '../depot/analysis/analysis.js';
import { NOTHING_FILED, skippedText, type Filing } from '../depot/analysis/filing.js';
import { filingText } from '../depot/analysis/words.js';
import { verifyAroundFolder, verifyAroundLog } from '../depot/export/exports-around.js';
import { withoutRepeats, type FiledRecording } from '../depot/export/repeated-logs.js';
import { isDamaged } from '../depot/export/verification.js';
import { canLogFormat } from '../io/can/logs/format.js';
import { parseSignalOption } from '../io/can/logs/signal-option.js';
import type { CanSettings } from '../io/can/settings.js';
import { findRecordings } from '../io/find-recordings.js';
import { logFileFormat, logRunFormat } from '../io/log/recording.js';
import type { RecordingFormat } from '../io/recording.js';
import { traceFormat } from '../io/trace/format.js';
import type { TypedTraceOptions } from '../io/trace/typed-options.js';

/** Named and spelt as on the command line. */
export interface ReadingOptions extends TypedTraceOptions {
  dbc?: string | undefined;
  signal?: string[] | undefined;
  interface?: string | undefined;
}

export interface FolderRecordings {
  inFolder: FiledRecording[];
  filing: Filing;
}

export type Recordings = { one: FiledRecording; filing: Filing } | FolderRecordings;

export function recordingsAt(path: string, options: ReadingOptions, can?: CanSettings): Recordings {
  const trace = traceFormat(options);
  const canLog = canLogFormat({
    settings: can,
    dbcFile: options.dbc,
    signals: options.signal?.map(parseSignalOption),
    bus: options.interface,
  });

  const format = [logFileFormat, canLog, trace].find((candidate) => candidate.claims(path));
  if (format === logFileFormat) {
    const source = verifyAroundLog(path);
    return {
      one: { path, format, source },
      filing: { ...NOTHING_FILED, exports: source ? [source] : [] },
    };
  }
  if (format) return { one: { path, format }, filing: NOTHING_FILED };
  if (withFileErrors(path, () => statSync(path)).isDirectory()) {
    return filedIn(path, [logRunFormat, canLog, trace]);
  }
  return {
    one: { path, format: (options.dbc ?? options.signal) ? canLog : trace },
    filing: NOTHING_FILED,
  };
}

function filedIn(folder: string, formats: RecordingFormat[]): FolderRecordings {
  const skipped: string[] = [];
  const found = findRecordings(folder, formats, (path) => skipped.push(relative(folder, path)));
  const exports = verifyAroundFolder(folder);
  const { recordings, repeats } = withoutRepeats(found, exports);
  const inFolder = (path: string): string => relative(folder, path);
  const named = repeats.map(({ file, sameAs }) => ({
    file: inFolder(file),
    sameAs: inFolder(sameAs),
  }));
  return { inFolder: recordings, filing: { exports, repeats: named, skipped } };
}

/** A recording that cannot be read does not stop the others. `file` is its path in the folder. */
export async function analyzeEach(
  folder: string,
  { inFolder, filing }: FolderRecordings,
  analyzeOne: (found: FiledRecording, file: string) => Promise<Analysis>,
  onUnreadable?: (file: string, error: Text) => void,
): Promise<FolderEntry[]> {
  if (inFolder.length === 0 && !filing.exports.some(isDamaged)) {
    const skipped = filing.skipped.length > 0 ? [skippedText(filing.skipped)] : [];
    throw new InputError(joinTexts([filingText.nothingFound, ...skipped], '. '), { file: folder });
  }
  const entries: FolderEntry[] = [];
  for (const found of inFolder) {
    const file = relative(folder, found.path);
    try {
      entries.push({ file, analysis: await analyzeOne(found, file) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      entries.push({ file, error: error.message });
      onUnreadable?.(file, error.text);
    }
  }
  return entries;
}

/** Gives local milliseconds. `option` names it in the error. */
export function parseStart(option: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const date = parseDate(text);
  if (date !== null && date !== 'ambiguous') return date.localMs;
  throw new InputError(`${option} ${quote(text)} is not a date and time like 2024-01-31T08:00`);
}
