import { EAST, NORTH, SOUTH, WEST } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Level } from '../../../engine/world/level.ts';
import { isMoving } from '../../blocks/pistons/motion.ts';
import { entryInto } from '../aabb.ts';
import { fixedShapeOf, movingShapeIn } from './block-shapes.ts';

interface BlockHit {
  readonly ref: BlockRef;
  /** How far along the line, from 0 to 1. */
  readonly share: number;
}

function entryIntoBlock(ref: BlockRef, from: readonly number[], by: readonly number[]): number {
  const { boxes } = isMoving(ref.block) ? movingShapeIn(ref, undefined) : fixedShapeOf(ref.block);
  let least = Infinity;
  for (const box of boxes)
    least = Math.min(least, entryInto(box, [from[0] - ref.x, from[1] - ref.y, from[2] - ref.z], by));
  return least;
}

/** How far along a line it first leaves the cell that it starts in, on one axis. */
function firstCrossing(from: number, by: number): number {
  return by === 0 ? Infinity : (Math.floor(from) + Number(by > 0) - from) / by;
}

/** The first block whose shape the line from `from` to `from + by` meets. */
export function firstBlockOn(
  level: Level,
  from: readonly number[],
  by: readonly number[],
): BlockHit | undefined {
  let ref = level.at(Math.floor(from[0]), Math.floor(from[1]), Math.floor(from[2]));
  let x = firstCrossing(from[0], by[0]);
  let y = firstCrossing(from[1], by[1]);
  let z = firstCrossing(from[2], by[2]);
  for (;;) {
    const share = ref.block.isAir ? Infinity : entryIntoBlock(ref, from, by);
    if (share <= 1) return { ref, share };
    const next = Math.min(x, y, z);
    if (!(next <= 1)) return undefined;
    if (next === x) {
      ref = ref.side(by[0] > 0 ? EAST : WEST);
      x += 1 / Math.abs(by[0]);
    } else if (next === y) {
      ref = by[1] > 0 ? ref.above : ref.below;
      y += 1 / Math.abs(by[1]);
    } else {
      ref = ref.side(by[2] > 0 ? SOUTH : NORTH);
      z += 1 / Math.abs(by[2]);
    }
  }
}
