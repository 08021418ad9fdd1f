import { checkStroke } from '#shared/editing/shapes.ts';
import { contains, type Pos } from '#shared/geometry.ts';
import type { Ground } from './ground.ts';

/** Beyond the radius: how far the ground is looked for above a point, and below one that may be on a treetop. */
const [REACH_UP, REACH_DOWN] = [16, 40];

export interface GroundColumn {
  readonly x: number;
  readonly z: number;
  /** Of its highest block of ground. */
  readonly height: number;
  /** From 1 in the middle of the stroke to 0 at its rim. */
  readonly weight: number;
}

/** The columns under a stroke that have ground. Where dabs overlap, the nearest counts. */
export function footprintOf(ground: Ground, points: readonly Pos[], radius: number): GroundColumn[] {
  checkStroke((2 * radius + 1) ** 2 * points.length);
  const { bounds, world } = ground.level;
  const reach = (radius + 0.5) ** 2;
  const nearest = new Map<string, { pos: Pos; closeness: number }>();
  for (const [px, y, pz] of points) {
    for (let x = px - radius; x <= px + radius; x++) {
      for (let z = pz - radius; z <= pz + radius; z++) {
        const closeness = 1 - ((x - px) * (x - px) + (z - pz) * (z - pz)) / reach;
        const key = `${x} ${z}`;
        if (closeness > (nearest.get(key)?.closeness ?? 0)) nearest.set(key, { pos: [x, y, z], closeness });
      }
    }
  }
  return [...nearest.values()].flatMap(({ pos: [x, y, z], closeness }, done) => {
    world.reportProgress(done, nearest.size);
    if (!contains(bounds, x, bounds.min[1], z)) return [];
    const height = ground.heightNear(x, y, z, radius + REACH_UP, radius + REACH_DOWN);
    return height === undefined ? [] : { x, z, height, weight: closeness * closeness * (3 - 2 * closeness) };
  });
}
