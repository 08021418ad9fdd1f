import type { Pos } from '#shared/geometry.ts';
import { packCompound, unpackCompound } from '#shared/nbt/packed.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { describePlace, placeKey, readPlace, writePlace, type Placed } from '../world/placed.ts';
import type { TableSpec } from '../world/table.ts';

export interface StorageRecord extends Placed {
  readonly storage: string;
  /** The version of its storage when it was written. */
  readonly version: number;
  readonly data: Compound;
}

export function recordKey(storage: string, dimension: number, pos: Pos): string {
  return `${storage} ${placeKey(dimension, ...pos)}`;
}

export function inPositionOrder({ pos: a }: { pos: Pos }, { pos: b }: { pos: Pos }): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

export const STORAGES: TableSpec<StorageRecord> = {
  name: 'storages',
  key: ({ storage, dimension, pos }) => recordKey(storage, dimension, pos),
  write(writer, record) {
    writer.symbol(record.storage);
    writePlace(writer, record);
    writer.uint(record.version);
    packCompound(writer, record.data);
  },
  read(reader) {
    const storage = reader.symbol();
    const { dimension, pos } = readPlace(reader);
    return { storage, dimension, pos, version: reader.uint(), data: unpackCompound(reader) };
  },
  wording: {
    eventType: () => 'storage',
    describe({ before, after, row }, context) {
      const verb = after ? (before ? 'changed' : 'added') : 'removed';
      return { text: `${row.storage}: record ${verb}`, storage: row.storage, ...describePlace(row, context) };
    },
  },
};
