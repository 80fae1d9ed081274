import { printable } from '../files/spelling.js';
import {
  analysisText as words,
  describeRecording,
  describeTrain,
  invalidReadings,
  notChecked,
} from '../messages/analysis.js';
import {
  alarmNames,
  checkNames,
  levelNames,
  signalNames,
  unitNames,
  verdictNames,
} from '../messages/names.js';
import { en, joinTexts, uk, type Language, type Text } from '../messages/text.js';
import type { Unit, Verdict } from '../monitor/finding.js';
import { SIGNALS } from '../monitor/signals.js';
import type { Unavailable } from '../monitor/state.js';
import { round } from '../numbers.js';
import { hasFailure, localIsoTime, type Analysis, type FolderEntry } from './analysis.js';
import { alignColumns, joinParagraphs, verdictWord, wrap, type TerminalStyle } from './terminal.js';

const WORST_FIRST: Verdict[] = ['fail', 'restricted', 'inconclusive', 'pass'];
const REASON_INDENT = 4;

/** The analysis for a terminal. The outcome comes last, where a long table leaves the eye. */
export function analysisText(analysis: Analysis, style: TerminalStyle): string {
  const { language } = style;
  const { train, startLocalMs, durationS } = analysis;
  const start = startLocalMs === null ? words.undated : wallClock(startLocalMs);
  const heading = [
    describeRecording(elapsed(durationS), start),
    train ? describeTrain(train) : words.noTrain,
  ];
  const sentences = (texts: Text[]): string[] =>
    texts.flatMap((text) => wrap(text[language], 0, style.width));
  return joinParagraphs([
    sentences(heading),
    findingLines(analysis, style),
    alarmLines(analysis, style),
    sentences(gapsInEvidence(analysis)),
    [outcome(analysis, language)],
  ]);
}

/** Each recording in turn, then a line for each. */
export function folderText(entries: readonly FolderEntry[], style: TerminalStyle): string {
  const sections = entries.flatMap((entry) =>
    'error' in entry ? [] : `== ${printable(entry.file)}\n${analysisText(entry.analysis, style)}`,
  );
  const summary = entries.map((entry) => [
    printable(entry.file),
    'error' in entry ? words.unreadable[style.language] : outcome(entry.analysis, style.language),
  ]);
  return [...sections, `==\n${alignColumns(summary).join('\n')}`].join('\n\n');
}

function findingLines(analysis: Analysis, style: TerminalStyle): string[] {
  const { language } = style;
  if (analysis.findings.length === 0) return [words.noFindings[language]];
  const head = [words.time, words.check, words.verdict, words.measured, words.limit, words.clause];
  const rows = analysis.findings.map((finding) => ({
    cells: [
      moment(analysis, finding.startS),
      checkNames[finding.check][language],
      verdictWord(finding.verdict, language),
      amount(finding.value, finding.uncertainty, finding.unit)[language],
      amount(finding.limit, null, finding.unit)[language],
      finding.clause,
    ],
    reason: finding.verdict === 'pass' ? null : finding.reason,
  }));
  return tableWithReasons(head, rows, style);
}

function alarmLines(analysis: Analysis, style: TerminalStyle): string[] {
  const { language } = style;
  if (analysis.alarms.length === 0) return [];
  const rows = analysis.alarms.map((alarm) => ({
    cells: [
      moment(analysis, alarm.raisedS),
      alarmNames[alarm.alarm][language],
      levelNames[alarm.level][language],
      alarm.clearedS === null ? words.notCleared[language] : moment(analysis, alarm.clearedS),
    ],
    reason: alarm.reason,
  }));
  return tableWithReasons([words.time, words.alarm, words.level, words.cleared], rows, style);
}

function tableWithReasons(
  head: Text[],
  rows: { cells: string[]; reason: Text | null }[],
  { language, width }: TerminalStyle,
): string[] {
  const lines = alignColumns([head.map((text) => text[language]), ...rows.map((row) => row.cells)]);
  return lines.flatMap((line, index) => {
    const reason = rows[index - 1]?.reason;
    return reason ? [line, ...wrap(reason[language], REASON_INDENT, width)] : [line];
  });
}

function gapsInEvidence({ unavailable, signals }: Analysis): Text[] {
  const byNeeds = new Map<string, Unavailable[]>();
  for (const entry of unavailable) {
    const key = entry.needs.join();
    byNeeds.set(key, [...(byNeeds.get(key) ?? []), entry]);
  }
  const unchecked = [...byNeeds.values()].map((entries) => {
    const checks = entries.map(({ check }) =>
      check === 'brake-pipe-break' ? alarmNames[check] : checkNames[check],
    );
    const needs = entries[0]?.needs.map((signal) => signalNames[signal]) ?? [];
    return notChecked(joinTexts(checks), joinTexts(needs));
  });
  const invalid = SIGNALS.flatMap((signal) => {
    const count = signals[signal]?.invalid ?? 0;
    return count > 0 ? [invalidReadings(signalNames[signal], count)] : [];
  });
  return [...unchecked, ...invalid];
}

function outcome(analysis: Analysis, language: Language): string {
  const counts = WORST_FIRST.flatMap((verdict) => {
    const count = analysis.findings.filter((finding) => finding.verdict === verdict).length;
    return count > 0 ? [`${verdictNames[verdict][language]}: ${count}`] : [];
  });
  counts.push(`${words.alarms[language]}: ${analysis.alarms.length}`);
  const judged = analysis.findings.some((finding) => finding.verdict !== 'inconclusive');
  const unfailed = judged ? words.nothingFailed : words.noVerdict;
  return `${(hasFailure(analysis) ? words.failed : unfailed)[language]} (${counts.join(', ')})`;
}

function amount(value: number | null, uncertainty: number | null, unit: Unit): Text {
  if (value === null) return { en: '-', uk: '-' };
  const decimals = unit === 'kgf/cm²' ? 3 : 2;
  const shown = round(value, decimals);
  const spread = round(uncertainty ?? 0, decimals);
  const name = unitNames[unit];
  if (spread === 0) return { en: en`${shown} ${name}`, uk: uk`${shown} ${name}` };
  return { en: en`${shown} ±${spread} ${name}`, uk: uk`${shown} ±${spread} ${name}` };
}

/** The time of day in a dated recording, with the date if it is a long one; else the time elapsed. */
function moment({ startLocalMs, durationS }: Analysis, timeS: number): string {
  if (startLocalMs === null) return elapsed(timeS);
  const dateAndTime = wallClock(startLocalMs + timeS * 1000);
  return durationS < 24 * 3600 ? dateAndTime.slice(-'hh:mm:ss'.length) : dateAndTime;
}

function wallClock(localMs: number): string {
  return localIsoTime(Math.floor(localMs / 1000) * 1000).replace('T', ' ');
}

function elapsed(timeS: number): string {
  const wholeS = Math.max(0, Math.floor(timeS));
  const twoDigits = (count: number): string => String(count % 60).padStart(2, '0');
  return `${Math.floor(wholeS / 3600)}:${twoDigits(Math.floor(wholeS / 60))}:${twoDigits(wholeS)}`;
}
