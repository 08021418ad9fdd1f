import { STEP_X, STEP_Y, STEP_Z } from '#shared/direction.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import { cellOf } from '../cells.ts';
import type { Entity } from './entity.ts';

const FRAME_SIDE = 0.75;
const FRAME_DEPTH = 0.0625;

/** The block that its position is in. */
export const blockOf = ({ pos }: Entity): Pos => cellOf(pos);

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
