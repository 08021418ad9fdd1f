import { chunkKey } from '#shared/geometry.ts';
import type { Placed } from './placed.ts';
import type { RowIndex } from './table.ts';

const NONE: ReadonlySet<never> = new Set();

/** Finds a table's rows by the chunk that they lie in, without loading it. */
export class ChunkIndex<Row extends Placed> implements RowIndex<Row> {
  /** Called with each row that comes or goes. */
  watcher: ((row: Row) => void) | undefined;
  private readonly dimensions: Map<number, Set<Row>>[] = [];

  add(row: Row): void {
    const chunks = this.chunks(row.dimension);
    const key = keyOf(row);
    chunks.set(key, (chunks.get(key) ?? new Set<Row>()).add(row));
    this.watcher?.(row);
  }

  remove(row: Row): void {
    const chunks = this.chunks(row.dimension);
    const rows = chunks.get(keyOf(row));
    if (rows?.delete(row) && rows.size === 0) chunks.delete(keyOf(row));
    this.watcher?.(row);
  }

  in(dimension: number, cx: number, cz: number): ReadonlySet<Row> {
    return this.chunks(dimension).get(chunkKey(cx, cz)) ?? NONE;
  }

  /** The chunks that hold rows, by `chunkKey`. */
  chunks(dimension: number): Map<number, Set<Row>> {
    return (this.dimensions[dimension] ??= new Map());
  }
}

function keyOf({ pos }: Placed): number {
  return chunkKey(pos[0] >> 4, pos[2] >> 4);
}
