// The game's own tags of damage types and entity types that its rules of damage depend on. Packs may add to them.
import type { Entity } from '../entity.ts';
import type { DamageSource, Lookups } from '../lookups.ts';

const ids = (names: string): ReadonlySet<string> =>
  new Set(names.split(' ').map((name) => `minecraft:${name}`));

const FIRE = 'in_fire campfire on_fire lava hot_floor unattributed_fireball fireball';
const EXPLOSIONS = 'fireworks explosion player_explosion bad_respawn_point';

const DAMAGE_TAGS = {
  bypasses_armor: ids(
    'on_fire in_wall cramming drown fly_into_wall generic wither dragon_breath starve fall ender_pearl freeze ' +
      'stalagmite magic indirect_magic out_of_world generic_kill sonic_boom outside_border',
  ),
  bypasses_cooldown: new Set<string>(),
  bypasses_effects: ids('starve'),
  bypasses_enchantments: ids('sonic_boom'),
  bypasses_invulnerability: ids('out_of_world generic_kill'),
  bypasses_resistance: ids('out_of_world generic_kill'),
  can_break_armor_stand: ids('player_explosion player_attack mace_smash spear'),
  is_drowning: ids('drown'),
  is_explosion: ids(EXPLOSIONS),
  is_fall: ids('fall ender_pearl stalagmite'),
  is_fire: ids(FIRE),
  is_freezing: ids('freeze'),
  is_projectile: ids(
    'arrow trident mob_projectile unattributed_fireball fireball wither_skull thrown wind_charge',
  ),
  no_knockback: ids(
    'explosion player_explosion bad_respawn_point in_fire lightning_bolt on_fire lava hot_floor in_wall cramming ' +
      'drown starve cactus fall ender_pearl fly_into_wall out_of_world generic magic wither dragon_breath dry_out ' +
      'sweet_berry_bush freeze stalagmite outside_border generic_kill campfire spear',
  ),
};

export type DamageTag = keyof typeof DAMAGE_TAGS;

/** Every damage type of the game's own, in any version. */
export const DAMAGE_TYPES: ReadonlySet<string> = new Set([
  ...Object.values(DAMAGE_TAGS).flatMap((members) => [...members]),
  ...ids('falling_anvil falling_block falling_stalactite mob_attack mob_attack_no_aggro spit sting thorns'),
]);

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
  return DAMAGE_TAGS[name].has(type) || (lookups.tag('damage_type', `minecraft:${name}`)?.has(type) ?? false);
}

/** Healing harms them, and harming heals them. */
export const isUndead = ({ type }: Entity): boolean => UNDEAD.has(type.id);
export const isFireproof = ({ type }: Entity): boolean => FIREPROOF.has(type.id);

export function canHaveEffect(entity: Entity, effect: string): boolean {
  const { living, id } = entity.type;
  if (!living || IMMUNE_TO_EFFECTS.has(id) || IMMUNITIES.get(effect)?.has(id)) return false;
  return !isUndead(entity) || (effect !== 'minecraft:poison' && effect !== 'minecraft:regeneration');
}

export const isDamageTag = (name: string): name is DamageTag => Object.hasOwn(DAMAGE_TAGS, name);
