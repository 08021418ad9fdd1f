// What the game gives a new entity beyond its fields' defaults. A mob's random equipment and traits are left out.
import { getNumber, type Compound } from '#shared/nbt/tag.ts';
import type { Entity } from './entity.ts';
import { saveAttribute } from './living/attributes.ts';

export function settleNewborn(entity: Entity, given: Compound | undefined): void {
  if (!entity.type.living) return;
  if (entity.type.fields.has('Size')) settleCube(entity, given);
  entity.setHealth(getNumber(given, 'Health') ?? entity.attribute('max_health'));
}

/** A slime's health and strength follow from its size. */
function settleCube(cube: Entity, given: Compound | undefined): void {
  const size = cube.number('Size') + 1;
  if (size === 1 || given?.has('attributes') || given?.has('Attributes')) return;
  saveAttribute(cube, { name: 'max_health', base: size * size, modifiers: [] });
  saveAttribute(cube, { name: 'attack_damage', base: size, modifiers: [] });
}
