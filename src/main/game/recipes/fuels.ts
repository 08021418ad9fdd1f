import { namePattern } from '../blocks/family.ts';

const WOODS = '(?:dark_|pale_)?oak|spruce|birch|jungle|acacia|cherry|mangrove|bamboo(?:_mosaic)?';
const wooden = (kinds: string): string => kinds.replaceAll(/\S+/g, `(?:${WOODS})_$&`);

/** In a furnace, in ticks. */
const BURN_TIMES = Object.entries({
  20000: 'lava_bucket',
  16000: 'coal_block',
  4001: 'dried_kelp_block',
  2400: 'blaze_rod',
  1600: 'coal charcoal',
  1200: '*_boat *_raft',
  800: wooden('hanging_sign'),
  300: `${wooden('planks stairs trapdoor pressure_plate fence fence_gate shelf')} *_log *_wood *bamboo_block bamboo_mosaic
    mangrove_roots *_banner *bookshelf chest trapped_chest barrel crafting_table cartography_table fletching_table
    smithing_table loom lectern composter jukebox note_block daylight_detector ladder bow crossbow fishing_rod`,
  200: `${wooden('sign door')} wooden_* sign`,
  150: wooden('slab'),
  100: `${wooden('button')} *_sapling mangrove_propagule azalea flowering_azalea *_wool stick bowl dead_bush *_dry_grass
    leaf_litter`,
  67: '*_carpet !*moss_carpet',
  50: 'bamboo scaffolding',
}).map(([ticks, names]) => ({ ticks: Number(ticks), items: namePattern(names) }));

const known = new Map<string, number>();

/** 0 for an item that is no fuel. */
export function burnTimeOf(name: string): number {
  let ticks = known.get(name);
  if (ticks === undefined)
    known.set(name, (ticks = BURN_TIMES.find(({ items }) => items.test(name))?.ticks ?? 0));
  return ticks;
}
