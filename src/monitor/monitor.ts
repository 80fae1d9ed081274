import type { Text } from '../base/text.js';
import type { Alarm, AlarmChange } from '../railway/alarms.js';
import { crewEventFault } from '../railway/crew-event-fault.js';
import type { CrewEvent } from '../railway/crew-event.js';
import { entryMessages } from '../railway/entry-words.js';
import type { Finding, CheckName } from '../railway/finding.js';
import type { HealthInput, MonitorInput, ResumeInput } from '../railway/input.js';
import { trainMemorySchema, type MonitorMemory, type TimeShift } from '../railway/memory.js';
import type { Norms } from '../railway/norms/norms.js';
import type { Role } from '../railway/role.js';
import type { Signal, Readings } from '../railway/signals.js';
import type { MonitorState, Unavailable, SignalSummary } from '../railway/state.js';
import { isFreight, type Train } from '../railway/train.js';
import { AlarmBoard } from './alarm-board.js';
import { outlastsRestart } from './checks/in-force/lasting-alarms.js';
import type { MonitorEvent } from './episodes/events.js';
import { Roster } from './situation/roster.js';
import { LiveSituation, type SituationEvent } from './situation/situation.js';
import { blankState } from './snapshot.js';
import { Stages, type StageSetup } from './stages.js';
import { TrainConfirmation } from './train-confirmation.js';
import type { Watcher } from './watcher.js';

export interface MonitorSetup {
  norms: Norms;
  train: Train | null;
  /** The signals that are wired, or that the trace has. */
  signals: readonly Signal[];
  /** Whether a new coupling puts the train in doubt. Unless told, it does only if `train` is null. */
  asksForTrain?: boolean | undefined;
}

export interface MonitorListener {
  onFinding?(finding: Finding): void;
  onAlarm?(change: AlarmChange): void;
  /** Nothing was read between these times, for so long that the monitor has started afresh. */
  onLongHole?(fromS: number, toS: number): void;
}

/**
 * Turns readings and crew events into findings, alarms and state. It has no clock and no I/O.
 * It alone drives the stages; each of them gets read-only views of those before it.
 */
export class Monitor {
  private readonly situation: LiveSituation;
  private readonly roster = new Roster();
  private readonly board: AlarmBoard;
  private readonly stageSetup: StageSetup;
  private stages: Stages;
  /** The faults that `health` inputs have raised, which only they can end. */
  private readonly outsideFaults = new Set<string>();
  /** The board as the input ended: `finish` clears alarms whose conditions have not. */
  private lastAlarms: MonitorMemory['alarms'] | null = null;

  constructor(
    setup: MonitorSetup,
    private readonly listener: MonitorListener,
  ) {
    const situation = new LiveSituation(setup.norms, setup.train);
    this.situation = situation;
    this.board = new AlarmBoard(
      (change) => listener.onAlarm?.(change),
      () => this.stages.views.estimates.position.placeAt(situation.timeS),
    );
    const itself: Watcher<MonitorEvent> = {
      onEvent: (event) => {
        if (event.type === 'finding') listener.onFinding?.(event.finding);
        if (event.type === 'role-changed') this.takeRole(event.to);
      },
    };
    const confirmation = new TrainConfirmation(
      situation,
      setup.asksForTrain ?? setup.train === null,
    );
    const first = [itself, confirmation, this.roster];
    this.stageSetup = { situation, signals: setup.signals, board: this.board, first };
    this.stages = new Stages(this.stageSetup);
  }

