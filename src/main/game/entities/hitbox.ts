import { STEP_X, STEP_Y, STEP_Z } from '#shared/direction.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import type { Entity } from './entity.ts';

const [FRAME_SIDE, FRAME_DEPTH] = [0.75, 0.0625];

export const blockOf = ({ x, y, z }: Entity): Pos => [Math.floor(x), Math.floor(y), Math.floor(z)];

/** Its corners are exact, and not blocks. */
export function hitboxOf(entity: Entity): Box {
  const { x, y, z, type } = entity;
  const { width, height } = entity.size;
  if (!type.hangs)
    return { min: [x - width / 2, y, z - width / 2], max: [x + width / 2, y + height, z + width / 2] };

  const facing = Math.abs(entity.number('Facing') % 6);
  const [dx, dy, dz] = type.fields.has('Facing')
    ? [STEP_X, STEP_Y, STEP_Z].map((steps) => (steps[facing] ? FRAME_DEPTH : FRAME_SIDE) / 2)
    : [width / 2, height / 2, width / 2];
  return { min: [x - dx, y - dy, z - dz], max: [x + dx, y + dy, z + dz] };
}

/** Boxes that merely touch do not. */
export function overlap(a: Box, b: Box): boolean {
  for (let axis = 0; axis < 3; axis++)
    if (a.min[axis] >= b.max[axis] || a.max[axis] <= b.min[axis]) return false;
  return true;
}
