import type { ChunkPos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Table, TableSpec } from './table.ts';
import type { WorldState } from './world-state.ts';

/** A bit for each chunk of one region, so that pruning a large world takes few rows. */
interface RegionRow {
  readonly dimension: number;
  readonly rx: number;
  readonly rz: number;
  readonly bits: Uint8Array;
}

const REGION_CHUNKS = 1024;
const keyOf = (dimension: number, rx: number, rz: number): string => `${dimension} ${rx} ${rz}`;
const slotOf = (cx: number, cz: number): number => ((cz & 31) << 5) | (cx & 31);
const isSet = (bits: Uint8Array, slot: number): boolean => (bits[slot >> 3] & (1 << (slot & 7))) !== 0;

export const DELETED_CHUNKS: TableSpec<RegionRow> = {
  name: 'deletedChunks',
  key: ({ dimension, rx, rz }) => keyOf(dimension, rx, rz),
  write(writer, { dimension, rx, rz, bits }) {
    writer.uint(dimension);
    writer.int(rx);
    writer.int(rz);
    writer.bytes(bits);
  },
  read: (reader) => ({
    dimension: reader.uint(),
    rx: reader.int(),
    rz: reader.int(),
    bits: Uint8Array.from(reader.bytes()),
  }),
};

/** The chunks that the game is to generate again. What they held is only hidden, so deleting them decodes nothing. */
export class DeletedChunks {
  /** Told the dimension, through a replay or a reopen too. */
  readonly changed = new Listeners<number>();
  private readonly table: Table<RegionRow>;

  constructor(world: WorldState) {
    const tell = ({ dimension }: RegionRow): void => this.changed.emit(dimension);
    this.table = world.addTable(DELETED_CHUNKS, { add: tell, remove: tell });
  }

  has(dimension: number, cx: number, cz: number): boolean {
    const row = this.table.size > 0 ? this.table.get(keyOf(dimension, cx >> 5, cz >> 5)) : undefined;
    return row !== undefined && isSet(row.bits, slotOf(cx, cz));
  }

  *list(dimension: number): Generator<ChunkPos> {
    for (const row of this.table.rows()) {
      for (let slot = 0; row.dimension === dimension && slot < REGION_CHUNKS; slot++) {
        if (isSet(row.bits, slot)) yield [row.rx * 32 + (slot & 31), row.rz * 32 + (slot >> 5)];
      }
    }
  }

  mark(dimension: number, chunks: readonly ChunkPos[], deleted: boolean): void {
    for (const [key, members] of Map.groupBy(chunks, ([cx, cz]) => keyOf(dimension, cx >> 5, cz >> 5))) {
      const bits = this.table.get(key)?.bits.slice() ?? new Uint8Array(REGION_CHUNKS / 8);
      for (const slot of members.map((at) => slotOf(...at))) {
        if (isSet(bits, slot) !== deleted) bits[slot >> 3] ^= 1 << (slot & 7);
      }
      if (bits.some(Boolean))
        this.table.put({ dimension, rx: members[0][0] >> 5, rz: members[0][1] >> 5, bits });
      else this.table.delete(key);
    }
  }
}
