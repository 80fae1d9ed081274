import { Option, type Command } from 'commander';
import { DATE_ORDERS } from '../base/files/typed-date.js';
import { LANGUAGES } from '../base/text.js';
import { giveHeadStart, isWorthAThread } from '../io/trace/read-ahead/head-start.js';
import { makeHelperThreadsYield } from './helper-threads.js';
import type { AnalyzeOptions } from './run-analysis.js';
import { growNurseryAtOnce } from './nursery.js';

export function define(command: Command): void {
  command
    .argument(
      '<file|folder>',
      'a trace, a CAN log (candump, ASC, TRC), a unit’s log, or a folder of them',
    )
    .option('--train <file>', 'the train; without it, verdicts that need it are inconclusive')
    .option('--config <file>', "a unit's configuration, for its norms, language and CAN signals")
    .option('--start <time>', 'the local date and time of the first sample: 2024-01-31T08:00')
    .option(
      '--column <signal=header[:unit]>',
      "read another logger's column, as in main_reservoir=TP3:bar; may be repeated",
      collect,
    )
    .option('--dbc <file>', 'the DBC file of a CAN log (default: the shipped one)')
    .option(
      '--signal <signal=[message.]name[:unit]>',
      'map a signal of the DBC file, as in brake_pipe=Air.P1:bar; may be repeated',
      collect,
    )
    .option('--interface <name>', 'the one to read, in a CAN log of several')
    .addOption(new Option('--date-order <order>', 'how to read 01/02/2024').choices(DATE_ORDERS))
    .addOption(
      new Option('--lang <language>', 'the language of the table, report and messages').choices(
        LANGUAGES,
      ),
    )
    .option('--json', 'print JSON instead of a table')
    .option('--html <file>', 'also write a report with the speed tape, to open in a browser')
    .action(run);
}

function collect(option: string, earlier: string[] = []): string[] {
  return [...earlier, option];
}

async function run(path: string, options: AnalyzeOptions): Promise<void> {
  makeHelperThreadsYield();
  growNurseryAtOnce();
  // The second core is free while the rest loads, and is wanted for optimising it afterwards.
  if (/\.[ct]sv$/i.test(path) && isWorthAThread(path)) giveHeadStart(path, options);
  const { runAnalysis } = await import('./run-analysis.js');
  await runAnalysis(path, options);
}
