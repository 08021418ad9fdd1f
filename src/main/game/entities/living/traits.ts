// What the rules of damage ask about damage types and entity types.
import type { Entity } from '../entity.ts';
import type { DamageSource, Lookups } from '../lookups.ts';

const ids = (names: string): ReadonlySet<string> =>
  new Set(names.split(' ').map((name) => `minecraft:${name}`));

/** The tags of damage types that the rules depend on. */
export type DamageTag =
  | `bypasses_${'armor' | 'cooldown' | 'effects' | 'enchantments' | 'invulnerability' | 'resistance'}`
  | `is_${'drowning' | 'explosion' | 'fall' | 'fire' | 'freezing' | 'projectile'}`
  | 'always_kills_armor_stands'
  | 'can_break_armor_stand'
  | 'no_knockback';

const UNDEAD = ids(
  'bogged camel_husk drowned husk parched phantom skeleton skeleton_horse stray wither wither_skeleton zoglin ' +
    'zombie zombie_horse zombie_nautilus zombie_pigman zombie_villager zombified_piglin',
);

const FIREPROOF = ids(
  'blaze ender_dragon ghast magma_cube shulker strider vex warden wither wither_skeleton zoglin zombie_pigman zombified_piglin',
);

const IMMUNE_TO_EFFECTS = ids('ender_dragon wither');
const IMMUNITIES = new Map([
  ['minecraft:poison', ids('spider cave_spider')],
  ['minecraft:wither', ids('wither_skeleton')],
  ['minecraft:infested', ids('silverfish')],
  ['minecraft:oozing', ids('slime')],
]);

export function damageIs({ type }: DamageSource, name: DamageTag, lookups: Lookups): boolean {
  return lookups.tag('damage_type', name)?.has(type) ?? false;
}

/** Healing harms them, and harming heals them. */
export const isUndead = ({ type }: Entity): boolean => UNDEAD.has(type.id);
export const isFireproof = ({ type }: Entity): boolean => FIREPROOF.has(type.id);

export function canHaveEffect(entity: Entity, effect: string): boolean {
  const { living, id } = entity.type;
  if (!living || IMMUNE_TO_EFFECTS.has(id) || IMMUNITIES.get(effect)?.has(id)) return false;
  return !isUndead(entity) || (effect !== 'minecraft:poison' && effect !== 'minecraft:regeneration');
}
