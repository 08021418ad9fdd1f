import { DOWN } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { named, type Family } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { sturdyOn } from '../support.ts';
import { fall } from './falling.ts';

const UNSUPPORTED = 7;

const isScaffolding = named('scaffolding');

function distanceIn({ block }: BlockRef): number {
  return isScaffolding(block) ? block.number('distance') : UNSUPPORTED;
}

function braced(ref: BlockRef, block: Block): Block {
  const stacked = isScaffolding(ref.below.block);
  const beside = HORIZONTAL_ORDER.map((side) => distanceIn(ref.side(side)) + 1);
  const distance = !stacked && sturdyOn(ref, DOWN) ? 0 : Math.min(distanceIn(ref.below), ...beside);
  return block.with('distance', distance).with('bottom', distance > 0 && !stacked);
}

/** Whether the block is scaffolding that nothing would hold up in this position. */
export function isLooseScaffolding(ref: BlockRef, block: Block): boolean {
  return isScaffolding(block) && braced(ref, block).number('distance') === UNSUPPORTED;
}

export const scaffolding: Family = {
  members: isScaffolding,
  connected: braced,
  arrived: (ref) => ref.scheduleTick(1),
  reshaped(ref, block) {
    ref.scheduleTick(1, 0, block);
    return block;
  },
  tick(ref) {
    const { block } = ref;
    // It falls if it never had support, and breaks if it has lost it.
    if (!isLooseScaffolding(ref, block)) ref.become(braced(ref, block));
    else if (block.number('distance') === UNSUPPORTED) fall(ref);
    else ref.destroy();
  },
};
