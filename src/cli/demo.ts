import { createWriteStream } from 'node:fs';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { Option, type Command } from 'commander';
import { InputError } from '../input-error.js';
import { demoText } from '../messages/demo.js';
import { LANGUAGES, type Language } from '../messages/text.js';
import { alignColumns } from '../report/terminal.js';
import {
  DEFAULT_SCENARIO,
  findScenario,
  shippedScenarios,
  type Scenario,
} from '../rig/scenario/scenario-file.js';
import { traceLines } from '../rig/scenario/trace.js';
import { UnitRun } from '../rig/scenario/unit-run.js';
import { playLive, screenLog, showEnding } from '../terminal/live-demo.js';
import { Screen } from '../terminal/screen.js';
import { parseHttpPort } from './http-port.js';

interface Options {
  fast?: boolean;
  list?: boolean;
  trace?: string;
  dataDir?: string;
  lang: Language;
}

export function define(command: Command): void {
  command
    .argument('[scenario]', 'a name from --list, or a scenario file', DEFAULT_SCENARIO)
    .option('--fast', 'run flat out')
    .option('--list', 'list the scenarios')
    .option('--trace <file>', 'write the scenario to a new trace file instead of playing it')
    .option('--data-dir <dir>', 'record the run in this folder')
    .option('--port <n>', 'the cab display’s HTTP port', parseHttpPort)
    .addOption(new Option('--lang <language>', 'the language').choices(LANGUAGES).default('en'))
    .action(run);
}

async function run(nameOrPath: string, options: Options): Promise<void> {
  if (options.list) {
    const rows = shippedScenarios().map(({ name, title }) => [name, title[options.lang]]);
    console.log(alignColumns(rows).join('\n'));
    return;
  }
  const scenario = findScenario(nameOrPath);
  if (options.trace === undefined) await play(scenario, options);
  else await writeTrace(scenario, options.trace);
}

async function play(scenario: Scenario, { lang, fast = false, dataDir }: Options): Promise<void> {
  const screen = new Screen(lang);
  screen.log(null, scenario.title, 'bold');
  screen.log(null, demoText.simulated, 'dim');
  const recording = dataDir === undefined ? undefined : { dataDir, simulated: true };
  const unitRun = await UnitRun.start(scenario, { recording, observers: [screenLog(screen)] });
  try {
    await playLive(unitRun, screen, fast);
    await showEnding(unitRun, screen, scenario.expect);
  } finally {
    await unitRun.unit.stop();
  }
  const failure = unitRun.unit.recorder?.failure;
  if (failure) throw new InputError(`the run was not recorded: ${failure.message}`);
  if (scenario.name === DEFAULT_SCENARIO) console.error(demoText.others[lang]);
}

async function writeTrace(scenario: Scenario, file: string): Promise<void> {
  try {
    // The file might be a real recording, or the scenario itself.
    await pipeline(Readable.from(traceLines(scenario)), createWriteStream(file, { flags: 'wx' }));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;
    const cause = code === 'EEXIST' ? 'it exists already' : message;
    throw new InputError(`the trace cannot be written: ${cause}`, { file });
  }
}
