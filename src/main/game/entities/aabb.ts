import type { Entity } from './entity.ts';

/** The least x, y and z, then the greatest. It is flat so that one function serves for every axis. */
export type Aabb = readonly number[];

/** Add it to an axis for the far side. */
export const MAX = 3;
/** The game's allowance for rounding in collisions. */
export const EPSILON = 1e-7;
export const CELL: Aabb = [0, 0, 0, 1, 1, 1];

/** Not for what hangs: see `hitboxOf`. */
export function aabbOf({ x, y, z, size }: Entity): Aabb {
  const half = size.width / 2;
  return [x - half, y, z - half, x + half, y + size.height, z + half];
}

export function shifted(box: Aabb, x: number, y: number, z: number): Aabb {
  return [box[0] + x, box[1] + y, box[2] + z, box[3] + x, box[4] + y, box[5] + z];
}

export function inflated(box: Aabb, x: number, y = x, z = x): Aabb {
  return [box[0] - x, box[1] - y, box[2] - z, box[3] + x, box[4] + y, box[5] + z];
}

/** All that it passes through on a move. */
export function stretched(box: Aabb, x: number, y: number, z: number): Aabb {
  const { min, max } = Math;
  return [
    box[0] + min(x, 0),
    box[1] + min(y, 0),
    box[2] + min(z, 0),
    box[3] + max(x, 0),
    box[4] + max(y, 0),
    box[5] + max(z, 0),
  ];
}

/** Boxes that merely touch do not. */
export function intersects(a: Aabb, b: Aabb): boolean {
  return a[0] < b[3] && a[3] > b[0] && a[1] < b[4] && a[4] > b[1] && a[2] < b[5] && a[5] > b[2];
}

/** How far along the line from `from` to `from + by` it enters the box, from 0 to 1. Infinity if it does not. */
export function entryInto(box: Aabb, from: readonly number[], by: readonly number[]): number {
  let near = 0;
  let far = 1;
  for (let axis = 0; axis < 3; axis++) {
    const low = box[axis] - from[axis];
    const high = box[axis + MAX] - from[axis];
    if (by[axis] === 0) {
      if (low > 0 || high <= 0) return Infinity;
      continue;
    }
    near = Math.max(near, Math.min(low / by[axis], high / by[axis]));
    far = Math.min(far, Math.max(low / by[axis], high / by[axis]));
  }
  return near < far ? near : Infinity;
}
