import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { named, type Family } from '../family.ts';
import { behind } from '../support.ts';
import { isMoving } from './motion.ts';
import { isExtended, isPiston, partsOf } from './parts.ts';

function fits(head: Block, base: Block): boolean {
  return (
    isPiston(base) &&
    isExtended(base) &&
    base.facing === head.facing &&
    partsOf(base).head.properties.type === head.properties.type
  );
}

function hasBase(cell: Cell, head: Block): boolean {
  const base = cell.side(behind(head)).block;
  return fits(head, base) || (isMoving(base) && base.facing === head.facing);
}

export const pistonHeads: Family = {
  members: named('piston_head'),
  neighbourChanged(cell, source) {
    if (hasBase(cell, cell.block)) cell.side(behind(cell.block)).update(source);
  },
  reshaped: (cell, head, side) =>
    side === behind(head) && !hasBase(cell, head) ? cell.physics.behaviours.air : head,
  removed(cell, head) {
    const base = cell.side(behind(head));
    if (fits(head, base.block)) base.clear();
  },
};
