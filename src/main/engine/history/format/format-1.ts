// Reads the batches that release 0.1.0 wrote. They stay in a project as they are.
import { ByteReader } from '#shared/bytes.ts';
import { UserError } from '#shared/errors.ts';
import { Batch } from '../batch.ts';
import { BLOCK, SECTION } from '../kinds/blocks.ts';
import { EVENT } from '../kinds/events.ts';
import { ROW, type RowTable } from '../kinds/rows.ts';
import { STEPS } from '../kinds/steps.ts';
import { tableNamed, type TablesByName } from '../record-kind.ts';
import { NO_CAUSE, type RecordNumber } from '../records.ts';

const { input, schedule, blockTick, fluidTick, blockEvent, blockEntity, listener } = STEPS;
/** By their stored numbers. */
const KINDS = [
  BLOCK,
  SECTION,
  ROW,
  EVENT,
  input,
  schedule,
  blockTick,
  fluidTick,
  blockEvent,
  blockEntity,
  listener,
];

// A record starts with its kind's number and these flags.
const KIND_MASK = 15;
const SAME_CAUSE = 16;
const HAS_BEFORE = 32;
const HAS_AFTER = 64;
const NEW_DIMENSION = 32;
const IS_NEAR = 64;

export function decodeFormat1(data: Uint8Array, start: RecordNumber, tables: TablesByName): Batch {
  const reader = new ByteReader(data);
  const count = reader.uint();
  const batch = new Batch(start, Math.min(count, data.length));
  const rowsPut = new Map<number, unknown>();
  let [dimension, x, y, z, tick, distance] = [0, 0, 0, 0, 0, 0];

  function readRow(head: number, index: number): void {
    const table = tableNamed<RowTable<unknown>>(tables, reader.symbol());
    let before: unknown;
    if (head & HAS_BEFORE) {
      const back = reader.uint();
      before = back === 0 ? table.spec.read(reader) : rowsPut.get(index - back);
      if (before === undefined)
        throw new UserError('The history is damaged: a record refers to a row that is not there');
    }
    const after = head & HAS_AFTER ? table.spec.read(reader) : undefined;
    if (after !== undefined) rowsPut.set(index, after);
    batch.attach(table).attach(before).attach(after);
  }

  function readPlace(head: number): void {
    if (head & NEW_DIMENSION) dimension = reader.uint();
    if (head & IS_NEAR) {
      // Three digits in base 5, for steps from -2 to 2.
      const packed = reader.uint();
      x += Math.floor(packed / 25) - 2;
      y += (Math.floor(packed / 5) % 5) - 2;
      z += (packed % 5) - 2;
    } else {
      x += reader.int();
      y += reader.int();
      z += reader.int();
    }
    batch.at(dimension, x, y, z);
  }

  for (let index = 0; index < count; index++) {
    const head = reader.uint();
    const kind = KINDS.at(head & KIND_MASK);
    if (!kind) throw new UserError('The history is damaged: a record has no kind');
    distance = head & SAME_CAUSE ? distance + 1 : reader.uint();
    batch.add(kind, distance === 0 ? NO_CAUSE : batch.end - distance);
    if (kind.placed) readPlace(head);

    if (kind === ROW) readRow(head, index);
    else if (kind === EVENT) batch.attach(JSON.parse(reader.symbol()));
    else if (kind === SECTION) batch.attach(reader.bytes()).attach(reader.bytes());
    else if (kind === BLOCK) batch.values(reader.uint(), reader.uint());
    else {
      tick += reader.uint();
      batch.values(tick, reader.uint());
    }
  }
  return batch;
}
