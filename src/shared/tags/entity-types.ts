import type { TagRules } from './rules.ts';

const FISH = 'cod pufferfish salmon tropical_fish';

export const ENTITY_TYPE_TAGS: TagRules = {
  accepts_iron_golem_gift: 'copper_golem',
  aquatic: `turtle axolotl *guardian ${FISH} dolphin *squid tadpole *nautilus`,
  arrows: 'arrow spectral_arrow',
  arthropod: 'bee endermite silverfish *spider',
  axolotl_always_hostiles: 'drowned *guardian',
  axolotl_hunt_targets: `${FISH} *squid tadpole`,
  beehive_inhabitors: 'bee',
  boat: '*_boat *_raft !*_chest_*',
  burn_in_daylight:
    'skeleton stray wither_skeleton bogged zombie zombie_horse zombie_villager drowned zombie_nautilus phantom',
  can_breathe_under_water: '#undead #aquatic !dolphin frog armor_stand copper_golem',
  can_equip_harness: 'happy_ghast',
  can_equip_saddle: '*horse donkey mule pig strider camel* *nautilus',
  can_float_while_ridden: 'horse zombie_horse mule donkey camel*',
  can_turn_in_boats: 'breeze',
  can_wear_horse_armor: 'horse zombie_horse@1.21.11',
  can_wear_nautilus_armor: '*nautilus',
  candidate_for_iron_golem_gift: 'villager #accepts_iron_golem_gift',
  cannot_be_age_locked: 'zombie_horse skeleton_horse villager',
  cannot_be_pushed_onto_boats: `player elder_guardian ${FISH} dolphin *squid tadpole creaking *nautilus`,
  deflects_projectiles: 'breeze',
  dismounts_underwater:
    'camel chicken donkey happy_ghast horse *llama mule pig ravager spider strider zombie_horse',
  fall_damage_immune:
    '*_golem shulker allay bat bee blaze cat chicken *ghast phantom magma_cube ocelot parrot wither breeze',
  followable_friendly_mobs: `armadillo bee camel cat chicken cow donkey fox goat happy_ghast horse skeleton_horse llama
    mule ocelot panda parrot pig polar_bear rabbit sheep sniffer strider villager wolf`,
  freeze_hurts_extra_types: 'strider blaze magma_cube',
  freeze_immune_entity_types: 'stray polar_bear snow_golem wither',
  frog_food: 'slime magma_cube',
  ignores_poison_and_regen: '#undead',
  illager: 'evoker illusioner pillager vindicator',
  illager_friends: '#illager',
  immune_to_infested: 'silverfish',
  immune_to_oozing: 'slime',
  impact_projectiles:
    '#arrows firework_rocket@1.20.5 snowball *fireball egg trident wither_skull *wind_charge',
  inverted_healing_and_harm: '#undead',
  nautilus_hostiles: 'pufferfish',
  no_anger_from_wind_charge: 'breeze skeleton bogged stray zombie husk *spider slime',
  non_controlling_rider: 'slime magma_cube',
  not_scary_for_pufferfish: `turtle *guardian ${FISH} dolphin *squid tadpole *nautilus`,
  powder_snow_walkable_mobs: 'rabbit endermite silverfish fox',
  raiders: '#illager ravager witch',
  redirectable_projectile: 'fireball *wind_charge',
  sensitive_to_bane_of_arthropods: '#arthropod',
  sensitive_to_impaling: '#aquatic',
  sensitive_to_smite: '#undead',
  skeletons: 'skeleton stray wither_skeleton skeleton_horse@1.20.3 bogged parched',
  undead: '#skeletons #zombies wither phantom',
  wither_friends: '#undead',
  zombies: 'zombie* zombified_piglin zoglin drowned *husk',
};
