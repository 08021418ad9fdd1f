import type { StepKind } from '../history/records.ts';
import type { World } from '../world/world.ts';
import type { BlockEvent } from './block-events.ts';
import type { Cell } from './cell.ts';
import type { Physics } from './physics.ts';
import type { Queued } from './queued.ts';
import type { ScheduledTick } from './tick-queue.ts';
import type { Ticker } from './tickers.ts';

/** Pistons can keep each other going for ever within one tick. Past this many events, the rest are dropped. */
const MAX_BLOCK_EVENTS = 250_000;

/** Runs the game's phases of a tick, one recorded step for each thing that acts. */
export class Phases {
  /** Block entities up to this `order` have had their turn in this tick. Between ticks, all have. */
  tickedUpTo = Infinity;
  /** Differs for each tick that is simulated, even when a rewind has the same one run again. */
  serial = 0;
  private readonly world: World;
  private readonly physics: Physics;

  constructor(world: World, physics: Physics) {
    this.world = world;
    this.physics = physics;
  }

  get inBlockEntityPhase(): boolean {
    return this.tickedUpTo >= 0 && this.tickedUpTo < Infinity;
  }

  /** The latest tick in which a block entity's turn has come round. */
  lastTurnOf({ order }: Queued): number {
    return order <= this.tickedUpTo ? this.world.tick : this.world.tick - 1;
  }

  run(): void {
    const { blockTicks, fluidTicks, blockEvents, tickers } = this.physics;
    blockTicks.run(this.tickBlock);
    fluidTicks.run(this.tickFluid);
    if (blockEvents.size > 0) this.drainBlockEvents();
    if (tickers.size > 0) for (const ticker of tickers.dueBy(this.world.tick)) this.tickEntity(ticker);
    this.tickedUpTo = Infinity;
  }

  private readonly tickBlock = (row: ScheduledTick): void => {
    const cell = this.begin('blockTick', row);
    this.physics.blockTicks.finish(row);
    try {
      if (cell.block.name === row.target) cell.block.hooks.tick?.(cell);
    } catch (error) {
      this.physics.reportFailure(error, cell);
    }
  };

  private readonly tickFluid = (row: ScheduledTick): void => {
    const cell = this.begin('fluidTick', row);
    this.physics.fluidTicks.finish(row);
    if (cell.block.fluid?.name === row.target) cell.block.fluid.tick(cell);
  };

  private drainBlockEvents(): void {
    const { blockEvents } = this.physics;
    let count = 0;
    while (blockEvents.size > 0) {
      for (const event of blockEvents.waiting()) {
        const cell = this.begin('blockEvent', event);
        blockEvents.finish(event);
        if (++count <= MAX_BLOCK_EVENTS) this.runBlockEvent(cell, event);
        else if (count === MAX_BLOCK_EVENTS + 1) {
          const limit = MAX_BLOCK_EVENTS.toLocaleString('en');
          this.physics.report(`Runaway block events: stopped after ${limit} in one tick`, cell);
        }
      }
    }
  }

  private runBlockEvent(cell: Cell, { target, type, data }: BlockEvent): void {
    try {
      if (cell.block.name === target) cell.block.hooks.blockEvent?.(cell, type, data);
    } catch (error) {
      this.physics.reportFailure(error, cell);
    }
  }

  private tickEntity(listed: Ticker): void {
    this.tickedUpTo = listed.order;
    const cell = this.begin('blockEntity', listed);
    // An earlier one may have stopped it, or put it off.
    const ticker = this.physics.tickers.at(cell);
    if (ticker?.order !== listed.order || ticker.due > this.world.tick) return;
    try {
      cell.block.hooks.tickEntity?.(cell, ticker);
    } catch (error) {
      this.physics.reportFailure(error, cell);
    }
  }

  private begin(kind: StepKind, { order, dimension, x, y, z }: Queued): Cell {
    const { cells } = this.world.levels[dimension];
    cells.trim();
    this.physics.updates.noteChange();
    const cell = cells.at(x, y, z);
    this.world.journal.beginStep(kind, order, dimension, x, y, z, cell.block.id);
    return cell;
  }
}
