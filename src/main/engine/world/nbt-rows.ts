// Block entities and entities lie in the imported chunks. These tables hold how they differ from that.
import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { packCompound, unpackCompound } from '#shared/nbt/packed.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { placeKey, readPlace, writePlace, type Placed } from './placed.ts';
import type { TableSpec } from './table.ts';

export interface BlockEntityRow extends Placed {
  /** Undefined where an imported one has been removed. */
  readonly nbt: Compound | undefined;
}

export interface EntityRow extends BlockEntityRow {
  readonly id: string;
}

function writeNbtRow(writer: ByteWriter, row: BlockEntityRow): void {
  writePlace(writer, row);
  writer.uint(row.nbt ? 1 : 0);
  if (row.nbt) packCompound(writer, row.nbt);
}

function readNbtRow(reader: ByteReader): BlockEntityRow {
  const { dimension, pos } = readPlace(reader);
  return { dimension, pos, nbt: reader.uint() ? unpackCompound(reader) : undefined };
}

export const BLOCK_ENTITIES: TableSpec<BlockEntityRow> = {
  name: 'blockEntities',
  key: ({ dimension, pos }) => placeKey(dimension, pos[0], pos[1], pos[2]),
  write: writeNbtRow,
  read: readNbtRow,
};

export const ENTITIES: TableSpec<EntityRow> = {
  name: 'entities',
  key: ({ id }) => id,
  write(writer, row) {
    writer.text(row.id);
    writeNbtRow(writer, row);
  },
  read: (reader) => ({ id: reader.text(), ...readNbtRow(reader) }),
};
