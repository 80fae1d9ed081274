// What the daemon alone costs while it monitors and records at 50 Hz. Linux only.
import { readFileSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { LiveUnit } from './live-unit.js';
import { printVerdicts } from './verdicts.js';

const WARM_UP_S = 60;
const MEASURE_S = 60;
const MOST = { startS: 3, cpuPercent: 3, memoryMb: 120 };

function cpuSeconds(pid: number): number {
  const threads = readdirSync(`/proc/${pid}/task`);
  const nanoseconds = threads.map((id) =>
    parseInt(readFileSync(`/proc/${pid}/task/${id}/schedstat`, 'utf8')),
  );
  return nanoseconds.reduce((sum, each) => sum + each) / 1e9;
}

function peakMemoryMb(pid: number): number {
  const kibibytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  return (Number(kibibytes) * 1024) / 1e6;
}

const unit = new LiveUnit();
try {
  const startS = await unit.start();
  await sleep(1000 * WARM_UP_S);
  const beforeS = cpuSeconds(unit.pid);
  await sleep(1000 * MEASURE_S);
  const cpuPercent = (100 * (cpuSeconds(unit.pid) - beforeS)) / MEASURE_S;
  const memoryMb = peakMemoryMb(unit.pid);
  printVerdicts([
    [startS <= MOST.startS, `monitoring after ${startS.toFixed(2)} s (limit ${MOST.startS})`],
    [
      cpuPercent <= MOST.cpuPercent,
      `CPU: ${cpuPercent.toFixed(2)}% of one core (limit ${MOST.cpuPercent})`,
    ],
    [memoryMb <= MOST.memoryMb, `peak memory: ${memoryMb.toFixed(0)} MB (limit ${MOST.memoryMb})`],
    [unit.rig.bridge.outputs.ok, 'still watching at the end'],
  ]);
} finally {
  await unit.stop();
}
