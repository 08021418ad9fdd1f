import { anticlockwise, opposite, type Direction } from '#shared/direction.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { isVertical, sameAxis } from '../directions.ts';
import { named, type Family } from '../family.ts';

const isStairs = named('*_stairs');
const isTop = perBlock((block) => block.properties.half === 'top');

/** The way that the stairs on one side face, if they are of the same half as `block`. */
function facingOn(cell: Cell, block: Block, side: Direction): Direction | undefined {
  const other = cell.side(side).block;
  return isStairs(other) && isTop(other) === isTop(block) ? other.facing : undefined;
}

function cornered(cell: Cell, block: Block): Block {
  const { facing } = block;
  const ahead = facingOn(cell, block, facing) ?? facing;
  if (!sameAxis(ahead, facing) && facingOn(cell, block, opposite(ahead)) !== facing) {
    return block.with('shape', ahead === anticlockwise(facing) ? 'outer_left' : 'outer_right');
  }
  const behind = facingOn(cell, block, opposite(facing)) ?? facing;
  if (!sameAxis(behind, facing) && facingOn(cell, block, behind) !== facing) {
    return block.with('shape', behind === anticlockwise(facing) ? 'inner_left' : 'inner_right');
  }
  return block.with('shape', 'straight');
}

export const stairs: Family = {
  members: isStairs,
  connected: cornered,
  reshaped: (cell, block, side) => (isVertical(side) ? block : cornered(cell, block)),
};
