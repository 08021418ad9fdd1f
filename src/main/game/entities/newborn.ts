// What the game gives a new entity beyond its fields' defaults. A mob's random equipment and traits are left out.
import { getNumber, type Compound } from '#shared/nbt/tag.ts';
import type { Entity } from './entity.ts';
import { saveAttribute } from './living/attributes.ts';

export function initializeLiving(entity: Entity, given: Compound | undefined): void {
  if (!entity.type.living) return;
  if (entity.type.fields.has('Size')) initializeSlime(entity, given);
  entity.setHealth(getNumber(given, 'Health') ?? entity.attribute('max_health'));
}

/** A slime's health and strength follow from its size. */
function initializeSlime(slime: Entity, given: Compound | undefined): void {
  const size = slime.number('Size') + 1;
  if (size === 1 || given?.has('attributes') || given?.has('Attributes')) return;
  saveAttribute(slime, { name: 'max_health', base: size * size, modifiers: [] });
  saveAttribute(slime, { name: 'attack_damage', base: size, modifiers: [] });
}
