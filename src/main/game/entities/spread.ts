// Scatters points over a square, at least some distance apart and each on safe ground.
import { clamp } from '#shared/clamp.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import { scramble } from '../../engine/world/random.ts';

/** The game gives up after as many. */
const MAX_ROUNDS = 10_000;
const AIR = /:(\w+_)?air$/;
const UNSAFE = /:(water|lava|bubble_column|(soul_)?fire)$/;

interface Spread {
  readonly center: readonly [x: number, z: number];
  readonly range: number;
  readonly distance: number;
  readonly maxY: number;
}

type Point = [x: number, z: number];

/** Undefined if there is no room for so many. */
export function spread(
  level: Level,
  count: number,
  { center, range, distance, maxY }: Spread,
): Pos[] | undefined {
  const { world } = level;
  const seed = world.random.uint32();
  let draws = 0;
  const near = (middle: number): number =>
    middle + (scramble(seed + scramble(draws++)) / 2 ** 31 - 1) * range;
  const anywhere = (): Point => [near(center[0]), near(center[1])];
  const inside = (value: number, axis: number): number =>
    clamp(value, center[axis] - range, center[axis] + range);
  const grounds = new Map<string, number | undefined>();
  const groundAt = (point: Point): number | undefined => {
    const [x, z] = point.map(Math.floor);
    if (!grounds.has(`${x} ${z}`)) grounds.set(`${x} ${z}`, standingHeight(level, x, z, maxY));
    return grounds.get(`${x} ${z}`);
  };

  const points = Array.from({ length: count }, anywhere);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    let settled = true;
    points.forEach((point, at) => {
      world.reportProgress(round, MAX_ROUNDS);
      const away = awayFromCrowd(points, point, distance);
      if (!away) return;
      const length = Math.sqrt(away[0] * away[0] + away[1] * away[1]);
      points[at] =
        length > 0
          ? [inside(point[0] + away[0] / length, 0), inside(point[1] + away[1] / length, 1)]
          : anywhere();
      settled = false;
    });
    if (!settled) continue;
    const unsafe = [...points.keys()].filter((at) => groundAt(points[at]) === undefined);
    if (unsafe.length === 0)
      return points.map((point) => [
        Math.floor(point[0]) + 0.5,
        groundAt(point) ?? 0,
        Math.floor(point[1]) + 0.5,
      ]);
    for (const at of unsafe) points[at] = anywhere();
  }
  return undefined;
}

/** Undefined if no other is too near. */
function awayFromCrowd(points: readonly Point[], point: Point, distance: number): Point | undefined {
  let away: Point | undefined;
  for (const other of points) {
    const [dx, dz] = [point[0] - other[0], point[1] - other[1]];
    if (other !== point && dx * dx + dz * dz < distance * distance)
      away = [(away?.[0] ?? 0) + dx, (away?.[1] ?? 0) + dz];
  }
  return away;
}

/** Just above the highest block with two of air over it, unless that is a fluid or fire. */
function standingHeight(level: Level, x: number, z: number, maxY: number): number | undefined {
  const nameAt = (y: number): string => level.world.states.get(level.get(x, y, z)).name;
  for (let y = Math.min(maxY, level.maxY + 1) + 1, air = 0; y >= level.minY; y--) {
    if (AIR.test(nameAt(y))) air++;
    else if (air >= 2) return UNSAFE.test(nameAt(y)) ? undefined : y + 1;
    else air = 0;
  }
  return undefined;
}
