import { ByteWriter, type ByteReader } from '#shared/bytes.ts';
import { UserError } from '#shared/errors.ts';
import type { RowKey } from '../../ports.ts';
import type { RowCodec } from '../../world/row-log.ts';
import { newRowMap, type RowMap } from '../../world/row-map.ts';
import {
  defineRecordKind,
  tableNamed,
  type EventDescription,
  type NetChanges,
  type RecordBuilder,
  type RecordKind,
  type RecordOutput,
  type RecordView,
  type TablesByName,
  type WordingContext,
} from '../record-kind.ts';
import type { RecordNumber } from '../records.ts';

export interface RowChange<Row> {
  readonly before: Row | undefined;
  readonly after: Row | undefined;
  /** As it is after the change, or as it was if it has gone. */
  readonly row: Row;
}

/** How the changes of a table's rows show in the debugger. Each part is as in `RecordKindSpec`. */
interface RowWording<Row> {
  eventType?(before: Row | undefined, after: Row | undefined, record: RecordView): string | undefined;
  describe?(change: RowChange<Row>, context: WordingContext, type: string): EventDescription;
  linkKey?(row: Row): string;
  readonly origin?: string;
}

type Side = 'before' | 'after';

/** Where a table's records go: the journal, or something that adds to it. Fixed-size records need `next`. */
export type RowRecorder = RecordOutput & { readonly next?: RecordNumber };

/** Records a table's changes as integers, with a kind of their own that otherwise behaves as `ROW`. */
export interface FixedSizeRecords<Row> {
  /** Undefined for a change that does not fit, which is then recorded as a `ROW`. */
  write(journal: RowRecorder, before: Row | undefined, after: Row | undefined): RecordBuilder | undefined;
  key(record: RecordView): RowKey;
  read(record: RecordView, side: Side): Row | undefined;
}

export interface RecordedRows<Row> extends RowCodec<Row> {
  /** Without it, the table's changes are left out of the event list. */
  readonly wording?: RowWording<Row>;
  readonly fixedSize?: FixedSizeRecords<Row>;
}

/** What a record needs of its table. */
export interface RowTable<Row> {
  readonly spec: RecordedRows<Row>;
  /** The spec's. Specs differ in shape, which makes reading it from them slow. */
  readonly fixedSize: FixedSizeRecords<Row> | undefined;
  get(key: RowKey): Row | undefined;
  restore(key: RowKey, row: Row | undefined): unknown;
}

// The record's objects. A fixed-size record has only the first.
const TABLE = 0;
const BEFORE = 1;
const AFTER = 2;

// How a row is stored. Higher numbers refer to a row that was put earlier in the batch.
const NO_ROW = 0;
const WHOLE_ROW = 1;

class NetRows implements NetChanges {
  private readonly tables = new Map<RowTable<unknown>, RowMap<{ before: unknown; after: unknown }>>();

  get size(): number {
    return this.tables.values().reduce((size, rows) => size + rows.size, 0);
  }

  add(record: RecordView): void {
    const table = tableOf(record);
    const after = rowAt(record, 'after');
    let rows = this.tables.get(table);
    if (!rows) this.tables.set(table, (rows = newRowMap(table.spec)));
    const key = keyOf(record, table);
    const change = rows.get(key);
    if (!change) rows.set(key, { before: rowAt(record, 'before'), after });
    else if (change.before === after) rows.delete(key);
    else change.after = after;
  }

  writeTo(output: RecordOutput): void {
    for (const [table, rows] of this.tables)
      for (const { before, after } of rows.values()) recordRow(output, table, before, after);
  }
}

export const ROW: RecordKind = defineRecordKind({
  name: 'row',
  objectWriter: rowWriter,
  objectReader: rowReader,
  change: {
    Net: NetRows,
    replay(record, _world, heading) {
      const table = tableOf(record);
      const row = rowAt(record, heading === 'forwards' ? 'after' : 'before');
      table.restore(keyOf(record, table), row);
    },
    fits(record, _world, heading) {
      const table = tableOf(record);
      const expected = rowAt(record, heading === 'forwards' ? 'before' : 'after');
      return sameRow(table.spec, table.get(keyOf(record, table)), expected);
    },
  },
  eventType: (record) =>
    wordingOf(record)?.eventType?.(rowAt(record, 'before'), rowAt(record, 'after'), record),
  describe: (record, context, type) =>
    wordingOf(record)?.describe?.(changeIn(record), context, type) ?? {
      text: `${tableOf(record).spec.name} changed`,
    },
  linkKey: (record) => wordingOf(record)?.linkKey?.(rowOf(record)),
  origin: (record) => wordingOf(record)?.origin,
});

