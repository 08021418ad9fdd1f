// Block entities and entities lie in the imported chunks. These tables hold how they differ from that.
import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { packCompound, unpackCompound } from '#shared/nbt/packed.ts';
import { getString, tagsEqual, type Compound } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import type { RowChange } from '../history/kinds/rows.ts';
import type { WordingContext } from '../history/record-kind.ts';
import { describePlace, placeKey, readPlace, writePlace, type Placed } from './placed.ts';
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
  wording: {
    eventType: () => 'block.data',
    describe: (change, context) => ({
      text: wordData(change, context),
      ...describePlace(change.row, context),
    }),
    linkKey: ({ pos }) => `${pos} data`,
  },
};

export const ENTITIES: TableSpec<EntityRow> = {
  name: 'entities',
  key: ({ id }) => id,
  write(writer, row) {
    writer.text(row.id);
    writeNbtRow(writer, row);
  },
  read: (reader) => ({ id: reader.text(), ...readNbtRow(reader) }),
  wording: {
    eventType: () => 'entity',
    describe({ before, after, row }, context) {
      const nbt = after?.nbt ?? before?.nbt;
      // Of an imported one that was never edited, history has neither the type nor the place.
      if (!nbt) return { text: 'An imported entity removed' };
      const text = `${short(getString(nbt, 'id') ?? 'entity')} ${after?.nbt ? 'set' : 'removed'}`;
      return { text, ...describePlace(row, context) };
    },
  },
};

function wordData(change: RowChange<BlockEntityRow>, context: WordingContext): string {
  const { dimension, pos } = change.row;
  const [before, after] = [change.before, change.after].map((row) =>
    row ? row.nbt : context.importedData(dimension, pos),
  );
  const name = short(getString(after ?? before, 'id') ?? 'block');
  if (!before || !after) return `${name}: data ${after ? 'set' : 'removed'}`;
  const keys = [...new Set([...before.keys(), ...after.keys()])].filter((key) => {
    const old = before.get(key);
    return !old || !tagsEqual(old, after.get(key));
  });
  return `${name}: ${keys.join(', ')} changed`;
}
