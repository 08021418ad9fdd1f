// What comparators read from item frames.
import type { Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import { CELL, shifted } from './aabb.ts';
import { entitiesOf } from './entities.ts';
import { stackIn } from './items/contents.ts';

export const FRAME_ROTATIONS = 8;

/** Undefined unless exactly one frame in the cell faces that way. */
export function frameReading(ref: BlockRef, facing: Direction): number | undefined {
  const { hanging } = entitiesOf(ref).index.nearby;
  if (hanging.size === 0) return undefined;
  const frames = hanging
    .overlapping(ref.level, shifted(CELL, ref.x, ref.y, ref.z))
    .filter(
      ({ type, pos }) =>
        type.fields.has('ItemRotation') && pos.every((at, axis) => Math.floor(at) === ref.pos[axis]),
    )
    .filter((frame) => frame.number('Facing') === facing);
  if (frames.length !== 1) return undefined;
  return stackIn(frames[0]) ? (frames[0].number('ItemRotation') & (FRAME_ROTATIONS - 1)) + 1 : 0;
}
