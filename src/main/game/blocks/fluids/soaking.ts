// Blocks that water changes.
import { DIRECTIONS, DOWN } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { sturdyOn } from '../support.ts';
import { isNether, isWet } from './kinds.ts';

const SPONGE_REACH = 6;
const SPONGE_CAPACITY = 64;

/** Takes the water out of a position. A plant that lives in it goes too. */
export function drain(ref: BlockRef): void {
  const { block } = ref;
  ref.set(block.has('waterlogged') ? block.with('waterlogged', false) : ref.mechanics.behaviours.air);
}

function absorb(sponge: BlockRef): void {
  const reached = new Map([[sponge, 0]]);
  for (const [ref, distance] of reached) {
    if (distance === SPONGE_REACH) break;
    for (const side of DIRECTIONS) {
      const next = ref.side(side);
      if (reached.size > SPONGE_CAPACITY || reached.has(next) || !isWet(next)) continue;
      reached.set(next, distance + 1);
      drain(next);
    }
  }
  if (reached.size > 1)
    sponge.become(sponge.mechanics.behaviours.plain('minecraft:wet_sponge'), UPDATE_SHAPES);
}

const sponges: Family = { members: named('sponge'), arrived: absorb, neighbourChanged: absorb };

const wetSponges: Family = {
  members: named('wet_sponge'),
  arrived(ref) {
    if (isNether(ref.level)) ref.become(ref.mechanics.behaviours.plain('minecraft:sponge'));
  },
};

function hardened(ref: BlockRef, powder: Block): Block {
  const touches =
    isWet(ref) || DIRECTIONS.some((side) => side !== DOWN && isWet(ref.side(side)) && !sturdyOn(ref, side));
  return touches ? ref.mechanics.behaviours.plain(powder.name.replace('_powder', '')) : powder;
}

const concretePowder: Family = {
  members: named('*_concrete_powder'),
  placed: (ref) => ref.become(hardened(ref, ref.block)),
  reshaped: hardened,
};

export const soakingBlocks: Family[] = [sponges, wetSponges, concretePowder];
