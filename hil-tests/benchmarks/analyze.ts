// Times `brakewatch analyze` on a day at 10 Hz against a bare split-and-parse loop, and compares its
// memory at one day and at ten. Build first, then: npx tsx hil-tests/benchmarks/analyze.ts
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clamp } from '../../src/base/numbers.js';
import { packagePath } from '../../src/base/package-path.js';
import { printVerdicts } from './verdicts.js';

const RATE_HZ = 10;
const TRIP_S = 1200;
const DAY_S = 86_400;
const RUNS = 15;
const MOST_TIME_RATIO = 2;
const MOST_MEMORY_MB = 150;
/** Ten days have ten times the findings to hold, and the collector's timing varies. */
const MOST_MEMORY_GROWTH = 1.15;

const HEADER =
  'time_s,brake_pipe,main_reservoir,equalizing_reservoir,brake_cylinder,speed_kmh,sensor_418';

const BARE_LOOP = `
  let rest = '';
  let sum = 0;
  for await (const chunk of (await import('node:fs')).createReadStream(process.argv[1], 'utf8')) {
    const lines = (rest + chunk).split('\\n');
    rest = lines.pop();
    for (const line of lines) for (const cell of line.split(',')) sum += Number(cell) || 0;
  }
  console.log(sum);`;

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

function ramp(timeS: number, fromS: number, toS: number): number {
  return clamp((timeS - fromS) / (toS - fromS), 0, 1);
}

/** One row of a short trip with sensor noise: stand, depart, running test, run, stop. */
function tripCells(timeS: number): string {
  const pulse = (fromS: number, toS: number, riseS: number, fallS: number): number =>
    ramp(timeS, fromS, fromS + riseS) - ramp(timeS, toS, toS + fallS);
  const applied = pulse(500, 525, 4, 8) + pulse(900, 1000, 4, 8);
  const cylinder = pulse(503, 528, 8, 15) + pulse(903, 1003, 8, 15);
  const speedKmh = 40 * pulse(300, 905, 150, 80) - 12 * pulse(505, 560, 20, 60);
  const cycleS = timeS % 200;
  const reservoir = 9 - 1.5 * (ramp(cycleS, 0, 170) - ramp(cycleS, 170, 200));
  const lamp = applied > 0.2 && cylinder < 0.3 && timeS % 400 < 110;
  const noisy = (value: number, noise: number): string =>
    (value + noise * Math.sin(timeS * 1e4 + value * 1e3)).toFixed(3);
  const pressures = [5.1 - 0.75 * applied, reservoir, 5.1 - 0.75 * applied, 1.5 * cylinder];
  const speed = noisy(speedKmh, speedKmh > 0 ? 0.05 : 0);
  return [...pressures.map((value) => noisy(value, 0.01)), speed, Number(lamp)].join(',');
}

function writeTrace(file: string, days: number): void {
  const trip = Array.from({ length: TRIP_S * RATE_HZ }, (_, row) => tripCells(row / RATE_HZ));
  writeFileSync(file, `${HEADER}\n`);
  for (let startS = 0; startS < days * DAY_S; startS += TRIP_S) {
    const rows = trip.map((cells, row) => `${(startS + row / RATE_HZ).toFixed(1)},${cells}\n`);
    appendFileSync(file, rows.join(''));
  }
}

interface Cost {
  timeS: number;
  memoryMb: number;
}

function runNode(args: string[]): Cost {
  const startMs = performance.now();
  const run = spawnSync(process.execPath, ['--import', REPORT_MEMORY, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const timeS = (performance.now() - startMs) / 1000;
  const peakKib = /^peak (\d+)$/m.exec(run.stderr)?.[1];
  const complaint = run.stderr.replace(/^(Reading|peak) .*\n/gm, '');
  if (peakKib === undefined || complaint !== '') throw new Error(run.stderr);
  return { timeS, memoryMb: (Number(peakKib) * 1024) / 1e6 };
}

function analyze(file: string): Cost {
  const train = packagePath('config/train.toml');
  return runNode([packagePath('dist/cli/main.js'), 'analyze', file, '--train', train, '--json']);
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? NaN;
}

const folder = mkdtempSync(join(tmpdir(), 'brakewatch-benchmark-'));
try {
  const file = join(folder, 'trace.csv');
  writeTrace(file, 1);
  // In turns, so that a change in the machine's load falls on both alike.
  const runs = Array.from({ length: RUNS }, () => ({
    bare: runNode(['--input-type=module', '--eval', BARE_LOOP, file]),
    day: analyze(file),
  }));
  const bareS = median(runs.map((run) => run.bare.timeS));
  const dayS = median(runs.map((run) => run.day.timeS));
  const dayMb = median(runs.map((run) => run.day.memoryMb));
  writeTrace(file, 10);
  const tenDays = analyze(file);

  console.log(`A day: bare loop ${bareS.toFixed(2)} s, analyze ${dayS.toFixed(2)} s`);
  console.log(`Ten days: analyze ${tenDays.timeS.toFixed(1)} s, ${tenDays.memoryMb.toFixed(0)} MB`);
  // Pair by pair, for the two medians may come from moments when the machine ran at different speeds.
  const timeRatio = median(runs.map((run) => run.day.timeS / run.bare.timeS));
  const growth = tenDays.memoryMb / dayMb;
  printVerdicts([
    [
      timeRatio <= MOST_TIME_RATIO,
      `time over the bare loop: ${timeRatio.toFixed(2)} (limit ${MOST_TIME_RATIO})`,
    ],
    [
      dayMb <= MOST_MEMORY_MB,
      `peak memory for a day: ${dayMb.toFixed(0)} MB (limit ${MOST_MEMORY_MB})`,
    ],
    [
      growth <= MOST_MEMORY_GROWTH,
      `memory at ten days over one: ${growth.toFixed(2)} (limit ${MOST_MEMORY_GROWTH})`,
    ],
  ]);
} finally {
  rmSync(folder, { recursive: true });
}