  /** Keeps no reference to `input`, so a reader may reuse one object. */
  push(input: MonitorInput): void {
    this.lastAlarms = null;
    if (
      input.type === 'sample' &&
      this.stages.signalStage.endsLongHole(input.timeS, input.readings)
    )
      this.startAfresh(input.timeS);
    this.advance(input.timeS);
    const { timeS } = this.situation;
    if (input.type !== 'sample') this.roster.follow(input);
    switch (input.type) {
      case 'sample':
        this.read(input.readings);
        break;
      case 'crew':
        this.hear(input.event);
        break;
      case 'health':
        this.takeHealth(input);
        break;
      case 'date':
        this.situation.dateOffsetMs = input.localMs === null ? null : input.localMs - timeS * 1000;
        break;
      case 'resume':
        this.resume(input);
        break;
      case 'late-memory':
        this.recallSafeguards(input.memory);
        break;
      case 'tick':
        this.stages.checkStage.sensorFaults.review();
        break;
    }
    this.stages.watchers.deliver();
    if (this.stages.watchers.passSecond(timeS)) this.board.advance(timeS);
  }

  /** The input has ended: reports the measurements that it cut short. */
  finish(): void {
    this.lastAlarms = this.board.toMemory();
    this.stages.watchers.finish();
  }

  state(): MonitorState {
    const state = blankState(this.stages.views, this.board.list(), this.stages.out.speedLimit);
    for (const watcher of this.stages.watchers.all) watcher.show?.(state);
    return state;
  }

  /** What to hand back in a `resume` input after a restart. */
  memory(): MonitorMemory {
    const { timeS, train, shunting, snow } = this.situation;
    const memory: MonitorMemory = {
      timeS: Number.isFinite(timeS) ? timeS : 0,
      // Where the trip started is no longer where the train is.
      train: train && trainMemorySchema.parse(train),
      shunting,
      ...(snow && { snow }),
      alarms: this.lastAlarms ?? this.board.toMemory(),
    };
    for (const watcher of this.stages.watchers.all) watcher.remember?.(memory);
    return memory;
  }

  /** The checks that cannot run, each with the signals that it lacks. */
  unavailable(): Unavailable[] {
    return [...this.stages.checkStage.unavailable];
  }

  signalSummaries(): Partial<Record<Signal, SignalSummary>> {
    const { wired } = this.stages.views.sensors;
    return Object.fromEntries(wired.map((channel) => [channel.signal, channel.summary()]));
  }

  private advance(timeS: number): void {
    const { situation } = this;
    if (situation.timeS === -Infinity) this.start(timeS);
    if (timeS > situation.timeS) situation.timeS = timeS;
    // A hole is found before the reading that ends it, so it counts with or without ticks.
    if (this.stages.signalStage.findHoles()) this.stages.checkStage.sensorFaults.review();
  }

  private start(timeS: number): void {
    const { situation } = this;
    situation.timeS = situation.startedS = timeS;
    this.stages.signalStage.start();
    if (situation.train) this.hear({ type: 'train', train: situation.train });
    this.stages.watchers.deliver();
  }

  /** Anything may have happened in a long hole, so only what outlasts a restart outlasts it. */
  private startAfresh(timeS: number): void {
    const { situation, board, stages: before } = this;
    const { validS } = before.views.sensors;
    before.out.retire();
    before.watchers.finish();
    const memory = this.memory();
    // With no ticks, the silence has yet to be told.
    this.advance(timeS);
    board.clearAllBut(
      situation.timeS,
      (each) =>
        this.outsideFaults.has(faultKey(each)) ||
        outlastsRestart(each, before.checkStage.unavailable),
    );

    situation.startAfresh();
    this.stages = new Stages(this.stageSetup);
    this.stages.signalStage.startAfter(before.signalStage);
    this.recall({ ...memory, timeS: validS }, (rememberedS) => rememberedS);
    this.stages.watchers.deliver();
    this.listener.onLongHole?.(validS, situation.timeS);
  }

  private takeHealth({ alarm, cause, reason }: HealthInput): void {
    if (reason) {
      this.outsideFaults.add(faultKey({ alarm, cause }));
      this.stages.out.raise(alarm, cause, reason);
    } else {
      this.outsideFaults.delete(faultKey({ alarm, cause }));
      this.stages.out.clear(alarm, cause);
    }
  }

