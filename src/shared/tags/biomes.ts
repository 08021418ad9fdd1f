import type { TagRules } from './rules.ts';

export const BIOME_TAGS: TagRules = {
  is_badlands: '*badlands',
  is_beach: '*beach',
  is_deep_ocean: 'deep_*ocean',
  is_end: 'the_end end_* small_end_islands',
  is_forest: '*forest grove pale_garden !#is_nether !windswept_forest',
  is_hill: 'windswept_*hills windswept_forest',
  is_jungle: '*jungle',
  is_mountain: 'meadow *_peaks snowy_slopes cherry_grove',
  is_nether: 'nether_wastes soul_sand_valley crimson_forest warped_forest basalt_deltas',
  is_ocean: '*ocean',
  is_overworld: '* !#is_nether !#is_end !the_void',
  is_river: '*river',
  is_savanna: '*savanna*',
  is_taiga: '*taiga',
};
