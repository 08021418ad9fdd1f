import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { shifted, type Aabb } from '../../entities/aabb.ts';
import { entitiesOf } from '../../entities/entities.ts';
import type { Entity } from '../../entities/entity.ts';
import { isIntangible } from '../../entities/movement/traits.ts';

/** A trident counts as one. */
export const isArrow = ({ type }: Entity): boolean => type.fields.has('inGround');

/** The entities that a plate, a button or a string feels in a part of its cell. */
export function feltIn(ref: BlockRef, part: Aabb): Entity[] {
  return entitiesOf(ref)
    .index.nearby.overlapping(ref.level, shifted(part, ref.x, ref.y, ref.z))
    .filter((entity) => !isIntangible(entity) && entity.type.id !== 'minecraft:bat');
}
