import type { OnProgress } from '../files/chunks.js';
import type { MonitorInput } from '../monitor/input.js';
import type { Signal } from '../monitor/signals.js';

/** Something in a recording that did not stop the analysis, but that its reader should know. */
export interface Note {
  line: number | null;
  message: string;
}

/** A stored run of readings, opened for replay. */
export interface Recording {
  /** The name of the unit that made it, by which the fleet table groups recordings. */
  unit?: string;
  signals: readonly Signal[];
  /**
   * Pushes every input in time order, timed in seconds from the first sample, and closes the
   * file. The object pushed may be reused for the next input.
   */
  play(push: (input: MonitorInput) => void): Note[] | Promise<Note[]>;
}

/** One kind of input that `analyze` reads. */
export interface RecordingFormat {
  /** Whether a file or folder is one recording of this kind. */
  claims(path: string): boolean;
  open(path: string, onProgress: OnProgress): Recording | Promise<Recording>;
}
