import { chunkKey } from '#shared/geometry.ts';
import type { Located } from './place-index.ts';

/** Groups rows by chunk when first asked, so that the simulation does not pay for what only exports need. */
export class ChunkGroups<Row extends Located> {
  private readonly rows: () => Iterable<Row>;
  private groups: Map<number, Row[]> | undefined = undefined;

  constructor(rows: () => Iterable<Row>) {
    this.rows = rows;
  }

  invalidate(): void {
    this.groups = undefined;
  }

  in(dimension: number, cx: number, cz: number): Row[] {
    this.groups ??= Map.groupBy(this.rows(), ({ x, z }) => chunkKey(x >> 4, z >> 4));
    return this.groups.get(chunkKey(cx, cz))?.filter((row) => row.dimension === dimension) ?? [];
  }
}
