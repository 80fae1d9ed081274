import type { Text } from '../messages/text.js';
import type { HealthInput, Sample } from '../monitor/input.js';
import type { Signal } from '../monitor/signals.js';

export interface SourceStatus {
  state: 'starting' | 'live' | 'faulty';
  sentence: Text;
}

/** Takes a source's inputs, timed on the daemon's clock. */
export type SourceSink = (input: Sample | HealthInput) => void;

/** Somewhere that readings come from. It finds its own faults and recovers from them unaided. */
export interface Source {
  readonly signals: readonly Signal[];
  start(sink: SourceSink): void;
  stop(): Promise<void>;
  status(): SourceStatus;
}
