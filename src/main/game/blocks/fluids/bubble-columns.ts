import { DOWN, UP } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { SOURCE } from './kinds.ts';

const FORMING_TICKS = 20;
const SETTLING_TICKS = 5;

const isColumn = named('bubble_column');
const isBubbler = named('soul_sand magma_block');

function isStillWater(block: Block): boolean {
  return block.shortName === 'water' && block.number('level') === SOURCE;
}

/** Makes the water from this cell up bubble, or stop, going by what it stands on. */
function updateColumn(foot: Cell): void {
  const { behaviours } = foot.physics;
  const floor = foot.below.block;
  const bubbles = behaviours.plain('minecraft:bubble_column').with('drag', floor.shortName === 'magma_block');
  const block = isColumn(floor) ? floor : isBubbler(floor) ? bubbles : behaviours.plain('minecraft:water');
  for (let cell = foot; isColumn(cell.block) || isStillWater(cell.block); cell = cell.above) {
    if (!cell.set(block, QUIET) && cell !== foot) return;
  }
}

export const bubblers: Family = {
  members: isBubbler,
  arrived(cell) {
    if (isStillWater(cell.above.block)) cell.scheduleTick(FORMING_TICKS);
  },
  reshaped(cell, block, side, neighbour) {
    if (side === UP && isStillWater(neighbour)) cell.scheduleTick(FORMING_TICKS, 0, block);
    return block;
  },
  tick: (cell) => updateColumn(cell.above),
};

export const bubbleColumns: Family = {
  members: isColumn,
  reshaped(cell, block, side, neighbour) {
    const floor = cell.below.block;
    const stands = isColumn(floor) || isBubbler(floor);
    if (!stands || side === DOWN || (side === UP && isStillWater(neighbour)))
      cell.scheduleTick(SETTLING_TICKS, 0, block);
    return block;
  },
  tick: updateColumn,
};
