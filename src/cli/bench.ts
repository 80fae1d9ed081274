import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { printable } from '../base/files/spelling.js';
import { DATE_ORDERS, type DateOrder } from '../base/files/typed-date.js';
import { InputError } from '../base/input-error.js';
import { terminalStyle } from '../base/terminal.js';
import { LANGUAGES, type Language } from '../base/text.js';
import { checkReportFile, writeReportFile } from '../depot/report/report-file.js';
import { serialPortOpener } from '../io/bridge/serial-port.js';
import { canLogFormat } from '../io/can/logs/format.js';
import { logFileFormat } from '../io/log/recording.js';
import { traceFormat } from '../io/trace/format.js';
import { loadNorms } from '../railway/norms/load.js';
import type { Norms } from '../railway/norms/norms.js';
import { readTrainFile } from '../railway/train-file.js';
import { runAcceptance } from '../rig/bench/acceptance.js';
import { readBenchFile, type RigCheck } from '../rig/bench/bench-file.js';
import { INJECTION_NAMES, INJECTIONS, type InjectionName } from '../rig/bench/defects.js';
import { addedProgrammes, listedProgrammes } from '../rig/bench/find-programmes.js';
import { benchJson } from '../rig/bench/output/json.js';
import { benchJunit } from '../rig/bench/output/junit.js';
import { BenchProgress } from '../rig/bench/output/progress.js';
import { benchSummary } from '../rig/bench/output/text.js';
import { holdLoops, MOST_HELD_MA } from '../rig/bench/physical/hold.js';
import { realTime, SerialRig } from '../rig/bench/physical/serial-rig.js';
import { planSteps } from '../rig/bench/plan.js';
import type { Programme } from '../rig/bench/programme.js';
import { verdictOf, type BenchResult } from '../rig/bench/result.js';
import type { NamedPort, Rig } from '../rig/bench/rig.js';
import { VirtualRig } from '../rig/bench/virtual-rig.js';
import { readUnitFile, type UnitConfig } from '../unit/unit-file.js';
import { nameBorrowed } from './borrowed-norms.js';
import { ExitStatus } from './exit-status.js';

interface Options {
  rig: string;
  config?: string;
  sensors?: string;
  settings?: string;
  steps?: string[];
  scenario?: string[];
  trace?: string[];
  train?: string;
  column?: string[];
  dateOrder?: DateOrder;
  inject?: InjectionName;
  holdMa?: number;
  json?: boolean;
  html?: string;
  junit?: string;
  lang?: Language;
}

const VIRTUAL = 'virtual';
const EXIT_STATUS_OF_VERDICT = {
  pass: ExitStatus.done,
  fail: ExitStatus.failed,
  interrupted: ExitStatus.unusableInput,
};

export function define(command: Command): void {
  const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
  const listed = (value: string, earlier: string[] = []): string[] => [
    ...earlier,
    ...value.split(',').map((name) => name.trim()),
  ];
  const inject = new Option('--inject <fault>', 'give the virtual unit a fault');
  command
    .option('--rig <virtual|port>', 'the rig’s serial port, or the virtual rig', VIRTUAL)
    .option('--config <file>', 'the settings of the unit under test, which name its port')
    .option('--sensors <file>', 'the locomotive’s transducers and wheel, as in a unit file')
    .option('--settings <file>', 'tolerances, scenarios and the rig’s measured currents')
    .option('--steps <names>', 'only these, with commas; also pressure, scenarios or none', listed)
    .option('--scenario <name|file>', 'also play this scenario; may be repeated', repeated)
    .option('--trace <file>', 'also play this trace or log; may be repeated', repeated)
    .option('--train <file>', 'the train of the traces')
    .option('--column <signal=header[:unit]>', 'as in analyze, for the traces', repeated)
    .addOption(new Option('--date-order <order>', 'as in analyze').choices(DATE_ORDERS))
    .addOption(inject.choices(INJECTION_NAMES))
    .option('--hold-ma <mA>', 'only hold this current in the rig’s loops, for a meter', parseMa)
    .option('--json', 'print JSON instead of a table')
    .option('--html <file>', 'write the printable certificate')
    .option('--junit <file>', 'write JUnit XML')
    .addOption(new Option('--lang <language>', 'the language of the results').choices(LANGUAGES))
    .action((options: Options) =>
      options.holdMa === undefined
        ? accept(options, command.parent?.version() ?? '')
        : hold(options, options.holdMa),
    );
}