export function recordRow<Row>(
  output: RecordOutput,
  table: RowTable<Row>,
  before: Row | undefined,
  after: Row | undefined,
): void {
  output.add(ROW).attach(table).attach(before).attach(after);
}

/** Undefined unless the record changes a row of this table. */
export function rowChange<Row>(
  record: RecordView | undefined,
  table: RowCodec<Row>,
): RowChange<Row> | undefined {
  if (!record || record.kind.change !== ROW.change || tableOf(record).spec.name !== table.name)
    return undefined;
  return changeIn(record) as RowChange<Row>;
}

function tableOf(record: RecordView): RowTable<unknown> {
  return record.object(TABLE) as RowTable<unknown>;
}

function wordingOf(record: RecordView): RowWording<unknown> | undefined {
  return tableOf(record).spec.wording;
}

function rowAt(record: RecordView, side: Side): unknown {
  if (record.kind === ROW) return record.object(side === 'before' ? BEFORE : AFTER);
  return tableOf(record).fixedSize?.read(record, side);
}

function keyOf(record: RecordView, table: RowTable<unknown>): RowKey {
  if (record.kind !== ROW && table.fixedSize) return table.fixedSize.key(record);
  return table.spec.key(record.object(AFTER) ?? record.object(BEFORE));
}

function rowOf(record: RecordView): unknown {
  return rowAt(record, 'after') ?? rowAt(record, 'before');
}

function changeIn(record: RecordView): RowChange<unknown> {
  return { before: rowAt(record, 'before'), after: rowAt(record, 'after'), row: rowOf(record) };
}

function sameRow(codec: RowCodec<unknown>, ...rows: [unknown, unknown]): boolean {
  const [a, b] = rows.map((row) => {
    const writer = new ByteWriter(64);
    if (row !== undefined) codec.write(writer, row);
    return writer.finish().join();
  });
  return a === b;
}

/** The rows put so far in a batch. They are hashed only once one is looked for, which in a bulk of new rows is never. */
class PutRows {
  private readonly rows: unknown[] = [];
  private readonly places = new Map<unknown, number>();
  private hashed = 0;

  add(row: unknown): void {
    this.rows.push(row);
  }

  /** 1 for the last that was put, and 0 for a row that was not. */
  distanceTo(row: unknown): number {
    const { rows, places } = this;
    if (rows.length === 0) return 0;
    for (; this.hashed < rows.length; this.hashed++) places.set(rows[this.hashed], this.hashed);
    return rows.length - (places.get(row) ?? rows.length);
  }
}

function rowWriter(writer: ByteWriter): (record: RecordView) => void {
  const put = new PutRows();
  return (record) => {
    const { spec } = tableOf(record);
    const before = record.object(BEFORE);
    const after = record.object(AFTER);
    const form = before === undefined ? NO_ROW : WHOLE_ROW + put.distanceTo(before);
    writer.symbol(spec.name);
    writer.uint(2 * form + (after === undefined ? NO_ROW : WHOLE_ROW));
    if (form === WHOLE_ROW) spec.write(writer, before);
    if (after === undefined) return;
    spec.write(writer, after);
    put.add(after);
  };
}

function rowReader(reader: ByteReader, tables: TablesByName): (record: RecordBuilder) => void {
  const put: unknown[] = [];
  return (record) => {
    const table = tableNamed<RowTable<unknown>>(tables, reader.symbol());
    const forms = reader.uint();
    const form = forms >>> 1;
    let before: unknown;
    if (form !== NO_ROW) before = form === WHOLE_ROW ? table.spec.read(reader) : put.at(WHOLE_ROW - form);
    const after = forms & WHOLE_ROW ? table.spec.read(reader) : undefined;
    if (before === undefined && (form !== NO_ROW || after === undefined))
      throw new UserError('The history is damaged: a record refers to a row that is not there');
    if (after !== undefined) put.push(after);
    record.attach(table).attach(before).attach(after);
  };
}
