import type { FigureLook } from '#shared/api/figures.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { catching } from '#shared/errors.ts';
import { chunkKey, type ChunkPos, type Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Level } from '../../../engine/world/level.ts';
import { convertEntity } from '../../../formats/conversion/convert.ts';
import type { Entity } from '../../../game/entities/entity.ts';
import type { EntityTable } from '../../../game/entities/table/entity-table.ts';
import { handlesOf } from '../../../game/entities/table/stored-entities.ts';
import { readQuickly } from '../reading.ts';
import { blockLook } from './block-looks.ts';

const FLATTENED = dataVersionOf('1.13');

interface BlockFigure {
  readonly id: string;
  readonly pos: Pos;
  readonly state: number;
  readonly nbt: Compound;
  readonly look: FigureLook;
}

interface ChunkFigures {
  /** With those that have since entered the table. */
  readonly entities: ReadonlyMap<string, { readonly nbt: Compound; readonly handles: readonly Entity[] }>;
  readonly blocks: ReadonlyMap<string, BlockFigure>;
}

const NO_FIGURES: ChunkFigures = { entities: new Map(), blocks: new Map() };

/** The figures that lie in chunks. Each chunk is read once, and again after it has changed. */
export class StoredFigures {
  private readonly level: Level;
  private readonly table: EntityTable;
  private readonly read = new Map<number, ChunkFigures>();
  private readonly current = new Set<number>();

  constructor(level: Level, table: EntityTable) {
    this.level = level;
    this.table = table;
  }

  get chunks(): Iterable<ChunkFigures> {
    return this.read.values();
  }

  /** Without a chunk, all of them. */
  outdate(chunk?: ChunkPos): void {
    if (chunk) this.current.delete(chunkKey(...chunk));
    else this.current.clear();
  }

  /** Keeps just these chunks, and reads as many as there is time for. Says whether any are left to read. */
  cover(wanted: readonly ChunkPos[]): boolean {
    const kept = new Set(wanted.map((pos) => chunkKey(...pos)));
    for (const key of this.read.keys()) {
      if (kept.has(key)) continue;
      this.read.delete(key);
      this.current.delete(key);
    }
    const lacking = wanted.filter((pos) => !this.current.has(chunkKey(...pos)));
    const done = readQuickly(lacking, (pos) => {
      const key = chunkKey(...pos);
      // Drawing a damaged chunk's blocks is what reports the damage.
      this.read.set(
        key,
        catching(
          () => this.readChunk(pos, this.read.get(key)),
          () => NO_FIGURES,
        ),
      );
      this.current.add(key);
    });
    return done.length < lacking.length;
  }

  /** What has not changed stays the same object. */
  private readChunk([cx, cz]: ChunkPos, before = NO_FIGURES): ChunkFigures {
    const { level, table } = this;
    const { states, info } = level.world;
    const entities = level.entities.stored.inChunk(cx, cz).map(({ id, nbt }) => {
      const known = before.entities.get(id);
      if (known?.nbt === nbt) return [id, known] as const;
      const flat = info.dataVersion < FLATTENED ? convertEntity(nbt, info.dataVersion, FLATTENED) : nbt;
      return [id, { nbt, handles: handlesOf(table, table.types, level.index, id, flat) }] as const;
    });
    const blocks = level.blockEntities.inChunk(cx, cz).flatMap(({ pos, nbt }) => {
      const [id, state] = [pos.join(' '), level.get(...pos)];
      const known = before.blocks.get(id);
      if (known?.nbt === nbt && known.state === state) return [[id, known] as const];
      const look = blockLook(states.get(state), nbt, info.dataVersion);
      return look ? [[id, { id, pos, state, nbt, look }] as const] : [];
    });
    return { entities: new Map(entities), blocks: new Map(blocks) };
  }
}
