import { closeSync, mkdtempSync, readSync, rmSync, symlinkSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

interface Pair {
  master: number;
  slave: number;
  pty: string;
}

// node-pty's own wrapper reads the slave end, which would take the daemon's bytes.
const native: { open(columns: number, rows: number): Pair } = createRequire(import.meta.url)(
  '@lydell/node-pty/requireBinary',
).requireBinary('pty.node');

/** A real pseudo-terminal behind a stable name, as udev gives one to a USB adapter. */
export class PseudoTerminal {
  readonly folder = mkdtempSync(join(tmpdir(), 'brakewatch-'));
  readonly path = join(this.folder, 'bridge');
  private readonly buffer = Buffer.alloc(4096);
  private pair: Pair | undefined;

  constructor() {
    this.plug();
  }

  /** The device that the name points to. */
  get device(): string | undefined {
    return this.pair?.pty;
  }

  plug(): void {
    if (this.pair) return;
    this.pair = native.open(80, 24);
    symlinkSync(this.pair.pty, this.path);
  }

  unplug(): void {
    if (!this.pair) return;
    rmSync(this.path);
    closeSync(this.pair.master);
    closeSync(this.pair.slave);
    this.pair = undefined;
  }

  /** Returns how many bytes the terminal had room for. */
  write(bytes: Buffer): number {
    return this.withoutBlocking((master) => writeSync(master, bytes));
  }

  read(): Buffer {
    const count = this.withoutBlocking((master) => readSync(master, this.buffer));
    return Buffer.from(this.buffer.subarray(0, count));
  }

  dispose(): void {
    this.unplug();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private withoutBlocking(transfer: (master: number) => number): number {
    try {
      return this.pair ? transfer(this.pair.master) : 0;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EAGAIN') return 0;
      throw error;
    }
  }
}
