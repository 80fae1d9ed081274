import type { Norms } from '../norms/norms.js';
import { AlarmBoard } from './alarm-board.js';
import type { AlarmChange } from './alarms.js';
import { CHECKS } from './checks/index.js';
import { FrozenSignals } from './conditioning/frozen.js';
import { SensorFaults } from './conditioning/sensor-faults.js';
import { WheelSlide } from './conditioning/wheel-slide.js';
import { Context } from './context.js';
import type { CrewEvent } from './crew-event.js';
import type { Finding } from './finding.js';
import type { MonitorInput } from './input.js';
import type { Readings, Signal } from './signals.js';
import type { MonitorState, SignalSummary, Unavailable } from './state.js';
import type { Train } from './train.js';
import type { Watcher } from './watcher.js';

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
  private readonly context: Context;
  private readonly wheelSlide: WheelSlide;
  private readonly sensorFaults: SensorFaults;
  private readonly watchers: Watcher[];
  private readonly underWayWatchers: Watcher[];
  private readonly secondWatchers: Watcher[];
  private nextSecondS = -Infinity;

  constructor(
    setup: MonitorSetup,
    private readonly listener: MonitorListener,
  ) {
    const context = new Context(setup, new AlarmBoard((change) => listener.onAlarm?.(change)));
    const checks = CHECKS.filter(({ needs }) =>
      needs.every((need) => setup.signals.includes(need)),
    );
    this.context = context;
    this.wheelSlide = new WheelSlide(context);
    this.sensorFaults = new SensorFaults(context);
    // Episodes come first, so that the checks see what they have made of an event.
    this.watchers = [
      new FrozenSignals(context),
      context.arming,
      context.pipeDrops,
      context.charges,
      context.compressor,
      context.testBrakings,
      ...checks.map((Check) => new Check(context)),
    ];
    this.underWayWatchers = this.watchers.filter((watcher) => 'onSampleUnderWay' in watcher);
    this.secondWatchers = this.watchers.filter((watcher) => 'onSecond' in watcher);
  }

  /** Keeps no reference to `input`, so a reader may reuse one object. */
  push(input: MonitorInput): void {
    const { context } = this;
    this.advance(input.timeS);
    const { timeS, alarms } = context;
    switch (input.type) {
      case 'sample':
        this.read(input.readings);
        break;
      case 'crew':
        this.hear(input.event);
        break;
      case 'health':
        if (input.reason) alarms.raise(timeS, input.alarm, input.cause, input.reason);
        else alarms.clear(timeS, input.alarm, input.cause);
        break;
      case 'date':
        context.dateOffsetMs = input.localMs === null ? null : input.localMs - timeS * 1000;
        break;
      case 'tick':
        this.sensorFaults.review();
        break;
    }
    this.dispatch();
    if (timeS >= this.nextSecondS) this.passSecond();
  }

  /** The input has ended: reports the measurements that it cut short. */
  finish(): void {
    for (const watcher of this.watchers) {
      watcher.finish?.();
      this.dispatch();
    }
  }

  state(): MonitorState {
    const { context } = this;
    const state: MonitorState = {
      timeS: Number.isFinite(context.timeS) ? context.timeS : 0,
      train: context.train,
      values: {},
      alarms: context.alarms.list(),
      armed: context.arming.latest,
      speedLimitKmh: context.speedLimit?.kmh ?? null,
      charging: null,
      leak: null,
      runningTest: null,
    };
    for (const { signal, usable, value } of context.sensors.wired) {
      state.values[signal] = usable ? value : null;
    }
    for (const watcher of this.watchers) watcher.show?.(state);
    return state;
  }

  /** The checks that cannot run, each with the signals that it lacks. */
  unavailable(): Unavailable[] {
    const wired = this.context.sensors.wired.map((channel) => channel.signal);
    return CHECKS.map(({ check, needs }) => ({
      check,
      needs: needs.filter((need) => !wired.includes(need)),
    })).filter(({ needs }) => needs.length > 0);
  }

  signalSummaries(): Partial<Record<Signal, SignalSummary>> {
    const { wired } = this.context.sensors;
    return Object.fromEntries(wired.map((channel) => [channel.signal, channel.summary()]));
  }

  private advance(timeS: number): void {
    const { context } = this;
    if (context.timeS === -Infinity) context.sensors.start(timeS);
    if (timeS > context.timeS) context.timeS = timeS;
    // A hole is found before the reading that ends it, so it counts with or without ticks.
    if (context.sensors.findHoles(context.timeS)) this.sensorFaults.review();
  }

  private read(readings: Readings): void {
    const { context } = this;
    context.sensors.read(context.timeS, readings);
    this.wheelSlide.onSample();
    this.sensorFaults.review();
    context.recognise();
    if (!context.motion.moving) return;
    this.dispatch();
    for (const watcher of this.underWayWatchers) watcher.onSampleUnderWay?.();
  }

  private hear(event: CrewEvent): void {
    const { context } = this;
    if (event.type === 'ack') context.alarms.acknowledge(context.timeS);
    if (event.type === 'train') context.train = event.train;
    context.emit(event);
  }

  private passSecond(): void {
    const { timeS, alarms } = this.context;
    this.nextSecondS = Math.floor(timeS) + 1;
    for (const watcher of this.secondWatchers) {
      watcher.onSecond?.();
      this.dispatch();
    }
    alarms.advance(timeS);
  }

  private dispatch(): void {
    const { pending } = this.context;
    while (pending.length > 0) {
      for (const event of pending.splice(0)) {
        if (event.type === 'finding') this.listener.onFinding?.(event.finding);
        for (const watcher of this.watchers) watcher.onEvent?.(event);
      }
    }
  }
}
