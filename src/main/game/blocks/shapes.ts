import type { Properties } from '#shared/blocks/states.ts';
import { stepOf, type Direction } from '#shared/direction.ts';
import { otherHalfOf } from '#shared/editing/halves.ts';
import { samePos } from '#shared/geometry.ts';
import type { Shaper } from '../../engine/edits/write-in-turn.ts';
import { hooksOf } from '../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { SHAPE_ORDER } from './orders.ts';
import { rimBelow } from './support.ts';

/** What a position's block makes of a shape update from one side. */
export function reshapedOn(ref: BlockRef, side: Direction, neighbour: Block): Block {
  return hooksOf(ref.block).reshaped?.(ref, ref.block, side, neighbour) ?? ref.block;
}

/** What `block` would be in this position after a shape update from each side: air, if it could not stay. */
export function shapedByNeighbours(ref: BlockRef, block: Block): Block {
  for (const side of SHAPE_ORDER) {
    const { reshaped } = hooksOf(block);
    if (!reshaped) break;
    block = reshaped(ref, block, side, ref.side(side).block);
  }
  return block;
}

/** Whether `block` could stay in this position, once its other half was there too. Asking may start a tick. */
export function isHeld(ref: BlockRef, block: Block): boolean {
  // Rails alone look for their support on a block update.
  if (/^(\w+_)?rail$/.test(block.shortName)) return rimBelow(ref);
  const half = otherHalfOf(block);
  return SHAPE_ORDER.filter((side) => !half || !samePos(stepOf(side), half.offset)).every(
    (side) => !hooksOf(block).reshaped?.(ref, block, side, ref.side(side).block).isAir,
  );
}

/**
 * How a command fits a block to its neighbours: fences join and stairs turn corners, but `typed` properties stand, and a
 * block that could not stay is placed all the same.
 */
export function shapingAllBut(typed: Properties): Shaper {
  return (ref, block) => {
    const shaped = shapedByNeighbours(ref, block);
    if (shaped.isAir || shaped === block) return block;
    return Object.entries(typed).reduce((each, [key, value]) => each.with(key, value), shaped);
  };
}
