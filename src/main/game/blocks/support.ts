// Whether a face can hold something. The material says so, except while a block is moving.
import { DOWN, opposite, type Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../engine/ticking/behaviour.ts';
import type { Block } from '../../engine/ticking/block.ts';
import type { Cell } from '../../engine/ticking/cell.ts';
import { isMoving, restingShapeOf } from './pistons/motion.ts';

/** Whether the block in this cell can stay there. */
export type Survival = (cell: Cell, block: Block) => boolean;

/** The block whose shape a cell has at the moment. */
export function shapeIn(cell: Cell): Block {
  return isMoving(cell.block) ? restingShapeOf(cell) : cell.block;
}

/** Whether the neighbour on that side turns a sturdy face toward this cell. */
export function sturdyOn(cell: Cell, side: Direction): boolean {
  return (shapeIn(cell.side(side)).material.sturdy & (1 << opposite(side))) !== 0;
}

export function centreOn(cell: Cell, side: Direction): boolean {
  return (shapeIn(cell.side(side)).material.centre & (1 << opposite(side))) !== 0;
}

export function rimBelow(cell: Cell): boolean {
  return (shapeIn(cell.below).material.rim & (1 << opposite(DOWN))) !== 0;
}

export const behind = (block: Block): Direction => opposite(block.facing);
export const beneath = (): Direction => DOWN;

/** A `reshaped` hook for a block that breaks when a shape update from its support finds that wanting. */
export function heldBy(
  supportOf: (block: Block) => Direction,
  holds: (cell: Cell, side: Direction) => boolean = sturdyOn,
): NonNullable<BlockBehaviour['reshaped']> {
  return (cell, block, side) =>
    side === supportOf(block) && !holds(cell, side) ? cell.physics.behaviours.air : block;
}

/** The same, for a block that looks at its surroundings on a shape update from any side. */
export function survivingIf(survives: Survival): NonNullable<BlockBehaviour['reshaped']> {
  return (cell, block) => (survives(cell, block) ? block : cell.physics.behaviours.air);
}
