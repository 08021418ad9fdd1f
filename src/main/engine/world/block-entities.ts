import type { BlockEntity } from '#shared/chunk.ts';
import { compoundsEqual, type Compound } from '#shared/nbt/tag.ts';
import type { ChunkCache } from './chunk-cache.ts';
import type { ChunkIndex } from './chunk-index.ts';
import type { BlockEntityRow } from './nbt-rows.ts';
import { placeKey } from './placed.ts';
import type { Table } from './table.ts';

interface BlockEntityListener {
  noteBlockEntity(dimension: number, x: number, y: number, z: number, before: Compound | undefined): void;
}

const importedByCell = new WeakMap<readonly BlockEntity[], Map<number, Compound>>();

/** One dimension's block entities. Their NBT has an `id`, but no coordinates. */
export class BlockEntities {
  private readonly dimension: number;
  private readonly chunks: ChunkCache;
  private readonly table: Table<BlockEntityRow>;
  private readonly index: ChunkIndex<BlockEntityRow>;
  private readonly events: BlockEntityListener;

  constructor(
    dimension: number,
    chunks: ChunkCache,
    table: Table<BlockEntityRow>,
    index: ChunkIndex<BlockEntityRow>,
    events: BlockEntityListener,
  ) {
    this.dimension = dimension;
    this.chunks = chunks;
    this.table = table;
    this.index = index;
    this.events = events;
  }

  get(x: number, y: number, z: number): Compound | undefined {
    const row = this.table.get(placeKey(this.dimension, x, y, z));
    return row ? row.nbt : this.imported(x, y, z);
  }

  /** Undefined removes it. Returns whether anything changed. */
  set(x: number, y: number, z: number, nbt: Compound | undefined): boolean {
    const before = this.get(x, y, z);
    if (compoundsEqual(nbt, before)) return false;
    if (compoundsEqual(nbt, this.imported(x, y, z))) this.table.delete(placeKey(this.dimension, x, y, z));
    else this.table.put({ dimension: this.dimension, pos: [x, y, z], nbt });
    this.events.noteBlockEntity(this.dimension, x, y, z, before);
    return true;
  }

  /** The imported ones in their order, then the others by position. */
  inChunk(cx: number, cz: number): readonly BlockEntity[] {
    const imported = this.chunks.imported(cx, cz).blockEntities;
    const rows = this.index.in(this.dimension, cx, cz);
    if (rows.size === 0) return imported;

    const found = new Map(imported.map((entity) => [cellOf(...entity.pos), entity]));
    for (const { pos, nbt } of [...rows].sort((a, b) => cellOf(...a.pos) - cellOf(...b.pos))) {
      if (nbt) found.set(cellOf(...pos), { pos, nbt });
      else found.delete(cellOf(...pos));
    }
    return [...found.values()];
  }

  imported(x: number, y: number, z: number): Compound | undefined {
    const list = this.chunks.imported(x >> 4, z >> 4).blockEntities;
    if (list.length === 0) return undefined;
    let byCell = importedByCell.get(list);
    if (!byCell)
      importedByCell.set(list, (byCell = new Map(list.map(({ pos, nbt }) => [cellOf(...pos), nbt]))));
    return byCell.get(cellOf(x, y, z));
  }
}

function cellOf(x: number, y: number, z: number): number {
  return (y << 8) | ((z & 15) << 4) | (x & 15);
}
