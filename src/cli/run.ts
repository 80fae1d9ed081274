import type { Command } from 'commander';
import { readTrainFile } from '../config/train-file.js';
import { readUnitFile } from '../config/unit-file.js';
import { systemClock } from '../daemon/clock.js';
import type { Daemon } from '../daemon/daemon.js';
import { eventLog } from '../daemon/event-log.js';
import { startUnit } from '../daemon/unit.js';
import { serialPortOpener } from '../inputs/bridge/serial-port.js';
import type { Language } from '../messages/text.js';
import { unitStarted, unitStopped } from '../messages/unit.js';
import { loadNorms } from '../norms/load.js';
import { DEFAULT_DATA_DIR } from '../recorder/data-folder.js';
import { parseHttpPort } from './http-port.js';

interface RunOptions {
  config?: string;
  dataDir: string;
}

const STATUS_PERIOD_S = 1;

export function define(command: Command): void {
  command
    .option('--config <file>', 'the unit’s settings (default: the shipped config/unit.toml)')
    .option('--data-dir <dir>', 'the folder for the unit’s logs', DEFAULT_DATA_DIR)
    .option('--port <n>', 'the cab display’s HTTP port', parseHttpPort)
    .action(run);
}

async function run(options: RunOptions): Promise<void> {
  const config = readUnitFile(options.config);
  const { name, language, bridge } = config;
  const stopAsked = stopSignal();
  const unit = await startUnit({
    config,
    norms: loadNorms(config.normsFolder),
    train: config.trainFile === undefined ? null : readTrainFile(config.trainFile),
    clock: systemClock,
    recording: { dataDir: options.dataDir },
    openPort: serialPortOpener(bridge.port),
    observers: [eventLog(language, console.log)],
  });
  console.error(unitStarted(name, bridge.port)[language]);
  const stopReporting = systemClock.every(STATUS_PERIOD_S, statusReporter(unit.daemon, language));

  await stopAsked;
  stopReporting();
  await unit.stop();
  console.error(unitStopped(name)[language]);
}

/** A second signal finds no handler, and so ends a stop that hangs. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });
}

function statusReporter(daemon: Daemon, language: Language): () => void {
  const reported: string[] = [];
  return () => {
    for (const [index, { sentence }] of daemon.sourceStatuses().entries()) {
      if (sentence[language] !== reported[index]) console.error(sentence[language]);
      reported[index] = sentence[language];
    }
  };
}
