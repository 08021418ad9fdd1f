import { anticlockwise, opposite, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { isVertical, sameAxis } from '../directions.ts';
import { named, type Family } from '../family.ts';

const isStairs = named('*_stairs');
const isTop = perBlock((block) => block.properties.half === 'top');

/** The way that the stairs on one side face, if they are of the same half as `block`. */
function facingOn(ref: BlockRef, block: Block, side: Direction): Direction | undefined {
  const other = ref.side(side).block;
  return isStairs(other) && isTop(other) === isTop(block) ? other.facing : undefined;
}

function cornered(ref: BlockRef, block: Block): Block {
  const { facing } = block;
  const ahead = facingOn(ref, block, facing) ?? facing;
  if (!sameAxis(ahead, facing) && facingOn(ref, block, opposite(ahead)) !== facing) {
    return block.with('shape', ahead === anticlockwise(facing) ? 'outer_left' : 'outer_right');
  }
  const behind = facingOn(ref, block, opposite(facing)) ?? facing;
  if (!sameAxis(behind, facing) && facingOn(ref, block, behind) !== facing) {
    return block.with('shape', behind === anticlockwise(facing) ? 'inner_left' : 'inner_right');
  }
  return block.with('shape', 'straight');
}

export const stairs: Family = {
  members: isStairs,
  connected: cornered,
  reshaped: (ref, block, side) => (isVertical(side) ? block : cornered(ref, block)),
};
