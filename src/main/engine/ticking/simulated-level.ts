import type { StateId } from '#shared/blocks/states.ts';
import type { BlockEntity, ChunkData } from '#shared/chunk.ts';
import { UserError } from '#shared/errors.ts';
import { compoundsEqual, type Compound } from '#shared/nbt/tag.ts';
import type { Dimension } from '#shared/project.ts';
import { cellPos, SECTION_VOLUME, type Section } from '#shared/section.ts';
import type { RecordNumber } from '../history/records.ts';
import { hooksOf } from './behaviour.ts';
import type { BlockRef } from './block-ref.ts';
import { BulkUpdates } from './bulk-updates.ts';
import { UPDATE_ALL, UPDATE_NEIGHBOURS, type WriteFlags } from './flags.ts';
import type { RefCache } from './ref-cache.ts';

import { LevelState, type LevelParts } from '../world/level-state.ts';
import type { WorldState } from '../world/world-state.ts';
import type { BlockMechanics } from './mechanics.ts';

/** One dimension, with writes that its blocks react to. `Owner` is its world, as much of it as the holder may see. */
export class SimulatedLevel<
  Owner extends WorldState & { readonly mechanics: BlockMechanics },
> extends LevelState {
  readonly world: Owner;
  readonly refs: RefCache;
  private bulkUpdates: BulkUpdates | undefined = undefined;

  constructor(world: Owner, index: number, dimension: Dimension, parts: LevelParts) {
    super(index, dimension, parts);
    this.world = world;
    this.refs = this.chunks.watcher = world.mechanics.addLevel(this);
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
    const { liveData } = hooksOf(behaviours.block(this.get(x, y, z)));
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
    const hooks = hooksOf(mechanics.behaviours.block(this.get(x, y, z)));
    const previous = this.data(x, y, z);
    if (compoundsEqual(nbt, previous)) return false;
    this.blockEntities.set(x, y, z, nbt);
    if (hooks.dataLoaded) mechanics.loadData(this.at(x, y, z), previous);
    if (hooks.reading && flags & UPDATE_NEIGHBOURS) this.at(x, y, z).notifyComparators();
    return true;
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

  /** Runs a bulk edit, and then updates the blocks that react to what it wrote, each at most once. */
  withUpdates<Result>(edit: () => Result): Result {
    const outer = this.bulkUpdates;
    const updates = (this.bulkUpdates = new BulkUpdates(this.refs));
    let result: Result;
    try {
      result = edit();
    } finally {
      this.bulkUpdates = outer;
    }
    const { mechanics } = this.world;
    const { dropsRemains } = mechanics;
    mechanics.dropsRemains = false;
    try {
      updates.deliver();
    } finally {
      mechanics.dropsRemains = dropsRemains;
    }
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
    const { unfinished, readOnly } = this.chunks.imported(cx, cz);
    return {
      sections: this.chunks.sections(cx, cz),
      biomes: this.biomes.inChunk(cx, cz),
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
    // The game ticks block entities in the order of this list, so those that tick are listed in their ticking order.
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
    const ticks = (state: StateId): boolean => hooksOf(behaviours.block(state)).tickBlockEntity !== undefined;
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
