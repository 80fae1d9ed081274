import type { DelimitedRows } from '../../base/files/delimited-rows.js';
import { InputError } from '../../base/input-error.js';
import type { MonitorInput, Sample } from '../../railway/input.js';
import type { Signal } from '../../railway/signals.js';
import type { Note } from '../recording.js';
import { DamagedRows } from './damaged-rows.js';
import { EventColumn } from './event-column.js';
import { ignoredColumnNotes, type TraceHeader } from './header.js';
import { isCommentOrHeader, isSummary, isZeroed } from './odd-rows.js';
import { SignalColumn } from './signal-column.js';
import { Tally } from './tally.js';
import { unreadableTime, type TimeColumn } from './time-column.js';
import { rowMessages as messages } from './words.js';

/** The reader and the monitor both run faster in long turns than row by row. */
const INPUTS_IN_A_TURN = 100;

/** Turns the rows below a trace's header into the monitor's inputs. */
export class TraceRows {
  private readonly columns: Record<Signal, SignalColumn | undefined>;
  private readonly signalColumns: SignalColumn[];
  private readonly events: EventColumn | undefined;
  /** A row with fewer cells than this lacks a signal or its time. */
  private readonly neededCells: number;
  private readonly shortRows = new Tally();
  private readonly summaries = new Tally();
  private readonly damaged = new DamagedRows();
  private cutLine = -Infinity;
  private goodRows = 0;
  private cellsAbove = Infinity;

  constructor(
    private readonly rows: DelimitedRows,
    private readonly header: TraceHeader,
    private readonly time: TimeColumn,
  ) {
    const columnOf = (signal: Signal): SignalColumn | undefined => {
      const column = header.signals.get(signal);
      return column && new SignalColumn(rows, signal, column);
    };
    this.columns = {
      brake_pipe: columnOf('brake_pipe'),
      main_reservoir: columnOf('main_reservoir'),
      equalizing_reservoir: columnOf('equalizing_reservoir'),
      brake_cylinder: columnOf('brake_cylinder'),
      speed_kmh: columnOf('speed_kmh'),
      sensor_418: columnOf('sensor_418'),
      cab_signal: columnOf('cab_signal'),
      cab_active: columnOf('cab_active'),
    };
    this.signalColumns = Object.values(this.columns).filter((column) => column !== undefined);
    this.events = header.event && new EventColumn(rows, header.event);
    const indexes = [time.column, ...this.signalColumns].map((column) => column.index);
    this.neededCells = Math.max(...indexes) + 1;
  }

  /** Plays from the current row to the last. */
  play(push: (input: MonitorInput) => void): Note[] {
    const { rows, header, time } = this;
    for (let hasRow = true; hasRow;) {
      const inputs: MonitorInput[] = [];
      hasRow = this.readRows(inputs);
      for (const input of inputs) push(input);
    }

    const damage = this.damaged.finish(this.goodRows);
    if (this.goodRows === 0) throw new InputError(messages.none, { file: rows.file });
    const used = [
      ...time.columns,
      ...header.signals.values(),
      ...(header.event ? [header.event] : []),
    ];
    return [
      ...ignoredColumnNotes(header, used),
      ...time.finish(),
      ...this.signalColumns.flatMap((column) => column.finish()),
      ...(this.events?.notes() ?? []),
      ...this.shortRows.note(messages.short),
      ...this.summaries.note(messages.summary),
      ...damage,
    ];
  }

  /** False once the last row has been read. */
  private readRows(inputs: MonitorInput[]): boolean {
    while (inputs.length < INPUTS_IN_A_TURN) {
      this.readRow(inputs);
      if (!this.rows.next()) return false;
    }
    return true;
  }

