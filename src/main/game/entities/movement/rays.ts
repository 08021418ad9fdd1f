import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Level } from '../../../engine/world/level.ts';
import { isMoving } from '../../blocks/pistons/motion.ts';
import { entryInto } from '../aabb.ts';
import { fixedShapeOf, movingShapeIn } from './block-shapes.ts';

export interface BlockHit {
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

/** The first block whose shape the line from `from` to `from + by` meets. */
export function firstBlockOn(
  level: Level,
  from: readonly number[],
  by: readonly number[],
): BlockHit | undefined {
  const cell = from.map(Math.floor);
  // For each axis, how far along the line it next crosses into another cell.
  const crossings = by.map((step, axis) =>
    step === 0 ? Infinity : (cell[axis] + Number(step > 0) - from[axis]) / step,
  );
  for (;;) {
    const ref = level.at(cell[0], cell[1], cell[2]);
    const share = ref.block.isAir ? Infinity : entryIntoBlock(ref, from, by);
    if (share <= 1) return { ref, share };
    const axis =
      crossings[0] < crossings[1]
        ? crossings[0] < crossings[2]
          ? 0
          : 2
        : crossings[1] < crossings[2]
          ? 1
          : 2;
    if (!(crossings[axis] <= 1)) return undefined;
    cell[axis] += Math.sign(by[axis]);
    crossings[axis] += 1 / Math.abs(by[axis]);
  }
}
