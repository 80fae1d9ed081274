import { onTestFinished } from 'vitest';
import { VirtualUnit, type VirtualUnitOptions } from '../../src/rig/virtual-unit.js';
import { PtyCable } from './pty-cable.js';

/** A virtual unit behind a real pseudo-terminal, which stops when the test ends. */
export async function startPtyUnit(options: VirtualUnitOptions = {}): Promise<VirtualUnit> {
  const unit = await VirtualUnit.start({ cable: new PtyCable(), ...options });
  onTestFinished(() => unit.stop());
  return unit;
}
