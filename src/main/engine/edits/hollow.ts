import { boundsOf } from '#shared/editing/region.ts';
import { add, sizeOf, type Region } from '#shared/geometry.ts';
import type { Level } from '../world/level.ts';
import { checkHollowSize } from './guards.ts';
import { EMPTY, type Painter } from './paint.ts';
import { patchesOf, xOf, yOf, zOf } from './patches.ts';
import { isAir } from './survey.ts';

/** What is known of a cell. All start as `OPEN`, which is what lies beyond the region. */
const OPEN = 0;
const SOLID = 1;
const KEPT = 2;
const PACE_EVERY = 65_536;

/** Keeps the blocks within `thickness` of the air that reaches in from outside the region, and empties the rest. */
export function hollowPaint(level: Level, region: Region, thickness: number): Painter {
  checkHollowSize(region);
  const bounds = boundsOf(region);
  const { reportProgress } = level.world;

  // A margin of one cell lets the outside flow all the way round.
  const [width, height, length] = add(sizeOf(bounds), [2, 2, 2]);
  const [left, bottom, north] = add(bounds.min, [-1, -1, -1]);
  const indexOf = (x: number, y: number, z: number): number =>
    ((y - bottom) * length + z - north) * width + x - left;
  const grid = new Uint8Array(width * height * length);
  for (const patch of patchesOf(region, reportProgress)) {
    for (const cell of patch.cells) {
      const [x, y, z] = [xOf(patch, cell), yOf(patch, cell), zOf(patch, cell)];
      if (!isAir(level, level.get(x, y, z))) grid[indexOf(x, y, z)] = SOLID;
    }
  }

  const steps = [1, width, width * length].flatMap((step) => [step, -step]);
  const queue = new Int32Array(grid.length);
  let queued = 1;
  grid[0] = KEPT;
  /** Keeps each neighbour of a queued cell that is of this kind, and queues it in turn. */
  const spread = (from: number, kind: number): void => {
    if (from % PACE_EVERY === 0) reportProgress(from, grid.length);
    for (const step of steps) {
      const next = queue[from] + step;
      if (grid[next] !== kind) continue;
      grid[next] = KEPT;
      queue[queued++] = next;
    }
  };
  for (let from = 0; from < queued; from++) spread(from, OPEN);
  for (let layer = 0, from = 0; layer < thickness; layer++) {
    for (const end = queued; from < end; from++) spread(from, SOLID);
  }

  return (x, y, z) => (grid[indexOf(x, y, z)] === SOLID ? EMPTY : undefined);
}
