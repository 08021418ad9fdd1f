import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../../engine/world/level.ts';
import { MAX, type Aabb } from '../aabb.ts';
import { firstBlockOn } from '../movement/rays.ts';

function samplesAlong(box: Aabb, axis: number): number[] {
  const size = box[axis + MAX] - box[axis];
  const step = 1 / (2 * size + 1);
  const shift = axis === 1 ? 0 : (1 - Math.floor(1 / step) * step) / 2;
  const points: number[] = [];
  for (let share = 0; share <= 1; share += step) points.push(box[axis] + share * size + shift);
  return points;
}

function isAllAir(level: Level, [x0, x1, y0, y1, z0, z1]: readonly number[]): boolean {
  for (let y = y0; y <= y1; y++)
    for (let z = z0; z <= z1; z++)
      for (let x = x0; x <= x1; x++) if (!level.at(x, y, z).block.isAir) return false;
  return true;
}

/** For one explosion: the share of points in a box from which its centre is in sight. */
export function exposureTo(level: Level, centre: Pos): (box: Aabb) => number {
  // In a chain, thousands of entities share a few cells of an empty crater, and need no line drawn.
  const clear = new Map<string, boolean>();
  return (box) => {
    const samples = [0, 1, 2].map((axis) => samplesAlong(box, axis));
    const cells: number[] = [];
    samples.forEach((points, axis) =>
      cells.push(
        Math.floor(Math.min(centre[axis], points[0])),
        Math.floor(Math.max(centre[axis], points[points.length - 1])),
      ),
    );
    const key = cells.join();
    if (!clear.has(key)) clear.set(key, isAllAir(level, cells));
    if (clear.get(key)) return 1;

    const [xs, ys, zs] = samples;
    let seen = 0;
    for (const x of xs)
      for (const y of ys)
        for (const z of zs)
          if (!firstBlockOn(level, [x, y, z], [centre[0] - x, centre[1] - y, centre[2] - z])) seen++;
    return seen / (xs.length * ys.length * zs.length);
  };
}