async function accept(options: Options, software: string): Promise<void> {
  const config = readUnitFile(options.config);
  const language = options.lang ?? (options.config === undefined ? 'en' : config.language);
  const { transducers, wheel } = readUnitFile(options.sensors).bridge;
  const settings = readBenchFile(options.settings);
  const norms = loadNorms(config.normsFolder, nameBorrowed(config, language));
  checkResultFiles(options);
  const plan = planSteps({
    wired: config.bridge.signals,
    wheelSupplyWired: config.bridge.wheelSupplyWired,
    norms,
    scenarios: listedProgrammes(settings.scenarios, options.settings),
    added: await readAdded(options, config, norms),
    choice: options.steps,
  });

  const rig = await openRig(options, config, settings.rig);
  const result = await runAcceptance(
    { rig, config, norms, sensors: { transducers, wheel }, tolerances: settings.tolerances },
    {
      plan,
      software,
      injected: options.inject ?? null,
      listener: new BenchProgress(plan, rig, language, process.stderr),
    },
  ).finally(() => rig.close());
  await report(result, options, language);
}

function checkResultFiles({ html, junit }: Options): void {
  if (html !== undefined) checkReportFile(html, []);
  if (junit === undefined) return;
  checkReportFile(junit, [], 'xml');
  if (html !== undefined && resolve(html) === resolve(junit)) {
    throw new InputError('--html and --junit name the same file');
  }
}

function readAdded(options: Options, config: UnitConfig, norms: Norms): Promise<Programme[]> {
  const { scenario = [], trace = [], train, column, dateOrder } = options;
  if (trace.length === 0 && (train ?? column ?? dateOrder) !== undefined) {
    throw new InputError(
      '--train, --column and --date-order describe a --trace, and none is given',
    );
  }
  return addedProgrammes({
    scenarios: scenario,
    traces: trace,
    formats: [logFileFormat, canLogFormat({ settings: config.can })],
    traceFormat: traceFormat({ column, dateOrder }),
    train: train === undefined ? null : readTrainFile(train, norms),
    onNote(note) {
      console.error(`brakewatch: ${note}`);
    },
  });
}

async function openRig(options: Options, config: UnitConfig, check?: RigCheck): Promise<Rig> {
  const { rig, inject } = options;
  if (rig === VIRTUAL) return new VirtualRig(config.bridge, inject && INJECTIONS[inject]);
  if (inject) throw new InputError('--inject works only on the virtual rig');
  const device = (path: string): string => (existsSync(path) ? realpathSync(path) : path);
  if (device(rig) === device(config.bridge.port)) {
    throw new InputError(
      `--rig ${rig} and the unit’s port ${config.bridge.port} are one device; name the other Arduino, or plug the unit’s bridge in again so that it gets its name back`,
    );
  }
  const named = (path: string): NamedPort => ({ path, open: serialPortOpener(path) });
  const ports = { rigPort: named(rig), unitPort: named(config.bridge.port) };
  return SerialRig.open({ pace: realTime, ...ports, check });
}

/** The screen comes first, so that a disk that has filled meanwhile does not cost the run. */
async function report(result: BenchResult, options: Options, language: Language): Promise<void> {
  const { json, html, junit } = options;
  process.exitCode = EXIT_STATUS_OF_VERDICT[verdictOf(result)];
  if (json) console.log(JSON.stringify(benchJson(result, language), null, 2));
  else console.log(`\n${benchSummary(result, terminalStyle(language))}`);
  if (result.interruption !== null) console.error(printable(`brakewatch: ${result.interruption}`));
  if (html !== undefined) {
    // Loaded only now, so that a run without a certificate does not pay for Preact.
    const { benchCertificate } = await import('../rig/bench/output/certificate.js');
    await writeReportFile(html, [benchCertificate(result, language)]);
  }
  if (junit !== undefined) await writeReportFile(junit, [benchJunit(result, language)]);
}

async function hold(options: Options, loopMa: number): Promise<void> {
  if (options.rig === VIRTUAL) throw new InputError('--hold-ma needs a physical rig: --rig PORT');
  const check = readBenchFile(options.settings).rig;
  const rig = await openRig(options, readUnitFile(options.config), check);
  const how = check ? 'corrected by the measured currents' : 'uncorrected';
  console.error(`Holding ${loopMa} mA, ${how}, in all four loops. Ctrl+C ends it.`);
  await holdLoops(rig, loopMa).finally(() => rig.close());
}

function parseMa(text: string): number {
  const loopMa = /^\d+([.,]\d+)?$/.test(text) ? Number(text.replace(',', '.')) : NaN;
  if (loopMa <= MOST_HELD_MA) return loopMa;
  throw new InvalidArgumentError(`It must be a number from 0 to ${MOST_HELD_MA}.`);
}
