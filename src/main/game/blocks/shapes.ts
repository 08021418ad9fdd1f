import type { Direction } from '#shared/direction.ts';
import { hooksOf } from '../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { SHAPE_ORDER } from './orders.ts';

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
