import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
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

function hasBase(ref: BlockRef, head: Block): boolean {
  const base = ref.side(behind(head)).block;
  return fits(head, base) || (isMoving(base) && base.facing === head.facing);
}

export const pistonHeads: Family = {
  members: named('piston_head'),
  neighbourChanged(ref, source) {
    if (hasBase(ref, ref.block)) ref.side(behind(ref.block)).update(source);
  },
  reshaped: (ref, head, side) =>
    side === behind(head) && !hasBase(ref, head) ? ref.mechanics.behaviours.air : head,
  removed(ref, head) {
    const base = ref.side(behind(head));
    if (fits(head, base.block)) base.destroy();
  },
};
