// Litematica and structure blocks stored the states of 1.12 by the names and properties that they had then.
import { catalogOf } from '#shared/blocks/catalog.ts';
import { numberedAs } from '#shared/blocks/numeric.ts';
import type { Properties } from '#shared/blocks/states.ts';
import { wholeState, type NamedState } from '../palette.ts';
import { VERSION } from '../versions.ts';
import { stateOfCode } from './codes.ts';
import { COLOURS, idOfOldName } from './variants.ts';

const WOODS = 'oak spruce birch jungle acacia dark_oak';
const SLABS = 'stone sandstone wood_old cobblestone brick stone_brick nether_brick quartz';
const MUSHROOMS =
  'all_inside north_west north north_east west center east south_west south south_east stem - - - all_outside all_stem';

/** The values of `variant` or `type`, in the order of their data values. */
const KINDS = new Map(
  Object.entries({
    stone: 'stone granite smooth_granite diorite smooth_diorite andesite smooth_andesite',
    dirt: 'dirt coarse_dirt podzol',
    sand: 'sand red_sand',
    'planks sapling log leaves wooden_slab double_wooden_slab': WOODS,
    'log2 leaves2': 'acacia dark_oak',
    'stone_slab double_stone_slab': SLABS,
    sandstone: 'sandstone chiseled_sandstone smooth_sandstone',
    red_sandstone: 'red_sandstone chiseled_red_sandstone smooth_red_sandstone',
    tallgrass: 'dead_bush tall_grass fern',
    red_flower:
      'poppy blue_orchid allium houstonia red_tulip orange_tulip white_tulip pink_tulip oxeye_daisy',
    double_plant: 'sunflower syringa double_grass double_fern double_rose paeonia',
    monster_egg: 'stone cobblestone stone_brick mossy_brick cracked_brick chiseled_brick',
    stonebrick: 'stonebrick mossy_stonebrick cracked_stonebrick chiseled_stonebrick',
    'brown_mushroom_block red_mushroom_block': MUSHROOMS,
    cobblestone_wall: 'cobblestone mossy_cobblestone',
    quartz_block: 'default chiseled lines_y lines_x lines_z',
    prismarine: 'prismarine prismarine_bricks dark_prismarine',
  }).flatMap(([blocks, kinds]) => blocks.split(' ').map((block) => [block, kinds.split(' ')] as const)),
);

/** The values of `facing` in the order of their data values, where facing decides more than a property. */
const FACINGS: readonly (readonly [blocks: RegExp, facings: string])[] = [
  [/^lever$/, 'down_x east west south north up_z up_x down_z'],
  [/torch$|_button$/, 'down east west south north up'],
  [/^skull$/, 'down up north south west east'],
];

export function renameOldState(state: NamedState): NamedState {
  const id = idOfOldName(state.name.replace(':silver_', ':light_gray_'));
  if (id === undefined) return state;
  const { name, properties } = stateOfCode(
    (id << 4) | dataOf(state.name.replace('minecraft:', ''), state.properties),
  );
  const allowed = catalogOf(VERSION.firstNamedRelease).get(name)?.properties ?? {};
  const kept = Object.entries(renameProperties(name, state.properties)).filter(
    ([key, value]) => Object.hasOwn(allowed, key) && allowed[key].includes(value),
  );
  return wholeState(
    { name, properties: { ...properties, ...Object.fromEntries(kept) } },
    VERSION.lastNumeric,
  );
}

/** As much of the data value as settles the new name. */
function dataOf(block: string, old: Partial<Properties>): number {
  const facings = FACINGS.find(([blocks]) => blocks.test(block))?.[1];
  if (facings) return Math.max(0, facings.split(' ').indexOf(old.facing ?? 'up'));
  if (old.color) return Math.max(0, COLOURS.indexOf(old.color.replace('silver', 'light_gray')));
  if (block === 'anvil') return (Number(old.damage) & 3) << 2;
  if (block === 'sponge') return Number(old.wet === 'true');
  const kind = Math.max(0, KINDS.get(block)?.indexOf(old.variant ?? old.type ?? '') ?? 0);
  return kind | (old.axis === 'none' ? 12 : 0) | (old.seamless === 'true' ? 8 : 0);
}

function renameProperties(name: string, old: Properties): Properties {
  if (name.endsWith('_slab')) return { type: old.half };
  if (name.endsWith('_leaves')) return { persistent: String(old.decayable === 'false') };
  return numberedAs(name) === 'minecraft:flower_pot' ? {} : old;
}
