// The rows of ticking block entities, and how they are stored.
import type { BlockStates, StateId } from '#shared/blocks/states.ts';
import { defineQueueRecords, SUBJECT } from '../history/kinds/queues.ts';
import type { TableSpec } from '../world/table.ts';
import { writeLocation, type Queued } from './queued.ts';

/** The `due` of a block entity that keeps its place in the order, but has nothing to do until it is started again. */
export const IDLE = 0x7fff_ffff;

/** A ticking block entity. What changes too often to be kept as NBT is kept here, and `liveData` adds it. */
export interface TickingBlockEntity extends Queued {
  /** The first tick in which it has anything to do: the end of a hopper's cooldown, or of a block's move. */
  readonly due: number;
  /** The block that it carries, if any. */
  readonly cargo: StateId;
  /** Bits that mean what its behaviour says they mean. */
  readonly mode: number;
}

const NAME = 'tickers';

const RECORDS = defineQueueRecords<TickingBlockEntity>({
  name: NAME,
  subject: (row) => row.cargo,
  first: (row) => row.due,
  second: (row) => row.mode,
  build: (order, record, due, mode) => {
    const { dimension, x, y, z } = record;
    return { order, dimension, x, y, z, due, cargo: record.value(SUBJECT), mode };
  },
});

export function tickingTableSpec(states: BlockStates): TableSpec<TickingBlockEntity> {
  return {
    name: NAME,
    fixedSize: RECORDS,
    key: (row) => row.order,
    keyedByRecord: true,
    write(writer, row) {
      writer.uint(row.order);
      writeLocation(writer, row);
      writer.int(row.due);
      writer.uint(row.cargo);
      writer.uint(row.mode);
    },
    read: (reader) => ({
      order: reader.uint(),
      dimension: reader.uint(),
      x: reader.int(),
      y: reader.int(),
      z: reader.int(),
      due: reader.int(),
      cargo: reader.uint(),
      mode: reader.uint(),
    }),
    digest(writer, rows, tick) {
      for (const row of rows) {
        writeLocation(writer, row);
        writer.uint(row.due === IDLE ? 0 : Math.max(row.due - tick, 1));
        writer.symbol(states.get(row.cargo).text);
        writer.uint(row.mode);
      }
    },
  };
}
