// Blocks that water changes.
import { DIRECTIONS, DOWN } from '#shared/direction.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { sturdyOn } from '../support.ts';
import { fluidIn, isNether } from './kinds.ts';

const SPONGE_REACH = 6;
const SPONGE_CAPACITY = 64;

const isWet = ({ block }: Cell): boolean => fluidIn(block)?.kind === 'water';

/** Takes the water out of a cell. A plant that lives in it goes too. */
export function drain(cell: Cell): void {
  const { block } = cell;
  cell.set(block.has('waterlogged') ? block.with('waterlogged', false) : cell.physics.behaviours.air);
}

function absorb(sponge: Cell): void {
  const reached = new Map([[sponge, 0]]);
  for (const [cell, distance] of reached) {
    if (distance === SPONGE_REACH) break;
    for (const side of DIRECTIONS) {
      const next = cell.side(side);
      if (reached.size > SPONGE_CAPACITY || reached.has(next) || !isWet(next)) continue;
      reached.set(next, distance + 1);
      drain(next);
    }
  }
  if (reached.size > 1) sponge.become(sponge.physics.behaviours.plain('minecraft:wet_sponge'), QUIET);
}

const sponges: Family = { members: named('sponge'), arrived: absorb, neighbourChanged: absorb };

const wetSponges: Family = {
  members: named('wet_sponge'),
  arrived(cell) {
    if (isNether(cell.level)) cell.become(cell.physics.behaviours.plain('minecraft:sponge'));
  },
};

const concretePowder: Family = {
  members: named('*_concrete_powder'),
  reshaped(cell, block) {
    const touches = DIRECTIONS.some(
      (side) => side !== DOWN && isWet(cell.side(side)) && !sturdyOn(cell, side),
    );
    return touches ? cell.physics.behaviours.plain(block.name.replace('_powder', '')) : block;
  },
};

export const soakingBlocks: Family[] = [sponges, wetSponges, concretePowder];
