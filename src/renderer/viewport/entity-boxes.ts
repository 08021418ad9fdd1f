import type { NearbyEntity } from '#shared/api/editing.ts';
import { add, subtract, type Box } from '#shared/geometry.ts';

export interface EntityBox {
  readonly entity: NearbyEntity;
  /** Exact corners, not blocks. */
  readonly bounds: Box;
  /** Whether a player's click would land on it. */
  readonly solid: boolean;
}

/** In blocks: large enough to see and to click. */
const SMALLEST = 0.25;

/** Its hitbox, or a small box for what has none. A cloud's own would hide whatever lies in it. */
export function boxOf(entity: NearbyEntity): EntityBox {
  const { hitbox, pos, type } = entity;
  const hasSize = Math.max(...subtract(hitbox.max, hitbox.min)) >= SMALLEST;
  if (hasSize && type !== 'minecraft:area_effect_cloud')
    return { entity, bounds: hitbox, solid: type !== 'minecraft:item' };
  const min = add(pos, [-SMALLEST / 2, 0, -SMALLEST / 2]);
  return { entity, bounds: { min, max: add(min, [SMALLEST, SMALLEST, SMALLEST]) }, solid: false };
}
