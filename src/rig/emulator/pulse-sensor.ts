export type PulseChannel = 'a' | 'b';

/** A quadrature sensor on a turning wheel. A leads B going forward. */
export class PulseSensor {
  /** Negative in reverse. */
  pulsesPerS = 0;
  /** A dead channel reads high, as its pull-up leaves it. */
  readonly dead = new Set<PulseChannel>();
  /** The quarter of a pulse that the wheel is in, and how far through it. */
  private quarter = 0;
  private fraction = 0.5;
  private timeS = 0;

  nextEdgeS(): number {
    if (this.pulsesPerS === 0) return Infinity;
    const quartersLeft = this.pulsesPerS > 0 ? 1 - this.fraction : this.fraction;
    return this.timeS + quartersLeft / Math.abs(4 * this.pulsesPerS);
  }

  /** Turns the wheel until `timeS`, but no further than the next edge. */
  turnUntil(timeS: number): void {
    const edgeS = this.nextEdgeS();
    if (timeS < edgeS) {
      this.fraction += 4 * this.pulsesPerS * (timeS - this.timeS);
      this.timeS = timeS;
      return;
    }
    const forward = this.pulsesPerS > 0;
    this.quarter = (this.quarter + (forward ? 1 : 3)) % 4;
    this.fraction = forward ? 0 : 1;
    this.timeS = edgeS;
  }

  isHigh(channel: PulseChannel): boolean {
    if (this.dead.has(channel)) return true;
    return channel === 'a' ? this.quarter === 1 || this.quarter === 2 : this.quarter >= 2;
  }
}
