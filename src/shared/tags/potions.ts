import type { TagRules } from './rules.ts';

/** In the order of the game's registry, which a random choice depends on. */
export const POTIONS = `water mundane thick awkward night_vision long_night_vision invisibility long_invisibility leaping
  long_leaping strong_leaping fire_resistance long_fire_resistance swiftness long_swiftness strong_swiftness slowness
  long_slowness strong_slowness turtle_master long_turtle_master strong_turtle_master water_breathing long_water_breathing
  healing strong_healing harming strong_harming poison long_poison strong_poison regeneration long_regeneration
  strong_regeneration strength long_strength strong_strength weakness long_weakness luck slow_falling long_slow_falling
  wind_charged@1.21 weaving@1.21 oozing@1.21 infested@1.21`;

export const POTION_TAGS: TagRules = { tradeable: '* !water !mundane !thick !awkward !luck' };
