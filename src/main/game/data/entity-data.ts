import { EMPTY_COMPOUND, type Compound } from '#shared/nbt/tag.ts';
import type { Entity } from '../entities/entity.ts';

/** An entity's NBT. Given the one key that a path can reach, it spares the entity saving all of itself. */
export function entityData(entity: Entity, key: string | undefined): Compound {
  if (key === undefined) return entity.save();
  const value = entity.type.fields.get(key)?.unsaved ? undefined : entity.get(key);
  return value ? new Map().set(key, value) : EMPTY_COMPOUND;
}
