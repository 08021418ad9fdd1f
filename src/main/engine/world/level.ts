import { AIR, type StateId } from '#shared/blocks/states.ts';
import type { BlockEntity, ChunkData } from '#shared/chunk.ts';
import { UserError } from '#shared/errors.ts';
import { MAX_COORDINATE, type Box } from '#shared/geometry.ts';
import { compoundsEqual, type Compound } from '#shared/nbt/tag.ts';
import type { Dimension } from '#shared/project.ts';
import { cellPos, SECTION_VOLUME, type Section } from '#shared/section.ts';
import type { RecordNumber } from '../history/records.ts';
import type { BlockRef } from '../ticking/block-ref.ts';
import { BulkUpdates } from '../ticking/bulk-updates.ts';
import { UPDATE_ALL, UPDATE_NEIGHBOURS, type WriteFlags } from '../ticking/flags.ts';
import { RefCache } from '../ticking/ref-cache.ts';
import type { BlockEntities } from './block-entities.ts';
import type { ChunkCache } from './chunk-cache.ts';
import type { Entities } from './entities.ts';
import type { World } from './world.ts';

export interface LevelParts {
  readonly chunks: ChunkCache;
  readonly blockEntities: BlockEntities;
  readonly entities: Entities;
}

/** One dimension of a world: what edits and block behaviours read and write. */
export class Level {
  readonly world: World;
  /** Its place in the project's list of dimensions. */
  readonly index: number;
  readonly id: string;
  readonly minY: number;
  readonly maxY: number;
  readonly chunks: ChunkCache;
  readonly blockEntities: BlockEntities;
  readonly entities: Entities;
  readonly refs = new RefCache(this);
  private bulkUpdates: BulkUpdates | undefined = undefined;

  constructor(world: World, index: number, dimension: Dimension, parts: LevelParts) {
    this.world = world;
    this.index = index;
    this.id = dimension.id;
    this.minY = dimension.minY;
    this.maxY = dimension.maxY;
    this.chunks = parts.chunks;
    this.blockEntities = parts.blockEntities;
    this.entities = parts.entities;
    this.chunks.watcher = this.refs;
  }

  /** Everywhere that a block can be. */
  get bounds(): Box {
    return {
      min: [-MAX_COORDINATE, this.minY, -MAX_COORDINATE],
      max: [MAX_COORDINATE, this.maxY, MAX_COORDINATE],
    };
  }

  get(x: number, y: number, z: number): StateId {
    return y < this.minY || y > this.maxY ? AIR : this.chunks.get(x, y, z);
  }

  at(x: number, y: number, z: number): BlockRef {
    return this.refs.at(x, y, z);
  }

  /** Returns whether the block changed. A block entity goes when its type of block does. */
  set(x: number, y: number, z: number, state: StateId, flags: WriteFlags = UPDATE_ALL): boolean {
    const { updates, behaviours } = this.world.mechanics;
    if (updates.idle) this.refs.trim();
    return this.at(x, y, z).set(behaviours.block(state), flags);
  }

  /** A block entity as the game would save it now: with a hopper's cooldown, or a moving block's cargo. */
  data(x: number, y: number, z: number): Compound | undefined {
    const { behaviours, tickingBlockEntities } = this.world.mechanics;
    const { liveData } = behaviours.block(this.get(x, y, z)).hooks;
    const ticking = liveData && tickingBlockEntities.at(this.at(x, y, z));
    return ticking ? liveData(this.at(x, y, z), ticking) : this.blockEntities.get(x, y, z);
  }

  /** Writes a block entity once its block is in place, and has the block take it in. Returns whether it changed. */
  setData(
    x: number,
    y: number,
    z: number,
    nbt: Compound | undefined,
    flags: WriteFlags = UPDATE_ALL,
  ): boolean {
    const { mechanics } = this.world;
    const { hooks } = mechanics.behaviours.block(this.get(x, y, z));
    const previous = this.data(x, y, z);
    if (compoundsEqual(nbt, previous)) return false;
    this.blockEntities.set(x, y, z, nbt);
    if (hooks.dataLoaded) mechanics.loadData(this.at(x, y, z), previous);
    if (hooks.reading && flags & UPDATE_NEIGHBOURS) this.at(x, y, z).notifyComparators();
    return true;
  }

