import type { BridgeSettings } from '../../src/io/bridge/settings.js';
import { EmulatedBridge } from '../../src/rig/emulator/emulated-bridge.js';
import { PseudoTerminal } from './pseudo-terminal.js';

/** The emulated bridge behind a pseudo-terminal, keeping pace with the wall clock. */
export class RealTimeBridge {
  readonly terminal = new PseudoTerminal();
  readonly bridge: EmulatedBridge;
  /** By the chip's clock the latest command took this much longer than it did, since the emulator lagged. */
  commandDelayedS = 0;
  private lagAtLineS = 0;
  private readonly startMs = performance.now();
  private readonly timer = setInterval(() => this.catchUp(), 1);

  constructor(hardware: BridgeSettings) {
    this.bridge = new EmulatedBridge(hardware);
  }

  stop(): void {
    clearInterval(this.timer);
    this.terminal.dispose();
  }

  catchUp(): void {
    const { nowS } = this;
    while (!this.bridge.runUntil(nowS)) {
      this.lagAtLineS = this.lagS;
      this.terminal.write(this.bridge.takeSerial());
    }
    const commands = this.terminal.read();
    if (commands.length > 0) this.commandDelayedS = this.lagAtLineS - this.lagS;
    this.bridge.arduino.receiveSerial(commands);
  }

  private get lagS(): number {
    return this.nowS - this.bridge.timeS;
  }

  private get nowS(): number {
    return (performance.now() - this.startMs) / 1000;
  }
}
