import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { biomeCell, PLAINS, type SectionBiomes } from '#shared/chunk.ts';
import { chunkOfKey, type ChunkPos } from '#shared/geometry.ts';
import type { ChunkCache } from './chunk-cache.ts';
import type { ChunkIndex } from './chunk-index.ts';
import { placeKey, readPlace, writePlace, type Placed } from './placed.ts';
import type { Table, TableSpec } from './table.ts';

/** A section whose biomes differ from the imported ones. `pos` is its lowest block. */
export interface BiomeRow extends Placed, SectionBiomes {}

export const BIOMES: TableSpec<BiomeRow> = {
  name: 'biomes',
  key: ({ dimension, pos }) => placeKey(dimension, ...pos),
  write(writer, row) {
    writePlace(writer, row);
    writeBiomes(writer, row);
  },
  read: (reader) => ({ ...readPlace(reader), ...readBiomes(reader) }),
};

export function writeBiomes(writer: ByteWriter, { palette, cells }: SectionBiomes): void {
  writer.symbol(palette.join(' '));
  writer.bytes(palette.length > 1 ? cells : new Uint8Array());
}

export function readBiomes(reader: ByteReader): SectionBiomes {
  const [palette, cells] = [reader.symbol().split(' '), reader.bytes()];
  return { palette, cells: palette.length > 1 ? Uint8Array.from(cells) : PLAINS.cells };
}

/** One dimension's biomes. */
export class Biomes {
  /** Where nothing says otherwise. */
  readonly usual: SectionBiomes;
  private readonly dimension: number;
  private readonly chunks: ChunkCache;
  private readonly table: Table<BiomeRow>;
  private readonly index: ChunkIndex<BiomeRow>;

  constructor(
    dimension: number,
    usual: SectionBiomes,
    chunks: ChunkCache,
    table: Table<BiomeRow>,
    index: ChunkIndex<BiomeRow>,
  ) {
    this.dimension = dimension;
    this.usual = usual;
    this.chunks = chunks;
    this.table = table;
    this.index = index;
  }

  get(x: number, y: number, z: number): string {
    const { palette, cells } = this.section(x >> 4, y >> 4, z >> 4) ?? this.usual;
    return palette[cells[biomeCell(x, y, z)]];
  }

  /** Undefined if it has none of its own. */
  section(sx: number, sy: number, sz: number): SectionBiomes | undefined {
    return this.table.get(this.keyOf(sx, sy, sz)) ?? this.chunks.imported(sx, sz).biomes.get(sy);
  }

  /** Takes the name of each cell. */
  setSection(sx: number, sy: number, sz: number, names: readonly string[]): void {
    const imported = this.chunks.imported(sx, sz).biomes.get(sy) ?? this.usual;
    if (names.every((name, cell) => name === imported.palette[imported.cells[cell]])) {
      this.table.delete(this.keyOf(sx, sy, sz));
    } else {
      const palette = [...new Set(names)];
      const cells = Uint8Array.from(names, (name) => palette.indexOf(name));
      this.table.put({ dimension: this.dimension, pos: [sx * 16, sy * 16, sz * 16], palette, cells });
    }
  }

  /** By section y. */
  inChunk(cx: number, cz: number): ReadonlyMap<number, SectionBiomes> {
    const imported = this.chunks.imported(cx, cz).biomes;
    const rows = [...this.index.in(this.dimension, cx, cz)].sort((a, b) => a.pos[1] - b.pos[1]);
    return rows.length === 0
      ? imported
      : new Map([...imported, ...rows.map((row) => [row.pos[1] >> 4, row] as const)]);
  }

  changedChunks(): ChunkPos[] {
    return [...this.index.chunks(this.dimension).keys()].map(chunkOfKey);
  }

  private keyOf(sx: number, sy: number, sz: number): string {
    return placeKey(this.dimension, sx * 16, sy * 16, sz * 16);
  }
}
