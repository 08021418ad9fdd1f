// 1.18 renamed some biomes, and merged the hills and plateaus into their lowlands.
import type { SectionBiomes } from '#shared/chunk.ts';
import { short } from '#shared/wording.ts';
import { words } from './draft.ts';

const CHANGED_AT = 2838;

/** Each name, with those that it replaced. The first of those is what it is called in an older version. */
const RENAMED = {
  old_growth_birch_forest: 'tall_birch_forest tall_birch_hills',
  old_growth_pine_taiga: 'giant_tree_taiga giant_tree_taiga_hills',
  old_growth_spruce_taiga: 'giant_spruce_taiga giant_spruce_taiga_hills',
  snowy_plains: 'snowy_tundra snowy_mountains',
  sparse_jungle: 'jungle_edge modified_jungle_edge',
  stony_shore: 'stone_shore',
  windswept_forest: 'wooded_mountains',
  windswept_gravelly_hills: 'gravelly_mountains modified_gravelly_mountains',
  windswept_hills: 'mountains mountain_edge',
  windswept_savanna: 'shattered_savanna shattered_savanna_plateau',
  wooded_badlands: 'wooded_badlands_plateau modified_wooded_badlands_plateau',
};
const MERGED = {
  badlands: 'badlands_plateau modified_badlands_plateau',
  bamboo_jungle: 'bamboo_jungle_hills',
  birch_forest: 'birch_forest_hills',
  dark_forest: 'dark_forest_hills',
  desert: 'desert_hills desert_lakes',
  forest: 'wooded_hills',
  jungle: 'jungle_hills modified_jungle',
  mushroom_fields: 'mushroom_field_shore',
  snowy_taiga: 'snowy_taiga_hills snowy_taiga_mountains',
  swamp: 'swamp_hills',
  taiga: 'taiga_hills taiga_mountains',
  warm_ocean: 'deep_warm_ocean',
};

const NEWER = new Map(
  Object.entries({ ...RENAMED, ...MERGED }).flatMap(([name, olds]) =>
    words(olds).map((old) => [old, name] as const),
  ),
);
const OLDER = new Map(Object.entries(RENAMED).map(([name, olds]) => [name, words(olds)[0]]));

export function carryBiomes(
  sections: ReadonlyMap<number, SectionBiomes>,
  from: number,
  to: number,
): ReadonlyMap<number, SectionBiomes> {
  if (from < CHANGED_AT === to < CHANGED_AT) return sections;
  const carry = (id: string): string => {
    const name = (from < to ? NEWER : OLDER).get(short(id));
    return name ? `minecraft:${name}` : id;
  };
  return new Map(
    [...sections].map(([key, { palette, cells }]) => [key, { palette: palette.map(carry), cells }]),
  );
}
