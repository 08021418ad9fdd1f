// Queues make about two in five of a circuit's records, so their rows are recorded as integers and not as objects.
import type { Queued } from '../../ticking/queued.ts';
import { defineRecordKind, tableNamed, type RecordView } from '../record-kind.ts';
import type { RecordNumber } from '../records.ts';
import { ROW, type FixedSizeRecords } from './rows.ts';

/** Besides its place and its order, a queue's row is a text or a number, and two integers. */
interface QueueSpec<Row> {
  /** The table's, and the kind's. */
  readonly name: string;
  /** `build` finds it as the record's name or value at `SUBJECT`. */
  subject(row: Row): string | number;
  /** Stored as a difference from the previous row's, which suits a tick. */
  first(row: Row): number;
  second(row: Row): number;
  build(order: RecordNumber, record: RecordView, first: number, second: number): Row;
}

// The record's values.
/** Twice the distance back to the row's `order`, plus 1 if the row is removed. */
const AGE = 0;
export const SUBJECT = 1;
const FIRST = 2;
const SECOND = 3;

export function defineQueueRecords<Row extends Queued>(spec: QueueSpec<Row>): FixedSizeRecords<Row> {
  const kind = defineRecordKind({
    ...ROW,
    name: spec.name,
    placed: true,
    values: ['unsigned', 'unsigned', 'delta', 'signed'],
    objectWriter: undefined,
    objectReader(_reader, tables) {
      const table = tableNamed(tables, spec.name);
      return (record) => record.attach(table);
    },
  });

  return {
    write(journal, before, after) {
      const row = before ?? after;
      const { next } = journal;
      if (!row || (before && after) || next === undefined) return undefined;
      const age = 2 * (next - row.order) + (before ? 1 : 0);
      const first = spec.first(row);
      const second = spec.second(row);
      if (age < 0 || (age | 0) !== age || (first | 0) !== first || (second | 0) !== second) return undefined;
      const record = journal.add(kind).at(row.dimension, row.x, row.y, row.z);
      const subject = spec.subject(row);
      return record.values(
        age,
        typeof subject === 'number' ? subject : record.nameId(subject),
        first,
        second,
      );
    },
    key: orderOf,
    read(record, side) {
      if ((record.value(AGE) & 1) !== (side === 'before' ? 1 : 0)) return undefined;
      return spec.build(orderOf(record), record, record.value(FIRST), record.value(SECOND));
    },
  };
}

function orderOf(record: RecordView): RecordNumber {
  return record.number - (record.value(AGE) >> 1);
}
