import type { Tag } from '#shared/nbt/tag.ts';
import type { EntityType } from '../types/entity-type.ts';
import { attributesKey, readAttributes, writeAttributes, type Attribute } from './attribute-list.ts';
import { equipmentModifiers } from './equipment.ts';

interface Holder {
  readonly type: EntityType;
  get(key: string): Tag | undefined;
  set(key: string, value: Tag | undefined): void;
}

/** As it is saved. Undefined if the entity's type has no such attribute. */
export function savedAttribute(entity: Holder, name: string): Attribute | undefined {
  const { attributes, version } = entity.type;
  if (!Object.hasOwn(attributes, name)) return undefined;
  const saved = readAttributes(entity.get(attributesKey(version))).findLast((each) => each.name === name);
  return saved ?? { name, base: attributes[name], modifiers: [] };
}

/** With the modifiers of what it wears and holds, which are not saved. */
export function attributeOf(entity: Holder, name: string): Attribute | undefined {
  const saved = savedAttribute(entity, name);
  const worn = saved ? equipmentModifiers(entity, name) : [];
  return saved && worn.length > 0 ? { ...saved, modifiers: [...saved.modifiers, ...worn] } : saved;
}

export function saveAttribute(entity: Holder, attribute: Attribute): void {
  const { version } = entity.type;
  const saved = readAttributes(entity.get(attributesKey(version)));
  const at = saved.findLastIndex(({ name }) => name === attribute.name);
  entity.set(
    attributesKey(version),
    writeAttributes(at < 0 ? [...saved, attribute] : saved.with(at, attribute), version),
  );
}
