import { clamp } from '#shared/clamp.ts';
import { DIRECTIONS, opposite, STEP_X, STEP_Y, STEP_Z } from '#shared/direction.ts';
import { contains, sizeOf, volumeOf, type Box, type Pos } from '#shared/geometry.ts';
import { ALL_SIDES, type Passages } from '../meshing/passages.ts';

/**
 * Visits every section in `bounds` that a line of sight from the section `eye` might reach, nearest first.
 * Sight only ever moves away from the eye, and only between sides that open space joins. `visit` returns
 * a section's passages, or undefined to stop there.
 */
export function traceSight(
  eye: Pos,
  bounds: Box,
  visit: (sx: number, sy: number, sz: number) => Passages | undefined,
): void {
  const { min, max } = bounds;
  const [width, , length] = sizeOf(bounds);
  const indexOf = (x: number, y: number, z: number): number =>
    ((y - min[1]) * length + z - min[2]) * width + x - min[0];
  const [startX, startY, startZ] = eye.map((value, axis) => clamp(value, min[axis], max[axis]));
  /** For each section, a bit for each side by which sight has entered it. */
  const entered = new Uint8Array(volumeOf(bounds));
  const queue = [startX, startY, startZ];

  for (let next = 0; next < queue.length; next += 3) {
    const [x, y, z] = [queue[next], queue[next + 1], queue[next + 2]];
    const passages = visit(x, y, z);
    const exits = next === 0 ? ALL_SIDES : exitsOf(passages, entered[indexOf(x, y, z)]);
    for (const side of DIRECTIONS) {
      const outwards =
        STEP_X[side] * (x - startX) + STEP_Y[side] * (y - startY) + STEP_Z[side] * (z - startZ);
      if (outwards < 0 || (exits & (1 << side)) === 0) continue;
      const [toX, toY, toZ] = [x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]];
      if (!contains(bounds, toX, toY, toZ)) continue;
      const index = indexOf(toX, toY, toZ);
      if (entered[index] === 0) queue.push(toX, toY, toZ);
      entered[index] |= 1 << opposite(side);
    }
  }
}

function exitsOf(passages: Passages | undefined, entries: number): number {
  let exits = 0;
  if (passages) for (const side of DIRECTIONS) if (entries & (1 << side)) exits |= passages[side];
  return exits;
}
