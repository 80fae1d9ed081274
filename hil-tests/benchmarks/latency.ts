// From the edge of lamp 418 that confirms a break to the buzzer pin, in real time:
// tsx hil-tests/benchmarks/latency.ts [ALARMS IN EACH CONDITION]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { setPriority } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { Random } from '../../src/rig/model/random.js';
import { launchChromium, openPage } from '../harness/browser.js';
import { LiveUnit, PROGRAM } from './live-unit.js';
import { printVerdicts } from './verdicts.js';

const ALARMS = Number(process.argv[2] ?? 100);
/** At the worst phase: a sample period, the sample and the command on the wire, and the debouncing. */
const FLOOR_MS = 20 + 6.8 + 8;
const MOST_P99_MS = 1.2 * FLOOR_MS;
/** A fall that is a break with the lamp lit, and nothing without it. */
const SUSPECT_PIPE = 4.93;
/** As in config/systemd. The bridge is a chip of its own, so its emulator must wait for nothing. */
const NICENESS = { bridge: -20, daemon: -10, kiosk: 5, export: 19 };
const MAY_SET_PRIORITIES = process.getuid?.() === 0;
const EXPORT_LOOP = `
  stick=$1 stop=$2 count=0
  shift 2
  until [ -e "$stop" ]; do
    mkdir "$stick"
    nice -n ${NICENESS.export} "$@" >/dev/null
    rm -r "$stick"
    count=$((count + 1))
  done
  echo $count`;
const SETTLE_MS = 900;
const SAMPLE_PERIOD_MS = 20;

const unit = new LiveUnit();
const { bridge, terminal } = unit.rig;
const random = new Random(418);

/** A process inherits the priority that this one has as it starts it. */
async function startAt<Started>(niceness: number, start: () => Started): Promise<Awaited<Started>> {
  if (MAY_SET_PRIORITIES) setPriority(niceness);
  const started = await start();
  if (MAY_SET_PRIORITIES) setPriority(NICENESS.bridge);
  return started;
}

interface Latency {
  /** The bridge's share by the chip's clock, and the host's by the wall clock. */
  ms: number;
  /** With all of the emulator's own delays. */
  wallMs: number;
}

async function timeOneAlarm(): Promise<Latency> {
  unit.pipe = SUSPECT_PIPE;
  await sleep(SETTLE_MS + random.between(0, SAMPLE_PERIOD_MS));
  if (bridge.outputs.emergency)
    throw new Error(`an alarm came before the edge:\n${unit.messages.slice(-1000)}`);

  // The emulator catches up first, so that it does not take the edge to lie in its past.
  unit.rig.catchUp();
  const edge = { chipS: bridge.timeS, wallMs: performance.now() };
  let latency: Latency | undefined;
  bridge.onOutputChange = ({ timeS }) => {
    // The buzzer alone may be the chirp of a check that passed meanwhile.
    if (!bridge.outputs.buzzer || !bridge.outputs.emergency) return;
    latency ??= {
      ms: 1000 * (timeS - edge.chipS - unit.rig.commandDelayedS),
      wallMs: performance.now() - edge.wallMs,
    };
  };
  bridge.set({ sensor_418: true });
  await unit.until(() => latency !== undefined);

  unit.pipe = 5.1;
  bridge.set({ sensor_418: false });
  await acknowledge();
  await unit.until(() => bridge.outputs.ok && !bridge.outputs.buzzer);
  return latency ?? { ms: NaN, wallMs: NaN };
}

async function acknowledge(): Promise<void> {
  for (const down of [true, false]) {
    bridge.setButton('acknowledge', down);
    await sleep(80);
  }
}

async function measure(condition: string): Promise<void> {
  const latencies: Latency[] = [];
  while (latencies.length < ALARMS) latencies.push(await timeOneAlarm());
  const at = (share: number, key: keyof Latency = 'ms') =>
    latencies.map((each) => each[key]).sort((a, b) => a - b)[Math.ceil(share * ALARMS) - 1] ?? NaN;
  const [least, median, p99, most] = [1 / ALARMS, 0.5, 0.99, 1].map((share) =>
    at(share).toFixed(1),
  );
  const figures = `least ${least}, median ${median}, p99 ${p99}, most ${most} ms (limit of p99 ${MOST_P99_MS.toFixed(1)})`;
  printVerdicts([[at(0.99) <= MOST_P99_MS, `${condition}, ${ALARMS} alarms: ${figures}`]]);
  console.log(`       p99 with the emulator's own delays: ${at(0.99, 'wallMs').toFixed(1)} ms`);
}

/**
 * Whole exports, one after another, each to an empty folder. A shell starts them, because starting a
 * process from here would hold up the emulated bridge. The result stops them, and gives their number.
 */
function keepExporting(): () => Promise<number> {
  const stick = join(terminal.folder, 'stick');
  const stopFile = `${stick}.stop`;
  const command = [process.execPath, PROGRAM, 'export', stick, '--data-dir', unit.dataDir];
  const shell = spawn('sh', ['-ec', EXPORT_LOOP, 'sh', stick, stopFile, ...command], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = Promise.all([text(shell.stdout), once(shell, 'close')]);
  return async () => {
    writeFileSync(stopFile, '');
    const [count, [status]] = await ended;
    if (status !== 0) throw new Error(`export ended with ${status}`);
    return Number(count);
  };
}

try {
  if (!MAY_SET_PRIORITIES)
    console.log('Not root: the daemon lacks the priority that its service has.');
  await startAt(NICENESS.daemon, () => unit.start());
  await sleep(3000);
  await measure('alone');

  const browser = await startAt(NICENESS.kiosk, launchChromium);
  await openPage(browser, await unit.displayUrl(), { viewport: { width: 800, height: 480 } });
  const stopExporting = await startAt(0, keepExporting);
  try {
    await measure('exporting, with the display open');
  } finally {
    console.log(`       ${await stopExporting()} exports meanwhile`);
    await browser.close();
  }
} finally {
  await unit.stop();
}
