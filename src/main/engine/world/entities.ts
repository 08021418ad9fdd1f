import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { getList, numberOf, type Compound } from '#shared/nbt/tag.ts';
import type { ChunkCache } from './chunk-cache.ts';
import type { ChunkIndex } from './chunk-index.ts';
import type { EntityRow } from './nbt-rows.ts';
import type { Table } from './table.ts';

export interface EntityEntry {
  readonly id: string;
  readonly nbt: Compound;
}

/** An imported entity's id says where to find it: dimension, chunk, and place in the chunk's list. */
const IMPORTED_ID = /^e(\d+)_(-?\d+)_(-?\d+)_(\d+)$/;

export function importedId(dimension: number, cx: number, cz: number, place: number): string {
  return `e${dimension}_${cx}_${cz}_${place}`;
}

/** Undefined unless it is the id of an imported entity. */
export function homeOf(id: string): [dimension: number, cx: number, cz: number] | undefined {
  const found = IMPORTED_ID.exec(id);
  return found ? [Number(found[1]), Number(found[2]), Number(found[3])] : undefined;
}

export function positionOf(entity: Compound): Pos {
  const [x = 0, y = 0, z = 0] = getList(entity, 'Pos').map(numberOf);
  return [x, y, z];
}

/** One dimension's entities as compounds: those in its imported chunks, and the editor's changes to them. */
export class StoredEntities {
  private readonly dimension: number;
  private readonly chunks: ChunkCache;
  private readonly table: Table<EntityRow>;
  private readonly index: ChunkIndex<EntityRow>;

  constructor(dimension: number, chunks: ChunkCache, table: Table<EntityRow>, index: ChunkIndex<EntityRow>) {
    this.dimension = dimension;
    this.chunks = chunks;
    this.table = table;
    this.index = index;
  }

  get(id: string): Compound | undefined {
    const row = this.table.get(id);
    if (row) return row.dimension === this.dimension ? row.nbt : undefined;
    return this.imported(id)?.nbt;
  }

  isEdited(id: string): boolean {
    return this.table.get(id) !== undefined;
  }

  /** Adds or replaces an entity. A new one takes its id from `World.allocateId`. */
  set(id: string, nbt: Compound): void {
    const [x, y, z] = positionOf(nbt).map(Math.floor);
    if (![x, y, z].every(Number.isSafeInteger)) throw new UserError("An entity's Pos must be three numbers");
    this.table.put({ id, dimension: this.dimension, pos: [x, y, z], nbt });
  }

  remove(id: string): boolean {
    if (!this.get(id)) return false;
    const home = this.imported(id)?.home;
    if (home) this.table.put({ id, dimension: this.dimension, pos: home, nbt: undefined });
    else this.table.delete(id);
    return true;
  }

  inChunk(cx: number, cz: number): EntityEntry[] {
    const imported = this.chunks
      .imported(cx, cz)
      .entities.map((nbt, place) => ({ id: importedId(this.dimension, cx, cz, place), nbt }))
      .filter(({ id }) => !this.table.get(id));
    const edited = [...this.index.in(this.dimension, cx, cz)]
      .flatMap(({ id, nbt }) => (nbt ? [{ id, nbt }] : []))
      .sort((a, b) => (a.id < b.id ? -1 : 1));
    return [...imported, ...edited];
  }

  /** A position in each chunk whose entities have changed, those that one has left included. */
  changedPlaces(): Pos[] {
    return [...this.table.rows()]
      .filter(({ dimension }) => dimension === this.dimension)
      .flatMap(({ id, pos }) => [pos, this.imported(id)?.home ?? pos]);
  }

  private imported(id: string): { nbt: Compound; home: Pos } | undefined {
    const [dimension, cx, cz, place] = IMPORTED_ID.exec(id)?.slice(1).map(Number) ?? [];
    const nbt = dimension === this.dimension ? this.chunks.imported(cx, cz).entities.at(place) : undefined;
    return nbt && { nbt, home: [cx * 16, 0, cz * 16] };
  }
}