  /** Stores and records a state, and does nothing else. */
  write(x: number, y: number, z: number, before: StateId, after: StateId): RecordNumber {
    this.chunks.set(x, y, z, after);
    return this.world.journal.block(this.index, x, y, z, before, after);
  }

  /** The bulk form of `write`. The section is the level's from here on. */
  writeSection(sx: number, sy: number, sz: number, section: Section): RecordNumber {
    const before = this.chunks.section(sx, sy, sz);
    const packed = before.pack();
    this.chunks.replaceSection(sx, sy, sz, section);
    const record = this.world.journal.section(this.index, sx, sy, sz, packed, section.pack());
    this.restartTicking(sx, sy, sz, before, section);
    this.bulkUpdates?.note(sx, sy, sz, before, section, record);
    return record;
  }

  /** Makes a bulk edit loud: once it is over, the blocks that react hear of the sections that it wrote, each at most once. */
  withUpdates<Result>(edit: () => Result): Result {
    const outer = this.bulkUpdates;
    const updates = (this.bulkUpdates = new BulkUpdates(this));
    let result: Result;
    try {
      result = edit();
    } finally {
      this.bulkUpdates = outer;
    }
    updates.deliver();
    return result;
  }

  /** Edits call this for each chunk before they change it. */
  beginEdit(cx: number, cz: number): void {
    const { readOnly } = this.chunks.imported(cx, cz);
    if (readOnly) throw new UserError(`Chunk ${cx}, ${cz} cannot be edited: ${readOnly}`);
    this.world.mechanics.wake(this, cx, cz);
  }

  /** A chunk as it now stands. Its sections are live, so only read them. */
  chunk(cx: number, cz: number): ChunkData {
    const { biomes, unfinished, readOnly } = this.chunks.imported(cx, cz);
    return {
      sections: this.chunks.sections(cx, cz),
      biomes,
      blockEntities: this.dataInChunk(cx, cz),
      entities: this.entities.inChunk(cx, cz).map(({ nbt }) => nbt),
      ticks: this.world.mechanics.pendingTicks(this, cx, cz),
      unfinished,
      readOnly,
    };
  }

  /** The block entities of a chunk, each as `data` gives it. */
  dataInChunk(cx: number, cz: number): readonly BlockEntity[] {
    const stored = this.blockEntities.inChunk(cx, cz);
    const tickingBlockEntities = this.world.mechanics.tickingBlockEntities.inChunk(this.index, cx, cz);
    if (tickingBlockEntities.length === 0) return stored;
    const live = tickingBlockEntities.flatMap(({ x, y, z }): BlockEntity[] => {
      const nbt = this.data(x, y, z);
      return nbt ? [{ pos: [x, y, z], nbt }] : [];
    });
    // Those that tick trade places among themselves, since the game ticks them in the order of this list.
    const ticking = new Set(live.map(({ pos }) => String(pos)));
    const inTurn = live.values();
    return [
      ...stored.map((entity) => (ticking.has(String(entity.pos)) && inTurn.next().value) || entity),
      ...inTurn,
    ];
  }

  /** Block entities stop and start ticking with their blocks, however those were written. */
  private restartTicking(sx: number, sy: number, sz: number, before: Section, after: Section): void {
    const { behaviours, tickingBlockEntities } = this.world.mechanics;
    const ticks = (state: StateId): boolean => behaviours.block(state).hooks.tickBlockEntity !== undefined;
    if (!before.palette.some(ticks) && !after.palette.some(ticks)) return;
    for (let index = 0; index < SECTION_VOLUME; index++) {
      const old = behaviours.block(before.get(index));
      const block = behaviours.block(after.get(index));
      if (old.type === block.type || !(ticks(old.id) || ticks(block.id))) continue;
      const ref = this.at(...cellPos(sx, sy, sz, index));
      tickingBlockEntities.stop(ref);
      if (ticks(block.id)) tickingBlockEntities.start(ref);
    }
  }
}
