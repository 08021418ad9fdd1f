import { DOWN, UP } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { SOURCE } from './kinds.ts';

const FORMING_TICKS = 20;
const SETTLING_TICKS = 5;

const isColumn = named('bubble_column');
const isBubbler = named('soul_sand magma_block');

function isStillWater(block: Block): boolean {
  return block.shortName === 'water' && block.number('level') === SOURCE;
}

/** Makes the water from this position up bubble, or stop, going by what it stands on. */
function updateColumn(foot: BlockRef): void {
  const { behaviours } = foot.mechanics;
  const floor = foot.below.block;
  const bubbles = behaviours.plain('minecraft:bubble_column').with('drag', floor.shortName === 'magma_block');
  const block = isColumn(floor) ? floor : isBubbler(floor) ? bubbles : behaviours.plain('minecraft:water');
  for (let ref = foot; isColumn(ref.block) || isStillWater(ref.block); ref = ref.above) {
    if (!ref.set(block, UPDATE_SHAPES) && ref !== foot) return;
  }
}

export const bubblers: Family = {
  members: isBubbler,
  arrived(ref) {
    if (isStillWater(ref.above.block)) ref.scheduleTick(FORMING_TICKS);
  },
  reshaped(ref, block, side, neighbour) {
    if (side === UP && isStillWater(neighbour)) ref.scheduleTick(FORMING_TICKS, 0, block);
    return block;
  },
  tick: (ref) => updateColumn(ref.above),
};

export const bubbleColumns: Family = {
  members: isColumn,
  reshaped(ref, block, side, neighbour) {
    const floor = ref.below.block;
    const stands = isColumn(floor) || isBubbler(floor);
    if (!stands || side === DOWN || (side === UP && isStillWater(neighbour)))
      ref.scheduleTick(SETTLING_TICKS, 0, block);
    return block;
  },
  tick: updateColumn,
};
