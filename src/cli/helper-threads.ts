import { readdirSync } from 'node:fs';
import { constants, getPriority, setPriority } from 'node:os';

const NICER_BY = 10;

/**
 * V8 optimises on four threads however few the cores, and on two they would take turns with the
 * thread that does the work. Only Linux gives each thread a priority of its own.
 */
export function makeHelperThreadsYield(): void {
  if (process.platform !== 'linux') return;
  const priority = Math.min(getPriority() + NICER_BY, constants.priority.PRIORITY_LOW);
  try {
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(thread, priority);
  } catch {
    // A sandbox may hide the threads, which costs only speed.
  }
}
