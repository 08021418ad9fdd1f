import type { ByteWriter } from '#shared/bytes.ts';
import { recordRow, type RecordedRows, type RowRecorder } from '../history/kinds/rows.ts';
import type { RowKey, StateStore } from '../ports.ts';
import { RowLog } from './row-log.ts';
import { newRowMap, type RowMap } from './row-map.ts';

/**
 * Kept in step with a table through edits, replays and reloads alike. A summary changes keys in any order, so a row
 * may be added while the one whose place it takes, under another key, is still there.
 */
export interface RowIndex<Row> {
  add(row: Row): void;
  remove(row: Row): void;
}

export interface TableSpec<Row> extends RecordedRows<Row> {
  /** Stands in for `write` in the hash, for rows that hold record numbers, state ids or absolute ticks. */
  digest?(writer: ByteWriter, rows: Row[], tick: number): void;
}

/** What the world needs of every table, to store and hash it. */
export interface WorldTable {
  /** Stored in project files, so it never changes. */
  readonly name: string;
  readonly size: number;
  /** Drops what is in memory, pending changes included. */
  load(store: StateStore): void;
  /** Returns the keys that may have changed. */
  save(store: StateStore): RowKey[];
  digest(writer: ByteWriter, tick: number): void;
}

/**
 * All state other than blocks is rows in tables, which is what makes it rewind, persist and hash.
 * Rows are never changed in place: put a copy.
 */
export class Table<Row> implements WorldTable {
  readonly spec: TableSpec<Row>;
  readonly fixedSize: TableSpec<Row>['fixedSize'];
  private readonly journal: RowRecorder;
  private readonly index: RowIndex<Row> | undefined;
  private readonly byKey: RowMap<Row>;
  private readonly log: RowLog<Row>;

  constructor(spec: TableSpec<Row>, journal: RowRecorder, index?: RowIndex<Row>) {
    this.spec = spec;
    this.fixedSize = spec.fixedSize;
    this.journal = journal;
    this.index = index;
    this.byKey = newRowMap(spec);
    this.log = new RowLog(spec, this.byKey);
  }

  get name(): string {
    return this.spec.name;
  }

  get size(): number {
    return this.byKey.size;
  }

  get(key: RowKey): Row | undefined {
    return this.byKey.get(key);
  }

  /** In no order that may be relied on: it differs after a rewind or a reopen. */
  rows(): IterableIterator<Row> {
    return this.byKey.values();
  }

  put(row: Row): void {
    this.record(this.restore(this.spec.key(row), row), row);
  }

  delete(key: RowKey): boolean {
    const before = this.restore(key, undefined);
    if (before !== undefined) this.record(before, undefined);
    return before !== undefined;
  }

  /** Writes without recording, for replay. Returns the row that was there. */
  restore(key: RowKey, row: Row | undefined): Row | undefined {
    const before = this.byKey.get(key);
    if (before === row) return before;
    if (before !== undefined) this.index?.remove(before);
    if (row === undefined) {
      this.byKey.delete(key);
    } else {
      this.byKey.set(key, row);
      this.index?.add(row);
    }
    this.log.note(key);
    return before;
  }

  /** Has a row saved again, for an owner that changes it in place and records that itself. */
  touch(key: RowKey): void {
    this.log.note(key);
  }

  load(store: StateStore): void {
    this.log.load(store, (key, row) => this.restore(key, row));
  }

  save(store: StateStore): RowKey[] {
    return this.log.save(store);
  }

  digest(writer: ByteWriter, tick: number): void {
    const entries: [RowKey, Row][] = [];
    this.byKey.forEach((row, key) => entries.push([key, row]));
    const rows = entries.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
    if (this.spec.digest) this.spec.digest(writer, rows, tick);
    else for (const row of rows) this.spec.write(writer, row);
  }

  private record(before: Row | undefined, after: Row | undefined): void {
    const fixedSize = this.fixedSize?.write(this.journal, before, after);
    if (fixedSize) fixedSize.attach(this);
    else recordRow(this.journal, this, before, after);
  }
}