  private readRow(inputs: MonitorInput[]): void {
    const { rows, time } = this;
    const isRegular = rows.cellCount === this.header.cells.length && rows.terminated;
    if ((!isRegular || rows.hasZeros) && this.leavesOut()) return;
    const isShort = rows.cellCount < this.neededCells;
    const timeS = time.read(isShort || !rows.terminated);
    if (Number.isNaN(timeS)) {
      this.passUntimed();
      return;
    }
    if (isShort) this.shortRows.add(rows.line);
    this.goodRows += 1;
    this.cellsAbove = rows.cellCount;
    if (time.newLocalMs !== null) {
      inputs.push({ type: 'date', timeS, localMs: time.newLocalMs });
      time.newLocalMs = null;
    }
    inputs.push(this.readSample(timeS));
    const event = this.events?.read();
    if (event) inputs.push({ type: 'crew', timeS, event });
  }

  /** Spelt out, because a loop over the names would make every store a slow look-up. */
  private readSample(timeS: number): Sample {
    const { columns } = this;
    const readings = {
      brake_pipe: columns.brake_pipe?.read(timeS),
      main_reservoir: columns.main_reservoir?.read(timeS),
      equalizing_reservoir: columns.equalizing_reservoir?.read(timeS),
      brake_cylinder: columns.brake_cylinder?.read(timeS),
      speed_kmh: columns.speed_kmh?.read(timeS),
      sensor_418: columns.sensor_418?.read(timeS),
      cab_signal: columns.cab_signal?.read(timeS),
      cab_active: columns.cab_active?.read(timeS),
    };
    return { type: 'sample', timeS, readings };
  }

  /** A logger that lost power leaves zeros, or half a row, to which it may join the next. */
  private leavesOut(): boolean {
    const { rows, damaged, header } = this;
    const isShort = rows.cellCount < this.neededCells;
    if (isZeroed(rows, header)) {
      if (rows.terminated) damaged.addZeroed(rows.line);
      else damaged.addLast(rows.line);
    } else if (!rows.terminated && (isShort || this.endsInStump())) {
      damaged.addLast(rows.line);
    } else if (this.isTwoRowsJoined()) {
      const fault = (): InputError =>
        rows.error(messages.tooManyCells(rows.cellCount, header.cells.length));
      if (!isCommentOrHeader(rows, header)) damaged.add(rows.line, fault);
    } else if (isShort && this.mayBeCut() && this.endsInStump()) {
      this.cutLine = rows.line;
      const fault = (): InputError =>
        rows.error(messages.tooFewCells(rows.cellCount, header.cells.length));
      if (!isCommentOrHeader(rows, header)) damaged.add(rows.line, fault);
    } else {
      return false;
    }
    return true;
  }

  /** Some files leave out the empty cells at the end of any row. */
  private mayBeCut(): boolean {
    return this.shortRows.count === 0 && this.rows.line > this.cutLine + 1;
  }

  private endsInStump(): boolean {
    const last = this.rows.cellCount - 1;
    return this.signalColumns.find(({ index }) => index === last)?.looksCut() ?? false;
  }

  private isTwoRowsJoined(): boolean {
    const { rows } = this;
    const { length } = this.header.cells;
    if (rows.cellCount <= length) return false;
    if (rows.hasCellFrom(length)) return true;
    // With an empty last column, the join shows only as a reading that has moved into it.
    const hasGrown = rows.cellCount > this.cellsAbove && this.neededCells < length;
    return hasGrown && !Number.isNaN(rows.number(length - 1));
  }

  private passUntimed(): void {
    const { rows, time } = this;
    if (time.isStray || isCommentOrHeader(rows, this.header)) return;
    if (isSummary(rows)) {
      this.summaries.add(rows.line);
      return;
    }
    const fault = (): InputError => unreadableTime(rows, time.column, time.firstLine);
    // A logger's message or the remains of a time. Readings with no time at all are another matter.
    if (
      rows.cellCount >= this.neededCells &&
      rows.hasCellFrom(1) &&
      !/\d/.test(rows.text(time.column.index))
    )
      throw fault();
    this.damaged.add(rows.line, fault);
  }
}
