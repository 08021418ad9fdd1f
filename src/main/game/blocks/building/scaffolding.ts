import { DOWN } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { HORIZONTAL_ORDER } from '../../../engine/ticking/orders.ts';
import { named, type Family } from '../family.ts';
import { sturdyOn } from '../support.ts';

const UNSUPPORTED = 7;

const isScaffolding = named('scaffolding');

function distanceIn({ block }: Cell): number {
  return isScaffolding(block) ? block.number('distance') : UNSUPPORTED;
}

function braced(cell: Cell, block: Block): Block {
  const stacked = isScaffolding(cell.below.block);
  const beside = HORIZONTAL_ORDER.map((side) => distanceIn(cell.side(side)) + 1);
  const distance = !stacked && sturdyOn(cell, DOWN) ? 0 : Math.min(distanceIn(cell.below), ...beside);
  return block.with('distance', distance).with('bottom', distance > 0 && !stacked);
}

export const scaffolding: Family = {
  members: isScaffolding,
  connected: braced,
  arrived: (cell) => cell.scheduleTick(1),
  reshaped(cell, block) {
    cell.scheduleTick(1, 0, block);
    return block;
  },
  tick(cell) {
    const block = braced(cell, cell.block);
    if (block.number('distance') === UNSUPPORTED) cell.clear();
    else cell.become(block);
  },
};
