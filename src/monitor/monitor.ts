import type { Norms } from '../norms/norms.js';
import { AlarmBoard } from './alarm-board.js';
import type { AlarmChange } from './alarms.js';
import type { Finding } from './finding.js';
import type { MonitorInput } from './input.js';
import type { Signal } from './signals.js';
import type { MonitorState, SignalSummary, Unavailable } from './state.js';
import type { Train } from './train.js';

export interface MonitorSetup {
  norms: Norms;
  train: Train | null;
  /** The signals that are wired, or that the trace has. */
  signals: readonly Signal[];
}

export interface MonitorListener {
  onFinding?(finding: Finding): void;
  onAlarm?(change: AlarmChange): void;
}

/** Turns readings and crew events into findings, alarms and state. It has no clock and no I/O. */
export class Monitor {
  private readonly board: AlarmBoard;
  private timeS = 0;

  constructor(
    private readonly setup: MonitorSetup,
    listener: MonitorListener,
  ) {
    this.board = new AlarmBoard((change) => listener.onAlarm?.(change));
  }

  /** Keeps no reference to `input`, so a reader may reuse one object. */
  push(input: MonitorInput): void {
    this.timeS = input.timeS;
    if (input.type === 'crew' && input.event.type === 'ack') this.board.acknowledge(this.timeS);
    if (input.type === 'health') {
      if (input.reason) this.board.raise(this.timeS, input.alarm, input.cause, input.reason);
      else this.board.clear(this.timeS, input.alarm, input.cause);
    }
    this.board.advance(this.timeS);
  }

  /** The input has ended: reports the measurements that it cut short. */
  finish(): void {
    this.board.advance(this.timeS);
  }

  state(): MonitorState {
    return {
      timeS: this.timeS,
      train: this.setup.train,
      values: {},
      alarms: this.board.list(),
      armed: null,
      speedLimitKmh: null,
      charging: null,
      leak: null,
      runningTest: null,
    };
  }

  unavailable(): Unavailable[] {
    return [];
  }

  signalSummaries(): Partial<Record<Signal, SignalSummary>> {
    return {};
  }
}
