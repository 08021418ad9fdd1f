// What an entity looks at.
import type { Box, Pos } from '#shared/geometry.ts';
import { gameModeOf } from '../players/game-mode.ts';
import { cos, RADIANS_PER_DEGREE, sin } from '../trigonometry.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { hitboxOf } from './hitbox.ts';

const SIGHT_RANGE = 100;
const SAMPLES_PER_BLOCK = 8;
const f = Math.fround;

export const eyesOf = ({ x, y, z, eyeHeight }: Entity): Pos => [x, y + eyeHeight, z];

/** Its length is 1. */
export function lookOf({ yaw, pitch }: Entity): Pos {
  const [around, down] = [f(-yaw * RADIANS_PER_DEGREE), f(pitch * RADIANS_PER_DEGREE)];
  return [f(sin(around) * cos(down)), -sin(down), f(cos(around) * cos(down))];
}

/** How far along the ray it enters the box. A ray that starts inside never does. */
function entry({ min, max }: Box, from: Pos, direction: Pos): number {
  let near = -Infinity;
  let far = Infinity;
  for (let axis = 0; axis < 3; axis++) {
    const [low, high] = [min[axis] - from[axis], max[axis] - from[axis]];
    if (direction[axis] === 0) {
      if (low > 0 || high < 0) return Infinity;
      continue;
    }
    near = Math.max(near, Math.min(low / direction[axis], high / direction[axis]));
    far = Math.min(far, Math.max(low / direction[axis], high / direction[axis]));
  }
  return near > 0 && near <= far ? near : Infinity;
}

/** Only whole cubes are in the way. */
function sees(viewer: Entity, other: Entity): boolean {
  const [from, to] = [eyesOf(viewer), eyesOf(other)];
  const steps = Math.ceil(Math.max(...to.map((at, axis) => Math.abs(at - from[axis]))) * SAMPLES_PER_BLOCK);
  for (let step = 1; step < steps; step++) {
    const [x, y, z] = from.map((at, axis) => Math.floor(at + ((to[axis] - at) * step) / steps));
    if (viewer.level.at(x, y, z).block.material.fullCube) return false;
  }
  return true;
}

/** The nearest entity whose hitbox is straight ahead, if its eyes are in sight. */
export function lookedAtBy(viewer: Entity, entities: Entities): Entity | undefined {
  const from = eyesOf(viewer);
  const direction = lookOf(viewer);
  let [nearest, least]: [Entity | undefined, number] = [undefined, SIGHT_RANGE];
  for (const other of entities.index.all.list) {
    if (other === viewer || other.level !== viewer.level || other.size.width === 0) continue;
    if (other.isPlayer && gameModeOf(other) === 'spectator') continue;
    const distance = entry(hitboxOf(other), from, direction);
    if (distance < least && entities.isLoaded(other)) [nearest, least] = [other, distance];
  }
  return nearest && sees(viewer, nearest) ? nearest : undefined;
}
