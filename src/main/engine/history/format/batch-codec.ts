// A stored batch is its format's number, then its tables and attached objects, then its records' integers.
import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { UserError } from '#shared/errors.ts';
import type { EncodedBatch } from '../../ports.ts';
import { Batch } from '../batch.ts';
import { RecordCursor } from '../cursor.ts';
import { recordKindNamed, type RecordKind, type RecordView, type TablesByName } from '../record-kind.ts';
import type { RecordNumber } from '../records.ts';
import { decodeFields } from './fields.ts';
import { decodeFormat1 } from './format-1.ts';
import { HEAD, KIND_MASK, STRIDE } from './layout.ts';

const FORMAT = 2;

/** Encodes what needs the world's objects. `finishEncoding` does the rest, on any thread. */
export function encodeBatch(batch: Batch): EncodedBatch {
  const objects = new ByteWriter();
  const kinds: RecordKind[] = [];
  const writers: (((record: RecordView) => void) | null | undefined)[] = [];
  for (const record = RecordCursor.over(batch); record.next();) {
    const { kind } = record;
    if (writers[kind.id] === undefined) {
      kinds.push(kind);
      writers[kind.id] = kind.objectWriter?.(objects) ?? null;
    }
    writers[kind.id]?.(record);
  }

  const writer = new ByteWriter();
  // Format 1 has no number. It starts with its count of records, and nothing follows a count of 0.
  writer.uint(0);
  writer.uint(FORMAT);
  writer.uint(batch.count);
  writeList(writer, kinds, ({ name }) => writer.text(name));
  writeList(writer, batch.names.items, (name) => writer.text(name));
  writeList(writer, batch.lines.items, (source) => {
    writer.symbol(source.function);
    writer.uint(source.line);
  });
  writer.bytes(objects.finish());
  return {
    head: writer.finish(),
    fields: batch.fields.subarray(0, batch.count * STRIDE),
    kinds: kinds.map(({ id, placed, values }) => ({ id, placed, values })),
  };
}

export function decodeBatch(data: Uint8Array, start: RecordNumber, tables: TablesByName): Batch {
  const reader = new ByteReader(data);
  if (reader.uint() !== 0 || reader.done) return decodeFormat1(data, start, tables);
  const format = reader.uint();
  if (format !== FORMAT)
    throw new UserError(`The history is damaged: a batch has the unknown format ${format}`);
  const count = reader.uint();
  if (count > data.length) throw new UserError('The history is damaged: a batch ends too soon');

  const batch = new Batch(start, count);
  const kinds = readList(reader, () => recordKindNamed(reader.text()));
  readList(reader, () => batch.names.idOf(reader.text()));
  readList(reader, () => batch.lines.idOf({ function: reader.symbol(), line: reader.uint() }));
  const objects = new ByteReader(reader.bytes());
  decodeFields(reader, batch.fields.subarray(0, count * STRIDE), kinds);

  const readers: (((record: Batch) => void) | undefined)[] = [];
  for (const kind of kinds) readers[kind.id] = kind.objectReader?.(objects, tables);
  for (let at = 0; at < count * STRIDE; at += STRIDE) {
    const record = batch.addDecoded();
    readers[batch.fields[at + HEAD] & KIND_MASK]?.(record);
  }
  return batch;
}

function writeList<Item>(writer: ByteWriter, items: readonly Item[], write: (item: Item) => void): void {
  writer.uint(items.length);
  for (const item of items) write(item);
}

function readList<Item>(reader: ByteReader, read: () => Item): Item[] {
  const items: Item[] = [];
  for (let left = reader.uint(); left > 0; left--) items.push(read());
  return items;
}
