import newest from './blocks.generated.json' with { type: 'json' };
import type { TagRules } from './rules.ts';

/** The newest release's tags, and how earlier releases differ from them. */
export const BLOCK_TAGS: TagRules = {
  ...newest,
  dirt: `${newest.dirt} #substrate_overworld@-26.1`,
  flowers: `${newest.flowers} !chorus_flower@-1.20.2 !spore_blossom@-1.20.2`,
  incorrect_for_diamond_tool: '',
  incorrect_for_netherite_tool: '',

  // These have since been renamed or removed.
  bamboo_plantable_on: '#supports_bamboo',
  big_dripleaf_placeable: '#supports_big_dripleaf',
  carpets: '#wool_carpets',
  concrete_powder: '#concrete_powders',
  dead_bush_may_place_on: '#sand #terracotta #substrate_overworld',
  dirt_like: '#substrate_overworld',
  dry_vegetation_may_place_on: '#supports_dry_vegetation',
  lava_pool_stone_replaceables: '#features_cannot_replace #leaves #logs',
  mushroom_grow_block: '#overrides_mushroom_light_requirement',
  non_flammable_wood: '*crimson_* *warped_* !potted_* !*_fungus !*_roots !*_nylium !*_wart_block',
  plays_ambient_desert_block_sounds: '#terracotta sand red_sand',
  polar_bears_spawnable_on_in_frozen_ocean: 'ice',
  replaceable_plants:
    'short_grass fern dead_bush vine glow_lichen sunflower lilac rose_bush peony tall_grass large_fern hanging_roots',
  small_dripleaf_placeable: '#supports_small_dripleaf',
  snow_layer_can_survive_on: '#support_override_snow_layer',
  snow_layer_cannot_survive_on: '#cannot_support_snow_layer',
  tall_flowers: 'sunflower lilac peony rose_bush pitcher_plant',
};
