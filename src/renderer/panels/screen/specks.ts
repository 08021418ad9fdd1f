// Particles as plain dots. They are worked out from each burst's age, so they rewind.
import { MathUtils } from 'three';
import { PARTICLE_TICKS, type Burst } from '#shared/api/players.ts';
import { mapPos } from '#shared/editing/region.ts';
import type { Pos } from '#shared/geometry.ts';

const MAX_SPECKS_IN_A_BURST = 64;
/** The share of its speed that a particle keeps each tick. */
const DRAG = 0.9;

/** The first that fits a particle's id. */
const COLOURS: readonly (readonly [RegExp, string])[] = [
  [/soul|sculk|glow|sonic/, '#56e0e8'],
  [/flame|lava|explosion|honey|wax_on/, '#ffa531'],
  [/smoke|ash|ink/, '#55555c'],
  [/heart|damage|angry|crimson/, '#ef4452'],
  [/happy|compost|totem|slime|leaves/, '#62d84e'],
  [/portal|witch|dragon|enchant/, '#b96cf2'],
  [/water|splash|bubble|rain|fishing|nautilus/, '#5b9cf5'],
  [/crit|note|spark/, '#f0dc82'],
];

export function colourOf({ id, color }: Burst): string {
  return color ?? COLOURS.find(([pattern]) => pattern.test(id))?.[1] ?? '#ffffff';
}

export function opacityOf({ age }: Burst): number {
  return Math.min(1, 2 * (1 - age / PARTICLE_TICKS));
}

export function specksOf({ record, age, at, delta, speed, count }: Burst): Pos[] {
  const travelled = (speed * (1 - DRAG ** age)) / (1 - DRAG);
  if (count === 0) return [mapPos(at, (start, axis) => start + delta[axis] * travelled)];
  MathUtils.seededRandom(record);
  // Near enough to a normal distribution.
  const scatter = (): number =>
    2 * (MathUtils.seededRandom() + MathUtils.seededRandom() + MathUtils.seededRandom() - 1.5);
  return Array.from({ length: Math.min(count, MAX_SPECKS_IN_A_BURST) }, () =>
    mapPos(at, (start, axis) => start + delta[axis] * scatter() + travelled * scatter()),
  );
}
