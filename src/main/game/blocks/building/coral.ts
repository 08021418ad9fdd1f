// Coral dies a few seconds after it is left with no water.
import { DIRECTIONS } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { isWet } from '../fluids/kinds.ts';

const [LEAST_TICKS, MORE_TICKS] = [60, 40];

function isDry(ref: BlockRef, coral: Block): boolean {
  return !coral.is('waterlogged') && !DIRECTIONS.some((side) => isWet(ref.side(side)));
}

function wither(ref: BlockRef, coral: Block): Block {
  if (isDry(ref, coral) && !ref.mechanics.blockTicks.isWaiting(ref, coral.name))
    ref.scheduleTick(LEAST_TICKS + ref.world.random.below(MORE_TICKS), 0, coral);
  return coral;
}

export const coral: Family = {
  members: named('*_coral *_coral_block *_coral_fan *_coral_wall_fan !dead_*'),
  placed: (ref) => wither(ref, ref.block),
  reshaped: wither,
  tick(ref) {
    const { block, mechanics } = ref;
    if (isDry(ref, block))
      ref.become(
        mechanics.behaviours.named(`minecraft:dead_${block.shortName}`, block.properties),
        UPDATE_SHAPES,
      );
  },
};
