import { basename } from 'node:path';
import { printable } from '../base/files/spelling.js';
import { placed } from '../base/input-error.js';
import { terminalStyle, type TerminalStyle } from '../base/terminal.js';
import type { Language } from '../base/text.js';
import { analysisJson, folderJson } from '../depot/analysis/analysis-json.js';
import { analysisText, folderText } from '../depot/analysis/analysis-text.js';
import {
  analyze,
  hasFailure,
  type Analysis,
  type AnalysisSetup,
  type FolderEntry,
} from '../depot/analysis/analysis.js';
import type { Filing } from '../depot/analysis/filing.js';
import { Progress } from '../depot/analysis/progress.js';
import type { FiledRecording } from '../depot/export/repeated-logs.js';
import { isDamaged } from '../depot/export/verification.js';
import { checkReportFile, writeReportFile } from '../depot/report/report-file.js';
import type { HtmlReport } from '../depot/report/report.js';
import { loadNormsLazily } from '../railway/norms/load.js';
import { readTrainFile } from '../railway/train-file.js';
import { readUnitFile, type UnitConfig } from '../unit/unit-file.js';
import { nameBorrowed } from './borrowed-norms.js';
import { ExitStatus } from './exit-status.js';
import { speaking } from './language.js';
import {
  analyzeEach,
  parseStart,
  recordingsAt,
  type FolderRecordings,
  type ReadingOptions,
} from './recordings.js';
import { printJson } from './print-json.js';
import { keepNurserySmall } from './nursery.js';

export interface AnalyzeOptions extends ReadingOptions {
  train?: string;
  config?: string;
  start?: string;
  lang?: Language;
  json?: boolean;
  html?: string;
}

interface Output {
  language: Language;
  report: HtmlReport | undefined;
}

export async function runAnalysis(path: string, options: AnalyzeOptions): Promise<void> {
  keepNurserySmall();
  const unit = options.config === undefined ? undefined : readUnitFile(options.config);
  const style = terminalStyle(options.lang ?? unit?.language);
  await speaking(style.language, () => judge(path, options, unit, style));
}

async function judge(
  path: string,
  options: AnalyzeOptions,
  unit: UnitConfig | undefined,
  style: TerminalStyle,
): Promise<void> {
  const norms = loadNormsLazily(unit?.normsFolder, nameBorrowed(unit, style.language));
  const setup: AnalysisSetup = {
    norms,
    train: options.train === undefined ? null : readTrainFile(options.train, norms),
    startLocalMs: parseStart('--start', options.start),
  };
  const recordings = recordingsAt(path, options, unit?.can);
  const { filing } = recordings;
  const all = 'one' in recordings ? [recordings.one] : recordings.inFolder;
  const report = await openReport(options, all, style.language);
  const output = { language: style.language, report };

  if ('one' in recordings) {
    const analysis = await analyzeOne(recordings.one, basename(path), setup, output);
    if (options.json) printJson(analysisJson(analysis, filing));
    else console.log(analysisText(analysis, style, filing));
    process.exitCode = statusOf([{ file: path, analysis }], filing);
  } else {
    const entries = await analyzeFolder(path, recordings, setup, output);
    if (options.json) printJson(folderJson(entries, filing));
    else console.log(folderText(entries, style, filing));
    process.exitCode = statusOf(entries, filing);
  }
  if (report && options.html) await writeReportFile(options.html, report.pieces(filing));
}

async function openReport(
  { html, train, config }: AnalyzeOptions,
  recordings: FiledRecording[],
  language: Language,
): Promise<HtmlReport | undefined> {
  if (html === undefined) return undefined;
  const inputs = [train, config, ...recordings.map(({ path }) => path)];
  checkReportFile(
    html,
    inputs.filter((input) => input !== undefined),
  );
  // Loaded only now, so that an analysis without a report does not pay for it.
  const { HtmlReport } = await import('../depot/report/report.js');
  return new HtmlReport(language, recordings.length);
}

async function analyzeOne(
  found: FiledRecording,
  name: string,
  setup: AnalysisSetup,
  { language, report }: Output,
): Promise<Analysis> {
  const progress = new Progress(printable(basename(found.path)), process.stderr);
  let analysis: Analysis;
  try {
    const recording = await found.format.open(found.path, progress.update.bind(progress));
    // A long trace has started a thread, and with each one V8 takes this setting back.
    keepNurserySmall();
    const own = { ...setup, source: found.source };
    analysis = await (report ? report.add(name, recording, own) : analyze(recording, own));
  } finally {
    progress.end();
  }
  for (const { line, message } of analysis.notes) {
    const note = placed(message, { file: found.path, line });
    console.error(printable(`brakewatch: ${note[language]}`));
  }
  return analysis;
}

function analyzeFolder(
  folder: string,
  recordings: FolderRecordings,
  setup: AnalysisSetup,
  output: Output,
): Promise<FolderEntry[]> {
  return analyzeEach(
    folder,
    recordings,
    (found, file) => analyzeOne(found, file, setup, output),
    (file, error) => {
      const message = error[output.language];
      console.error(printable(`brakewatch: ${message}`));
      output.report?.addUnreadable(file, message);
    },
  );
}

function statusOf(entries: FolderEntry[], { exports }: Filing): ExitStatus {
  if (entries.some((entry) => 'error' in entry)) return ExitStatus.unusableInput;
  const failed = entries.some((entry) => 'analysis' in entry && hasFailure(entry.analysis));
  return failed || exports.some(isDamaged) ? ExitStatus.failed : ExitStatus.done;
}
