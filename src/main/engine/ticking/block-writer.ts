import type { Block } from './block.ts';
import type { Cell } from './cell.ts';
import { BY_PISTON, KNOWN_SHAPE, NO_HOOKS, UPDATES_NEIGHBOURS, type WriteFlags } from './flags.ts';
import type { Physics } from './physics.ts';

/** Writes one block, and lets the world hear of it in the order that the game does. */
export class BlockWriter {
  private readonly physics: Physics;

  constructor(physics: Physics) {
    this.physics = physics;
  }

  /** Leaves the journal's cause at the change. */
  write(cell: Cell, block: Block, flags: WriteFlags): boolean {
    const before = cell.block;
    const { journal, waking, tickers } = this.physics;
    if (before === block || !waking.reach(cell)) return false;
    journal.cause = cell.level.write(cell.x, cell.y, cell.z, before.id, block.id);

    const hooks = (flags & NO_HOOKS) === 0;
    if (before.type !== block.type) {
      if (before.hooks.tickEntity) tickers.stop(cell);
      // A piston starts the blocks that it moves itself, since only it knows what they carry.
      if (block.hooks.tickEntity && (flags & BY_PISTON) === 0) tickers.start(cell);
      if (hooks && flags & (UPDATES_NEIGHBOURS | BY_PISTON)) this.depart(cell, before, flags);
      if (cell.data) cell.setData(undefined);
    }
    if (hooks) this.announce(cell, before, block, flags);
    return true;
  }

  depart(cell: Cell, before: Block, flags: WriteFlags): void {
    const { removed } = before.hooks;
    if (!removed) return;
    const { journal } = this.physics;
    const { cause } = journal;
    try {
      removed(cell, before, (flags & BY_PISTON) !== 0);
    } catch (error) {
      this.physics.reportFailure(error, cell);
    }
    journal.cause = cause;
  }

  announce(cell: Cell, before: Block, block: Block, flags: WriteFlags): void {
    if (block.hooks.arrived && cell.block.type === block.type) this.arrive(cell, before);
    if (cell.block !== block) return;

    const { updates } = this.physics;
    if (flags & UPDATES_NEIGHBOURS) {
      cell.notify(before);
      if (block.hooks.reading) cell.notifyComparators();
    }
    if ((flags & KNOWN_SHAPE) === 0) {
      before.hooks.reshapeDiagonals?.(cell, before);
      updates.reshapeNeighbours(cell, block);
      block.hooks.reshapeDiagonals?.(cell, block);
    }
  }

  private arrive(cell: Cell, before: Block): void {
    const { journal } = this.physics;
    const { cause } = journal;
    try {
      cell.block.hooks.arrived?.(cell, before);
    } catch (error) {
      this.physics.reportFailure(error, cell);
    }
    journal.cause = cause;
  }
}
