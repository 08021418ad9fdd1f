import type { PendingTick } from '#shared/chunk.ts';
import { messageOf, rethrowInterruption } from '#shared/errors.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import type { Journal } from '../history/journal.ts';
import type { WorldState } from '../world/world-state.ts';
import { hooksOf } from './behaviour.ts';
import { Behaviours } from './behaviours.ts';
import { BlockEvents } from './block-events.ts';
import type { BlockRef, Mechanics, RefLevel } from './block-ref.ts';
import { BlockWriter } from './block-writer.ts';
import { RefCache } from './ref-cache.ts';
import { BLOCK_TICKS, FLUID_TICKS, inFiringOrder, TickQueue } from './tick-queue.ts';
import { TickingBlockEntities } from './ticking-block-entities.ts';
import { Updates } from './updates.ts';
import { importedTicks, Waking } from './waking.ts';

/** The game's own part of a tick: block updates, scheduled ticks, block events and ticking block entities. */
export class BlockMechanics implements Mechanics {
  readonly world: WorldState;
  readonly journal: Journal;
  readonly behaviours: Behaviours;
  readonly writer: BlockWriter = new BlockWriter(this);
  readonly updates: Updates;
  readonly blockTicks: TickQueue;
  readonly fluidTicks: TickQueue;
  readonly blockEvents: BlockEvents;
  readonly tickingBlockEntities: TickingBlockEntities;
  readonly waking: Waking;
  /** By dimension. */
  readonly refs: RefCache[] = [];
  watcher: Mechanics['watcher'] = undefined;
  /** False during a bulk edit, which could otherwise strew millions of items. */
  dropsRemains = true;
  takesShortcuts = true;

  constructor(world: WorldState) {
    this.world = world;
    this.journal = world.journal;
    this.behaviours = new Behaviours(world.states, world.catalog, () =>
      this.refs.forEach((refs) => refs.cleared()),
    );
    this.updates = new Updates(this, this.behaviours);
    this.blockTicks = new TickQueue(world, BLOCK_TICKS);
    this.fluidTicks = new TickQueue(world, FLUID_TICKS);
    this.blockEvents = new BlockEvents(world);
    this.tickingBlockEntities = new TickingBlockEntities(world);
    this.waking = new Waking(this);
    this.waking.fellAsleep.add(() => this.tickingBlockEntities.wakeAll());
    world.blockEntityIndex.watcher = ({ dimension, pos }) =>
      this.refs[dimension]?.dataChanged(pos[0], pos[1], pos[2]);
  }

  addLevel(level: RefLevel): RefCache {
    return (this.refs[level.index] = new RefCache(level, this));
  }

  /** The clock has advanced, and no phase has run yet. */
  beginTick(): void {
    this.tickingBlockEntities.tickedUpTo = -1;
    this.updates.noteChange();
  }

  /** Forgets a tick that was abandoned halfway. */
  reset(): void {
    this.tickingBlockEntities.tickedUpTo = Infinity;
  }

  /** Starts an imported chunk's pending ticks and hoppers. Returns how many chunks woke. */
  wake(level: RefLevel, cx: number, cz: number): number {
    return this.waking.wake(level, cx, cz);
  }

  /** Does nothing if the same tick is already waiting there. */
  addPendingTick(level: RefLevel, { pos, queue, target, delay, priority }: PendingTick): void {
    const ticks = queue === 'block' ? this.blockTicks : this.fluidTicks;
    const ref = level.at(...pos);
    if (this.waking.reach(ref)) ticks.schedule(ref, target, delay, priority);
  }

  /** Cancels the pending ticks of a chunk at the positions that pass the test. */
  dropPendingTicks(level: RefLevel, cx: number, cz: number, test: (pos: Pos) => boolean): void {
    this.wake(level, cx, cz);
    for (const queue of [this.blockTicks, this.fluidTicks]) {
      for (const row of queue.inChunk(level.index, cx, cz))
        if (test([row.x, row.y, row.z])) queue.finish(row);
    }
  }

  /** With their delays as the time left, whether the chunk is asleep or awake. */
  pendingTicks(level: RefLevel, cx: number, cz: number): readonly PendingTick[] {
    return this.pendingTicksIn(level, [[cx, cz]]);
  }

  /** `pendingTicks` for several chunks, in an order that breaks ties rightly across them. */
  pendingTicksIn(level: RefLevel, chunks: readonly ChunkPos[]): PendingTick[] {
    const { awake = [], asleep = [] } = Object.groupBy(chunks, (pos) =>
      this.waking.isAwake(level, ...pos) ? 'awake' : 'asleep',
    );
    const read = (ticks: TickQueue, queue: PendingTick['queue']): PendingTick[] =>
      awake
        .flatMap((pos) => ticks.inChunk(level.index, ...pos))
        .sort(inFiringOrder)
        .map(({ x, y, z, target, due, priority }) => {
          return { pos: [x, y, z], queue, target, delay: due - this.world.tick, priority };
        });
    return [
      ...read(this.blockTicks, 'block'),
      ...read(this.fluidTicks, 'fluid'),
      ...importedTicks(level, asleep),
    ];
  }

  /** The chunks whose pending ticks may differ from those imported. Some may come more than once. */
  *activeChunks(level: RefLevel): Iterable<ChunkPos> {
    yield* this.waking.wokenWithWork(level);
    for (const queue of [this.blockTicks, this.fluidTicks]) {
      for (const { dimension, x, z } of queue.rows()) if (dimension === level.index) yield [x >> 4, z >> 4];
    }
  }

  /** Has a block take in a block entity that has come from outside. */
  loadData(ref: BlockRef, previous: Compound | undefined): void {
    const { tickBlockEntity, dataLoaded } = hooksOf(ref.block);
    if (tickBlockEntity && !this.tickingBlockEntities.at(ref)) this.tickingBlockEntities.start(ref);
    dataLoaded?.(ref, previous);
  }

  dropRemains(ref: BlockRef): void {
    if (this.dropsRemains && this.waking.reach(ref)) this.behaviours.rules.dropRemains(ref);
  }

  report(text: string, ref: BlockRef): void {
    this.world.log({ type: 'error', text, dimension: ref.level.index, pos: ref.pos });
  }

  reportFailure(error: unknown, ref: BlockRef): void {
    rethrowInterruption(error);
    this.report(`${ref.block.name} failed: ${messageOf(error)}`, ref);
  }
}
