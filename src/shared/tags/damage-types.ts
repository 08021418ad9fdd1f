import type { TagRules } from './rules.ts';

/** With the release that added each, where that was after damage types became data. */
export const DAMAGE_TYPES = `arrow bad_respawn_point cactus campfire@1.21 cramming dragon_breath drown dry_out
  ender_pearl@1.21.2 explosion fall falling_anvil falling_block falling_stalactite fireball fireworks fly_into_wall
  freeze generic generic_kill@1.20 hot_floor in_fire in_wall indirect_magic lava lightning_bolt mace_smash@1.21.2 magic
  mob_attack mob_attack_no_aggro mob_projectile on_fire out_of_world outside_border@1.20 player_attack player_explosion
  sonic_boom spear@1.21.11 spit@1.20.5 stalagmite starve sting sweet_berry_bush thorns thrown trident
  unattributed_fireball wind_charge@1.21 wither wither_skull`;

export const DAMAGE_TYPE_TAGS: TagRules = {
  always_hurts_ender_dragons: '#is_explosion',
  always_kills_armor_stands: 'arrow trident fireball wither_skull wind_charge',
  always_most_significant_fall: 'out_of_world',
  always_triggers_silverfish: 'magic',
  avoids_guardian_thorns: 'magic thorns #is_explosion',
  burn_from_stepping: 'campfire hot_floor',
  burns_armor_stands: 'on_fire',
  bypasses_armor: `on_fire in_wall cramming drown fly_into_wall generic wither dragon_breath starve #is_fall freeze *magic
    #bypasses_invulnerability sonic_boom outside_border`,
  bypasses_cooldown: '',
  bypasses_effects: 'starve',
  bypasses_enchantments: 'sonic_boom',
  bypasses_invulnerability: 'out_of_world generic_kill',
  bypasses_resistance: '#bypasses_invulnerability',
  bypasses_shield: `#bypasses_armor falling_anvil falling_stalactite cactus@1.21.5 campfire@1.21.5 dry_out@1.21.5
    hot_floor@1.21.5 in_fire@1.21.5 lava@1.21.5 lightning_bolt@1.21.5 sweet_berry_bush@1.21.5`,
  bypasses_wolf_armor:
    '#bypasses_invulnerability cramming drown dry_out freeze in_wall *magic outside_border starve thorns wither',
  can_break_armor_stand: 'player_explosion #is_player_attack',
  damages_helmet: 'falling_*',
  ignites_armor_stands: 'in_fire campfire',
  is_drowning: 'drown',
  is_explosion: 'fireworks *explosion bad_respawn_point',
  is_fall: 'fall ender_pearl stalagmite',
  is_fire: 'in_fire campfire on_fire lava hot_floor *fireball',
  is_freezing: 'freeze',
  is_lightning: 'lightning_bolt',
  is_player_attack: 'player_attack spear mace_smash',
  is_projectile: 'arrow trident mob_projectile *fireball wither_skull thrown wind_charge',
  mace_smash: 'mace_smash',
  no_anger: 'mob_attack_no_aggro',
  no_impact: 'drown',
  no_knockback: `*explosion bad_respawn_point #panic_environmental_causes #bypasses_armor !indirect_magic !sonic_boom
    dry_out sweet_berry_bush spear`,
  panic_causes: `#panic_environmental_causes #is_projectile dragon_breath *explosion fireworks *magic mob_attack
    sonic_boom sting wither #is_player_attack`,
  panic_environmental_causes: 'cactus freeze hot_floor in_fire campfire lava lightning_bolt on_fire',
  witch_resistant_to: '*magic sonic_boom thorns',
  wither_immune_to: 'drown',
};
