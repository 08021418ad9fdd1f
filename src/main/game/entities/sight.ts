// What an entity looks at.
import { subtract, type Pos } from '#shared/geometry.ts';
import { gameModeOf } from '../players/game-mode.ts';
import { cos, RADIANS_PER_DEGREE, sin } from '../trigonometry.ts';
import { entryInto } from './aabb.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { hitboxOf } from './hitbox.ts';
import { firstBlockOn } from './movement/rays.ts';

const SIGHT_RANGE = 100;

const f = Math.fround;

export const eyesOf = ({ x, y, z, eyeHeight }: Entity): Pos => [x, y + eyeHeight, z];

/** Its length is 1. */
export function lookOf({ yaw, pitch }: Entity): Pos {
  const [around, down] = [f(-yaw * RADIANS_PER_DEGREE), f(pitch * RADIANS_PER_DEGREE)];
  return [f(sin(around) * cos(down)), -sin(down), f(cos(around) * cos(down))];
}

/** The nearest entity whose hitbox is straight ahead, if its eyes are in sight. */
export function lookedAtBy(viewer: Entity, entities: Entities): Entity | undefined {
  const eyes = eyesOf(viewer);
  const ray = lookOf(viewer).map((part) => part * SIGHT_RANGE);
  let nearest: Entity | undefined;
  let least = Infinity;
  for (const other of entities.index.all.list) {
    if (other === viewer || other.level !== viewer.level || other.size.width === 0) continue;
    if (other.isPlayer && gameModeOf(other) === 'spectator') continue;
    const { min, max } = hitboxOf(other);
    // It is 0 for a ray that starts inside, which does not count.
    const share = entryInto([...min, ...max], eyes, ray);
    if (share > 0 && share < least && entities.isLoaded(other)) [nearest, least] = [other, share];
  }
  return nearest && !firstBlockOn(viewer.level, eyes, subtract(eyesOf(nearest), eyes)) ? nearest : undefined;
}
