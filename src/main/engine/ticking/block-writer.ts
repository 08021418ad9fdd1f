import { hooksOf } from './behaviour.ts';
import type { BlockRef, Mechanics } from './block-ref.ts';
import type { Block } from './block.ts';
import { KNOWN_SHAPE, MOVED_BY_PISTON, SKIP_HOOKS, UPDATE_NEIGHBOURS, type WriteFlags } from './flags.ts';

/** Writes one block, and runs its hooks and updates in the order that the game does. */
export class BlockWriter {
  private readonly mechanics: Mechanics;

  constructor(mechanics: Mechanics) {
    this.mechanics = mechanics;
  }

  /** Leaves the journal's cause at the change. */
  write(ref: BlockRef, block: Block, flags: WriteFlags): boolean {
    const before = ref.block;
    const { journal, waking, tickingBlockEntities } = this.mechanics;
    if (before === block || !waking.reach(ref)) return false;
    journal.continueFrom(ref.level.write(ref.x, ref.y, ref.z, before.id, block.id));

    const hooks = (flags & SKIP_HOOKS) === 0;
    if (before.type !== block.type) {
      if (hooksOf(before).tickBlockEntity) tickingBlockEntities.stop(ref);
      // A piston starts the blocks that it moves itself, since only it knows what they carry.
      if (hooksOf(block).tickBlockEntity && (flags & MOVED_BY_PISTON) === 0) tickingBlockEntities.start(ref);
      if (hooks && flags & (UPDATE_NEIGHBOURS | MOVED_BY_PISTON)) this.runRemoved(ref, before, flags);
      if (ref.data) ref.setData(undefined);
    }
    if (hooks) this.runUpdates(ref, before, block, flags);
    return true;
  }

  runRemoved(ref: BlockRef, before: Block, flags: WriteFlags): void {
    const { removed } = hooksOf(before);
    if (!removed) return;
    try {
      this.mechanics.journal.keepingCause(() => removed(ref, before, (flags & MOVED_BY_PISTON) !== 0));
    } catch (error) {
      this.mechanics.reportFailure(error, ref);
    }
  }

  runUpdates(ref: BlockRef, before: Block, block: Block, flags: WriteFlags): void {
    if (hooksOf(block).arrived && ref.block.type === block.type) this.runArrived(ref, before);
    if (ref.block !== block) return;

    const { updates } = this.mechanics;
    if (flags & UPDATE_NEIGHBOURS) {
      ref.notify(before);
      if (hooksOf(block).reading) ref.notifyComparators();
    }
    if ((flags & KNOWN_SHAPE) === 0) {
      hooksOf(before).reshapeDiagonals?.(ref, before);
      updates.reshapeNeighbours(ref, block);
      hooksOf(block).reshapeDiagonals?.(ref, block);
    }
  }

  private runArrived(ref: BlockRef, before: Block): void {
    try {
      this.mechanics.journal.keepingCause(() => hooksOf(ref.block).arrived?.(ref, before));
    } catch (error) {
      this.mechanics.reportFailure(error, ref);
    }
  }
}
