import type { Cable } from './cable.js';
import type { EmulatedBridge } from './emulator/emulated-bridge.js';
import type { SimulatedClock } from './simulated-clock.js';

export function connectBridge(cable: Cable, bridge: EmulatedBridge): void {
  cable.connect({
    onOpened: () => {
      bridge.reset();
    },
    onData: (bytes) => {
      bridge.arduino.receiveSerial(bytes);
    },
  });
}

/** Runs emulator and clock together, and calls `exchange` after every line and every timer. */
export async function runInLockstep(
  emulator: Pick<EmulatedBridge, 'runUntil' | 'timeS'>,
  clock: SimulatedClock,
  durationS: number,
  exchange: () => Promise<void>,
): Promise<void> {
  const endS = clock.nowS() + durationS;
  while (clock.nowS() < endS) {
    const stopS = Math.min(endS, clock.nextDueS());
    const reached = emulator.runUntil(stopS);
    clock.advanceTo(reached ? stopS : Math.min(stopS, emulator.timeS));
    await exchange();
  }
}
