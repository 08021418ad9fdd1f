import type { Entity } from './entity.ts';

/** The least x, y and z, then the greatest. It is flat so that one function serves for every axis. */
export type Aabb = readonly number[];

/** Add it to an axis for the far side. */
export const MAX = 3;
/** The game's allowance for rounding in collisions. */
export const EPSILON = 1e-7;
export const CELL: Aabb = [0, 0, 0, 1, 1, 1];

/** Room for a box. The functions below write to one if they are given it, so that a move need not allocate. */
export const newBox = (): number[] => [NaN, NaN, NaN, NaN, NaN, NaN];

/** Not for what hangs: see `hitboxOf`. */
export function aabbOf({ x, y, z, size }: Entity, into = newBox()): Aabb {
  const half = size.width / 2;
  into[0] = x - half;
  into[1] = y;
  into[2] = z - half;
  into[3] = x + half;
  into[4] = y + size.height;
  into[5] = z + half;
  return into;
}

export function copied(box: Aabb, into: number[]): Aabb {
  for (let face = 0; face < 6; face++) into[face] = box[face];
  return into;
}

export function shifted(box: Aabb, x: number, y: number, z: number, into = newBox()): Aabb {
  into[0] = box[0] + x;
  into[1] = box[1] + y;
  into[2] = box[2] + z;
  into[3] = box[3] + x;
  into[4] = box[4] + y;
  into[5] = box[5] + z;
  return into;
}

export function inflated(box: Aabb, sideways: number, upright = sideways, into = newBox()): Aabb {
  into[0] = box[0] - sideways;
  into[1] = box[1] - upright;
  into[2] = box[2] - sideways;
  into[3] = box[3] + sideways;
  into[4] = box[4] + upright;
  into[5] = box[5] + sideways;
  return into;
}

/** All that it passes through on a move. */
export function stretched(box: Aabb, by: readonly number[], into = newBox()): Aabb {
  for (let axis = 0; axis < 3; axis++) {
    into[axis] = box[axis] + Math.min(by[axis], 0);
    into[axis + 3] = box[axis + 3] + Math.max(by[axis], 0);
  }
  return into;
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
