import { EPSILON, MAX, shifted, type Aabb } from '../aabb.ts';

/** Something solid. The game cuts it into slices, and a mover that starts inside stops at the next cut. */
export interface CollisionShape {
  readonly boxes: readonly Aabb[];
  /** For each axis, ascending. */
  readonly cuts: readonly (readonly number[])[];
}

/** A shape in its place. */
export interface Obstacle {
  readonly shape: CollisionShape;
  readonly at: readonly number[];
}

const AXES = [0, 1, 2];
const ascending = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** A box on the eighths of its cell cuts the whole cell evenly. */
function cutsOf(box: Aabb, axis: number): number[] {
  const faces = [box[axis], box[axis + MAX]];
  if (!box.every((face) => face >= 0 && face <= 1 && Number.isInteger(face * 8))) return faces;
  const parts = [1, 2, 4].find((each) => faces.every((face) => Number.isInteger(face * each))) ?? 8;
  return Array.from({ length: parts + 1 }, (_, part) => part / parts);
}

/** Of boxes that are measured from the corner of a cell. */
export function shapeOf(boxes: readonly Aabb[]): CollisionShape {
  return { boxes, cuts: AXES.map((axis) => ascending(boxes.flatMap((box) => cutsOf(box, axis)))) };
}

/** `fixed`, together with `moved` at an offset. */
export function joined(
  fixed: CollisionShape,
  moved: CollisionShape,
  [x, y, z]: readonly number[],
): CollisionShape {
  return {
    boxes: [...fixed.boxes, ...moved.boxes.map((box) => shifted(box, x, y, z))],
    cuts: [x, y, z].map((by, axis) =>
      ascending([...fixed.cuts[axis], ...moved.cuts[axis].map((cut) => cut + by)]),
    ),
  };
}

export function boxObstacle(box: Aabb): Obstacle {
  return { shape: { boxes: [box], cuts: AXES.map((axis) => [box[axis], box[axis + MAX]]) }, at: [0, 0, 0] };
}

export function overlaps({ boxes }: CollisionShape, x: number, y: number, z: number, box: Aabb): boolean {
  for (const part of boxes) {
    if (part[1] + y >= box[4] || part[4] + y <= box[1]) continue;
    if (part[0] + x < box[3] && part[3] + x > box[0] && part[2] + z < box[5] && part[5] + z > box[2])
      return true;
  }
  return false;
}

/** How much of a move along one axis a box can make. */
export function clip(obstacles: readonly Obstacle[], box: Aabb, axis: number, length: number): number {
  const u = (axis + 1) % 3;
  const w = (axis + 2) % 3;
  for (const { shape, at } of obstacles) {
    if (Math.abs(length) < EPSILON) return 0;
    for (const part of shape.boxes) {
      if (part[u] + at[u] >= box[u + MAX] - EPSILON || part[u + MAX] + at[u] <= box[u] + EPSILON) continue;
      if (part[w] + at[w] >= box[w + MAX] - EPSILON || part[w + MAX] + at[w] <= box[w] + EPSILON) continue;
      for (const cut of shape.cuts[axis]) {
        if (length > 0 && cut >= part[axis] && cut < part[axis + MAX]) {
          const gap = cut + at[axis] - box[axis + MAX];
          if (gap > -EPSILON) length = Math.min(length, gap);
          if (length <= 0) break;
        } else if (length < 0 && cut > part[axis] && cut <= part[axis + MAX]) {
          const gap = cut + at[axis] - box[axis];
          if (gap <= EPSILON) length = Math.max(length, gap);
          if (length >= 0) break;
        }
      }
    }
  }
  return length;
}
