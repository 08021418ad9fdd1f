import { copied, EPSILON, MAX, newBox, shifted, type Aabb } from '../aabb.ts';

/** Something solid. The game cuts it into slices, and a mover that starts inside stops at the next cut. */
export interface CollisionShape {
  readonly boxes: readonly Aabb[];
  /** For each axis, ascending. */
  readonly cuts: readonly (readonly number[])[];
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
  return {
    boxes: boxes.map((box) => copied(box, newBox())),
    cuts: AXES.map((axis) => ascending(boxes.flatMap((box) => cutsOf(box, axis)))),
  };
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

/** Of a box that is measured from the origin, as an entity's is. */
export function shapeOfBody(box: Aabb): CollisionShape {
  return { boxes: [box], cuts: AXES.map((axis) => [box[axis], box[axis + MAX]]) };
}

export function overlaps({ boxes }: CollisionShape, x: number, y: number, z: number, box: Aabb): boolean {
  for (let index = 0; index < boxes.length; index++) {
    const part = boxes[index];
    if (part[1] + y >= box[4] || part[4] + y <= box[1]) continue;
    if (part[0] + x < box[3] && part[3] + x > box[0] && part[2] + z < box[5] && part[5] + z > box[2])
      return true;
  }
  return false;
}

/** Shapes in their places. The list is filled again and again, and never shrinks. */
export class Obstacles {
  count = 0;
  private readonly shapes: CollisionShape[] = [];
  /** The x, y and z of each. */
  private readonly corners: number[] = [];

  add(shape: CollisionShape, x: number, y: number, z: number): void {
    const { corners } = this;
    const index = this.count++;
    this.shapes[index] = shape;
    corners[3 * index] = x;
    corners[3 * index + 1] = y;
    corners[3 * index + 2] = z;
  }

  /** Where one is measured from. */
  corner(index: number, axis: number): number {
    return this.corners[3 * index + axis];
  }

  /** Where they are all cut, on one axis. */
  cuts(axis: number): number[] {
    return this.shapes
      .slice(0, this.count)
      .flatMap(({ cuts }, index) => cuts[axis].map((cut) => cut + this.corner(index, axis)));
  }

  /** Shortens one axis of a step to what a box can make of it. */
  clip(box: Aabb, axis: number, step: number[]): void {
    const u = axis === 2 ? 0 : axis + 1;
    const w = axis === 0 ? 2 : axis - 1;
    let length = step[axis];
    for (let index = 0; index < this.count; index++) {
      if (Math.abs(length) < EPSILON) return void (step[axis] = 0);
      const { boxes, cuts } = this.shapes[index];
      const at = this.corner(index, axis);
      const atU = this.corner(index, u);
      const atW = this.corner(index, w);
      for (const part of boxes) {
        if (part[u] + atU >= box[u + MAX] - EPSILON || part[u + MAX] + atU <= box[u] + EPSILON) continue;
        if (part[w] + atW >= box[w + MAX] - EPSILON || part[w + MAX] + atW <= box[w] + EPSILON) continue;
        for (const cut of cuts[axis]) {
          if (length > 0 && cut >= part[axis] && cut < part[axis + MAX]) {
            const gap = cut + at - box[axis + MAX];
            if (gap > -EPSILON) length = Math.min(length, gap);
            if (length <= 0) break;
          } else if (length < 0 && cut > part[axis] && cut <= part[axis + MAX]) {
            const gap = cut + at - box[axis];
            if (gap <= EPSILON) length = Math.max(length, gap);
            if (length >= 0) break;
          }
        }
      }
    }
    step[axis] = length;
  }
}