  private resume({ memory, offS }: ResumeInput): void {
    const { situation } = this;
    const shift = (rememberedS: number): number =>
      situation.timeS - offS - (memory.timeS - rememberedS);
    situation.train = memory.train ?? situation.train;
    situation.shunting = memory.shunting;
    situation.snow = memory.snow ?? false;
    const { unavailable } = this.stages.checkStage;
    this.board.restore(situation.timeS, memory.alarms, (each) =>
      outlastsRestart(each, unavailable),
    );
    this.recall(memory, shift);
  }

  private recall(memory: MonitorMemory, shift: TimeShift): void {
    this.recallSafeguards(memory);
    for (const watcher of this.stages.watchers.all) watcher.recall?.(memory, shift);
  }

  /** A train that is taken back here is unconfirmed, but its brake force limits the speed. */
  private recallSafeguards(memory: MonitorMemory): void {
    this.situation.train ??= memory.train;
    for (const watcher of this.stages.watchers.all) watcher.recallSafeguards?.(memory);
  }

  private read(readings: Readings): void {
    const { stages } = this;
    const { estimates, episodes } = stages.views;
    stages.signalStage.read(readings);
    stages.checkStage.sensorFaults.review();
    stages.estimateStage.onSample();
    stages.episodeStage.onSample();
    stages.driving.moving = estimates.motion.moving;
    stages.driving.brakedSinceS = episodes.applications.current?.startS ?? null;
    if (estimates.motion.moving) stages.watchers.passSampleUnderWay();
  }

  private hear(event: CrewEvent): void {
    const { situation } = this;
    const locked = this.stages.views.estimates.motion.moving ? this.lockUnderWay(event) : null;
    if (!locked && event.type === 'train' && situation.enterTrain(event.train))
      this.announce({ type: 'other-train' });
    const fault = locked ?? crewEventFault(situation.norms, situation.train, event);
    if (fault) {
      this.stages.out.announce('reminder', 'entry', fault);
      return;
    }
    if (event.type === 'shunting') situation.shunting = event.on;
    if (event.type === 'snow') situation.snow = event.on;
    if (event.type === 'ack') this.board.acknowledge(situation.timeS);
    if (event.type === 'disarm') situation.arming.disarmAll();
    if (event.type === 'arm') this.arm(event.check);
    this.announce(event);
  }

  /** Why an event that would loosen the watch is not taken from a moving train, or null. */
  private lockUnderWay(event: CrewEvent): Text | null {
    if (event.type === 'train' && this.situation.train) return entryMessages.trainLocked;
    const accepts = event.type === 'acceptance' && ['start', 'crew-change'].includes(event.action);
    return accepts ? entryMessages.acceptanceLocked : null;
  }

  private announce(event: SituationEvent): void {
    this.stages.estimateStage.hear(event);
    this.stages.watchers.postToAll(event);
  }

  private takeRole(role: Role): void {
    this.stages.driving.valveCutOut = role !== 'leading';
    this.stages.watchers.rest(this.stages.checkStage.offDuty(role));
    if (role !== 'leading') return;
    // The train's past was another cab's, and is unknown here, as at start-up.
    this.situation.trainChangedS = this.situation.timeS;
    this.announce({ type: 'other-train' });
  }

  private arm(check: CheckName | undefined): void {
    const { arming } = this.situation;
    if (check) arming.arm(check);
    else arming.toggle(this.checkForButton());
  }

  private checkForButton(): CheckName {
    const { situation, sensors, estimates } = this.stages.views;
    if (estimates.motion.moving) return 'running-test';
    const { train } = situation;
    const byReservoir = sensors.mainReservoir.wired && (!train || isFreight(train));
    return byReservoir ? 'train-leak' : 'brake-pipe-leak';
  }
}

function faultKey({ alarm, cause }: Pick<Alarm, 'alarm' | 'cause'>): string {
  return `${alarm} ${cause}`;
}
