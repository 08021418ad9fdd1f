// Whether a face can hold something. The material says so, except while a block is moving.
import { DOWN, opposite, type Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { named, type Family } from './family.ts';
import { isMoving, restingShapeOf } from './pistons/motion.ts';

/** Whether the block in this position can stay there. */
export type Survival = (ref: BlockRef, block: Block) => boolean;

/** The block whose shape a position has at the moment. */
export function shapeIn(ref: BlockRef): Block {
  return isMoving(ref.block) ? restingShapeOf(ref) : ref.block;
}

/** Whether the neighbour on that side turns a sturdy face toward this position. */
export function sturdyOn(ref: BlockRef, side: Direction): boolean {
  return (shapeIn(ref.side(side)).material.sturdy & (1 << opposite(side))) !== 0;
}

/** Whether it turns a whole face this way, sturdy or not. */
export function closedOn(ref: BlockRef, side: Direction): boolean {
  return sturdyOn(ref, side) || (shapeIn(ref.side(side)).material.closed & (1 << opposite(side))) !== 0;
}

export function centreOn(ref: BlockRef, side: Direction): boolean {
  return (shapeIn(ref.side(side)).material.centre & (1 << opposite(side))) !== 0;
}

export function rimBelow(ref: BlockRef): boolean {
  return (shapeIn(ref.below).material.rim & (1 << opposite(DOWN))) !== 0;
}

export const behind = (block: Block): Direction => opposite(block.facing);
export const beneath = (): Direction => DOWN;

/** A `reshaped` hook for a block that breaks when a shape update shows that its support is gone. */
export function heldBy(
  supportOf: (block: Block) => Direction,
  holds: (ref: BlockRef, side: Direction) => boolean = sturdyOn,
): NonNullable<BlockBehaviour['reshaped']> {
  return (ref, block, side) =>
    side === supportOf(block) && !holds(ref, side) ? ref.mechanics.behaviours.air : block;
}

/** The same, for a block that looks at its surroundings on a shape update from any side. */
export function survivingIf(survives: Survival): NonNullable<BlockBehaviour['reshaped']> {
  return (ref, block) => (survives(ref, block) ? block : ref.mechanics.behaviours.air);
}

/** Blocks that fail a tick after they lose their support, so that a tall plant falls a block at a time. */
export function failingLater(
  names: string,
  survives: Survival,
  fail = (ref: BlockRef): void => ref.destroy(),
): Family {
  return {
    members: named(names),
    reshaped(ref, block) {
      if (!survives(ref, block)) ref.scheduleTick(1, 0, block);
      return block;
    },
    tick(ref) {
      if (!survives(ref, ref.block)) fail(ref);
    },
  };
}
