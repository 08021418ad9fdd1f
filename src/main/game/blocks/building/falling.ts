// Sand and its kin.
import { isReplaceable } from '#shared/editing/placement.ts';
import { compound, tag, type Compound } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { spawnFrom } from '../../entities/spawning.ts';
import { named, type Family } from '../family.ts';
import { writeState } from '../state-tags.ts';

const isAnvil = named('*anvil');
const isBrittle = named('suspicious_*');

export const canFallThrough = perBlock(({ name, isAir }) => isAir || isReplaceable(name));

/** Whether a block that lands or is dispensed can take its place. */
export function givesWay(block: Block): boolean {
  return isReplaceable(block.name) && (block.shortName !== 'snow' || block.number('layers') === 1);
}

const delayOf = ({ shortName }: Block): number => (shortName === 'dragon_egg' ? 5 : 2);

function entityData(block: Block, dataVersion: number): Compound {
  return compound({
    BlockState: writeState(block.with('waterlogged', false), dataVersion),
    ...(isAnvil(block) && { HurtEntities: tag.byte(1), FallHurtAmount: tag.float(2) }),
    ...(isBrittle(block) && { CancelDrop: tag.byte(1) }),
  });
}

/** Past the limit on entities, the block stays. */
export function fall(ref: BlockRef): void {
  const data = entityData(ref.block, ref.world.info.dataVersion);
  if (spawnFrom(ref, 'minecraft:falling_block', [ref.x + 0.5, ref.y, ref.z + 0.5], data)) ref.clear();
}

export const fallingBlocks: Family = {
  members: named(
    'sand red_sand gravel suspicious_sand suspicious_gravel *_concrete_powder *anvil dragon_egg',
  ),
  arrived: (ref) => ref.scheduleTick(delayOf(ref.block)),
  reshaped(ref, block) {
    ref.scheduleTick(delayOf(block), 0, block);
    return block;
  },
  tick(ref) {
    if (canFallThrough(ref.below.block)) fall(ref);
  },
};
