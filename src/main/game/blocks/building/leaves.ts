import { DIRECTIONS } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { named, type Family } from '../family.ts';

const MAX_DISTANCE = 7;

const isLeaves = named('*_leaves');
const isLog = named('*_log *_wood *crimson_stem *warped_stem *_hyphae');

/** The distance from a log that leaves beside this block would have. */
const distanceBeside = perBlock((block) =>
  isLog(block) ? 1 : isLeaves(block) ? block.number('distance') + 1 : MAX_DISTANCE,
);

function measure(ref: BlockRef): void {
  const distance = Math.min(MAX_DISTANCE, ...DIRECTIONS.map((side) => distanceBeside(ref.side(side).block)));
  ref.become(ref.block.with('distance', distance));
}

export const leaves: Family = {
  members: isLeaves,
  reshaped(ref, block, _side, neighbour) {
    if (!isLog(neighbour) || block.number('distance') !== 1) ref.scheduleTick(1, 0, block);
    return block;
  },
  placed: measure,
  tick: measure,
};
