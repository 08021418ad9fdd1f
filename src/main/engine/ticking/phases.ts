import type { StepKind } from '../history/kinds/steps.ts';
import type { World } from '../world/world.ts';
import type { BlockEvent } from './block-events.ts';
import type { BlockRef } from './block-ref.ts';
import type { BlockMechanics } from './mechanics.ts';
import type { Queued } from './queued.ts';
import type { ScheduledTick } from './tick-queue.ts';
import type { TickingBlockEntity } from './ticking-block-entities.ts';

/** Pistons can keep each other going for ever within one tick. Past this many events, the rest are dropped. */
const MAX_BLOCK_EVENTS = 250_000;

/** Runs the game's phases of a tick, one recorded step for each thing that acts. */
export class Phases {
  /** Block entities up to this `order` have had their turn in this tick. Between ticks, all have. */
  tickedUpTo = Infinity;
  /** Differs for each tick that is simulated, even when a rewind has the same one run again. */
  serial = 0;
  private readonly world: World;
  private readonly mechanics: BlockMechanics;

  constructor(world: World, mechanics: BlockMechanics) {
    this.world = world;
    this.mechanics = mechanics;
  }

  get inBlockEntityPhase(): boolean {
    return this.tickedUpTo >= 0 && this.tickedUpTo < Infinity;
  }

  /** The latest tick in which a block entity's turn has come round. */
  lastTurnOf({ order }: Queued): number {
    return order <= this.tickedUpTo ? this.world.tick : this.world.tick - 1;
  }

  run(): void {
    const { blockTicks, fluidTicks, blockEvents, tickingBlockEntities } = this.mechanics;
    blockTicks.run(this.tickBlock);
    fluidTicks.run(this.tickFluid);
    if (blockEvents.size > 0) this.drainBlockEvents();
    if (tickingBlockEntities.size > 0)
      for (const ticking of tickingBlockEntities.dueBy(this.world.tick)) this.tickBlockEntity(ticking);
    this.tickedUpTo = Infinity;
  }

  private readonly tickBlock = (row: ScheduledTick): void => {
    const ref = this.begin('blockTick', row);
    this.mechanics.blockTicks.finish(row);
    try {
      if (ref.block.name === row.target) ref.block.hooks.tick?.(ref);
    } catch (error) {
      this.mechanics.reportFailure(error, ref);
    }
  };

  private readonly tickFluid = (row: ScheduledTick): void => {
    const ref = this.begin('fluidTick', row);
    this.mechanics.fluidTicks.finish(row);
    if (ref.block.fluid?.name === row.target) ref.block.fluid.tick(ref);
  };

  private drainBlockEvents(): void {
    const { blockEvents } = this.mechanics;
    let count = 0;
    while (blockEvents.size > 0) {
      for (const event of blockEvents.waiting()) {
        const ref = this.begin('blockEvent', event);
        blockEvents.finish(event);
        if (++count <= MAX_BLOCK_EVENTS) this.runBlockEvent(ref, event);
        else if (count === MAX_BLOCK_EVENTS + 1) {
          const limit = MAX_BLOCK_EVENTS.toLocaleString('en');
          this.mechanics.report(`Runaway block events: stopped after ${limit} in one tick`, ref);
        }
      }
    }
  }

  private runBlockEvent(ref: BlockRef, { target, type, data }: BlockEvent): void {
    try {
      if (ref.block.name === target) ref.block.hooks.blockEvent?.(ref, type, data);
    } catch (error) {
      this.mechanics.reportFailure(error, ref);
    }
  }

  private tickBlockEntity(listed: TickingBlockEntity): void {
    this.tickedUpTo = listed.order;
    const ref = this.begin('blockEntity', listed);
    // An earlier one may have stopped it, or put it off.
    const ticking = this.mechanics.tickingBlockEntities.at(ref);
    if (ticking?.order !== listed.order || ticking.due > this.world.tick) return;
    try {
      ref.block.hooks.tickBlockEntity?.(ref, ticking);
    } catch (error) {
      this.mechanics.reportFailure(error, ref);
    }
  }

  private begin(kind: StepKind, { order, dimension, x, y, z }: Queued): BlockRef {
    const { refs } = this.world.levels[dimension];
    refs.trim();
    this.mechanics.updates.noteChange();
    const ref = refs.at(x, y, z);
    this.world.journal.beginStep(kind, order, dimension, x, y, z, ref.block.id);
    return ref;
  }
}
