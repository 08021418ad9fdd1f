import type { Direction } from '#shared/direction.ts';
import type { Block } from '../../engine/ticking/block.ts';
import type { Cell } from '../../engine/ticking/cell.ts';
import { SHAPE_ORDER } from '../../engine/ticking/orders.ts';

/** What a cell's block makes of a shape update from one side. */
export function reshapedOn(cell: Cell, side: Direction, neighbour: Block): Block {
  return cell.block.hooks.reshaped?.(cell, cell.block, side, neighbour) ?? cell.block;
}

/** What `block` would be in this cell after a shape update from each side: air, if it could not stay. */
export function shapedByNeighbours(cell: Cell, block: Block): Block {
  for (const side of SHAPE_ORDER) {
    const { reshaped } = block.hooks;
    if (!reshaped) break;
    block = reshaped(cell, block, side, cell.side(side).block);
  }
  return block;
}
