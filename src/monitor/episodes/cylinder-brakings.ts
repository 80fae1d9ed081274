import type { Context } from '../context.js';
import type { Watcher } from '../watcher.js';

/** A cylinder above the first is braking, and one below the second has let go. */
export const CYLINDER_FILLED = 0.5;
export const CYLINDER_EMPTY = 0.3;

/** The cylinder filled with the pipe untouched: the locomotive's own brake, or the electro-pneumatic one. */
export interface CylinderBraking {
  startS: number;
  startKmh: number;
}

export class CylinderBrakings implements Watcher {
  current: CylinderBraking | null = null;
  endedS = -Infinity;
  private empty: CylinderBraking | null = null;

  constructor(private readonly context: Context) {}

  onSecond(): void {
    const { timeS, sensors, applications, pipeDrops, motion } = this.context;
    const { usable, value } = sensors.cylinder;
    const byPipe = applications.current !== null || pipeDrops.current !== null;
    if (!usable || byPipe) {
      this.end();
      this.empty = null;
    } else if (value < CYLINDER_EMPTY) {
      this.end();
      this.empty = { startS: timeS, startKmh: motion.speedKmh };
    } else if (this.empty && value >= CYLINDER_FILLED) {
      this.current = this.empty;
      this.empty = null;
    }
  }

  private end(): void {
    if (this.current) this.endedS = this.context.timeS;
    this.current = null;
  }
}
