import type { ByteWriter } from '#shared/bytes.ts';
import { defineQueueRecords, SUBJECT } from '../history/kinds/queues.ts';
import type { Table, TableSpec } from '../world/table.ts';
import type { WorldState } from '../world/world-state.ts';
import { isAt, PlaceIndex, type Located } from './place-index.ts';
import { byOrder, writeLocation, type Queued } from './queued.ts';

interface BlockEvent extends Queued {
  /** The type of block that queued it. */
  readonly target: string;
  readonly type: number;
  readonly data: number;
}

function writeEvent(writer: ByteWriter, row: BlockEvent): void {
  writeLocation(writer, row);
  writer.symbol(row.target);
  writer.int(row.type);
  writer.int(row.data);
}

const BLOCK_EVENTS: TableSpec<BlockEvent> = {
  name: 'blockEvents',
  key: (row) => row.order,
  keyedByRecord: true,
  write(writer, row) {
    writer.uint(row.order);
    writeEvent(writer, row);
  },
  read: (reader) => ({
    order: reader.uint(),
    dimension: reader.uint(),
    x: reader.int(),
    y: reader.int(),
    z: reader.int(),
    target: reader.symbol(),
    type: reader.int(),
    data: reader.int(),
  }),
  fixedSize: defineQueueRecords<BlockEvent>({
    name: 'blockEvents',
    subject: (row) => row.target,
    first: (row) => row.type,
    second: (row) => row.data,
    build(order, record, type, data) {
      const { dimension, x, y, z } = record;
      return { order, dimension, x, y, z, target: record.name(SUBJECT), type, data };
    },
  }),
  digest: (writer, rows) => rows.forEach((row) => writeEvent(writer, row)),
};

/** A first-in, first-out queue that ignores a copy of an event that is still waiting. */
export class BlockEvents {
  private readonly world: WorldState;
  private readonly table: Table<BlockEvent>;
  private readonly byPlace = new PlaceIndex<BlockEvent>();

  constructor(world: WorldState) {
    this.world = world;
    this.table = world.addTable(BLOCK_EVENTS, this.byPlace);
  }

  get size(): number {
    return this.table.size;
  }

  queue({ dimension, x, y, z }: Located, target: string, type: number, data: number): void {
    for (let link = this.byPlace.candidates(x, y, z); link; link = link.next) {
      const { row } = link;
      if (isAt(row, dimension, x, y, z) && row.type === type && row.data === data && row.target === target)
        return;
    }
    this.table.put({ order: this.world.journal.next, dimension, x, y, z, target, type, data });
  }

  /** Oldest first. */
  waiting(): BlockEvent[] {
    return [...this.table.rows()].sort(byOrder);
  }

  finish(row: BlockEvent): void {
    this.table.delete(row.order);
  }
}
