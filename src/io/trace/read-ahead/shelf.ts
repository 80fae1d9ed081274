import type { Sample } from '../../../railway/input.js';
import { SIGNALS, type Signal } from '../../../railway/signals.js';

/** Enough for either thread to go on while the other is held up. */
export const SHELF_SAMPLES = 32_768;
/** The time, and a cell for each signal. */
const WIDTH = 1 + SIGNALS.length;
/** NaN is taken, for an invalid reading, and no logger writes a number this small. */
const NO_READING = -Number.MIN_VALUE;
const CELL_BYTES = Float64Array.BYTES_PER_ELEMENT;

/**
 * Samples on their way from one thread to another, as bare numbers in a ring that both share.
 * A message for each would cost more than reading it did. They are numbered from 0 as they come.
 */
export class Shelf {
  private readonly freed: Int32Array;
  private readonly cells: Float64Array;

  constructor(readonly memory = new SharedArrayBuffer(CELL_BYTES * (1 + SHELF_SAMPLES * WIDTH))) {
    this.freed = new Int32Array(memory, 0, 1);
    this.cells = new Float64Array(memory, CELL_BYTES);
  }

  /** Blocks until every sample before this number has a free place. */
  awaitRoom(upTo: number): void {
    let freed = Atomics.load(this.freed, 0);
    while (upTo - freed > SHELF_SAMPLES) {
      Atomics.wait(this.freed, 0, freed);
      freed = Atomics.load(this.freed, 0);
    }
  }

  /** Hands over the samples before this number that are still there, and frees their places. */
  takeUpTo(upTo: number, push: (sample: Sample) => void): void {
    const from = Atomics.load(this.freed, 0);
    for (let sample = from; sample < upTo; sample += 1) push(this.take(sample));
    Atomics.store(this.freed, 0, upTo);
    Atomics.notify(this.freed, 0);
  }

  // Spelt out both ways, because a loop over the names would make every cell a slow look-up.
  put(sample: number, { timeS, readings }: Sample): void {
    const { cells } = this;
    const at = placeOf(sample);
    cells[at] = timeS;
    cells[at + 1] = readings.brake_pipe ?? NO_READING;
    cells[at + 2] = readings.main_reservoir ?? NO_READING;
    cells[at + 3] = readings.equalizing_reservoir ?? NO_READING;
    cells[at + 4] = readings.brake_cylinder ?? NO_READING;
    cells[at + 5] = readings.speed_kmh ?? NO_READING;
    cells[at + 6] = readings.sensor_418 ?? NO_READING;
    cells[at + 7] = readings.cab_signal ?? NO_READING;
    cells[at + 8] = readings.cab_active ?? NO_READING;
  }

  private take(sample: number): Sample {
    const at = placeOf(sample);
    const readings: Record<Signal, number | undefined> = {
      brake_pipe: this.readingAt(at + 1),
      main_reservoir: this.readingAt(at + 2),
      equalizing_reservoir: this.readingAt(at + 3),
      brake_cylinder: this.readingAt(at + 4),
      speed_kmh: this.readingAt(at + 5),
      sensor_418: this.readingAt(at + 6),
      cab_signal: this.readingAt(at + 7),
      cab_active: this.readingAt(at + 8),
    };
    return { type: 'sample', timeS: this.cells[at] ?? NaN, readings };
  }

  private readingAt(at: number): number | undefined {
    const cell = this.cells[at];
    return cell === NO_READING ? undefined : cell;
  }
}

function placeOf(sample: number): number {
  return (sample % SHELF_SAMPLES) * WIDTH;
}
