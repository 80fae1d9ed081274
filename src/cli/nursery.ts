import { setFlagsFromString } from 'node:v8';

/** From 1 MB to 8, not the 4 that loading would leave. A replay then collects half as often. */
export function growNurseryAtOnce(): void {
  growNurseryBy(8);
}

/** Samples make only short-lived garbage, yet V8 would keep enlarging its nursery as they come. */
export function keepNurserySmall(): void {
  growNurseryBy(1);
}

function growNurseryBy(factor: number): void {
  setFlagsFromString(`--semi-space-growth-factor=${factor}`);
  // So little survives that waking other threads to help takes longer than the work.
  setFlagsFromString('--no-parallel-scavenge');
}
