// What furnaces and campfires make, for when the game's jar is not at hand.
import { namePattern } from '../blocks/family.ts';
import { newStack } from '../items/stack.ts';
import { DYES } from './dyes.ts';
import { COOKING_TICKS, type CookingKind, type CookingRecipe } from './recipe.ts';

/** What makes each result. */
type Table = Record<string, string>;

const CAMPFIRE_TICKS = 600;

const each = (names: string, entry: (name: string) => [result: string, inputs: string]): Table =>
  Object.fromEntries(names.split(' ').map(entry));
const gear = (metal: string): string =>
  'sword spear shovel pickaxe axe hoe helmet chestplate leggings boots *_armor'.replaceAll(
    /\S+/g,
    `${metal}_$&`,
  );

const FOODS: Table = {
  ...each('beef chicken cod mutton porkchop rabbit salmon', (meat) => [`cooked_${meat}`, meat]),
  baked_potato: 'potato',
  dried_kelp: 'kelp',
};

const ORES: Table = {
  ...each('iron gold copper', (metal) => [`${metal}_ingot`, `*${metal}_ore raw_${metal}`]),
  ...each('coal diamond emerald redstone quartz', (gem) => [gem, `*${gem}_ore`]),
  lapis_lazuli: '*lapis_ore',
  netherite_scrap: 'ancient_debris',
};

const SCRAP: Table = {
  iron_nugget: `${gear('iron')} chainmail_*`,
  gold_nugget: gear('golden'),
  copper_nugget: gear('copper'),
};

const OTHERS: Table = {
  ...each('stone sandstone red_sandstone basalt', (rock) => [`smooth_${rock}`, rock]),
  ...each(
    'stone_bricks nether_bricks deepslate_bricks deepslate_tiles polished_blackstone_bricks',
    (bricks) => [`cracked_${bricks}`, bricks],
  ),
  ...each([...DYES.keys()].join(' '), (colour) => [`${colour}_glazed_terracotta`, `${colour}_terracotta`]),
  smooth_quartz: 'quartz_block',
  stone: 'cobblestone',
  deepslate: 'cobbled_deepslate',
  glass: 'sand red_sand',
  terracotta: 'clay',
  brick: 'clay_ball',
  nether_brick: 'netherrack',
  resin_brick: 'resin_clump',
  charcoal: '*_log *_wood',
  sponge: 'wet_sponge',
  green_dye: 'cactus',
  lime_dye: 'sea_pickle',
  popped_chorus_fruit: 'chorus_fruit',
  leaf_litter: '*_leaves',
};

/** Each table with its kinds of cooking, and the game's way of naming such a recipe. */
const GROUPS: readonly [Table, CookingKind[], id: (result: string, kind: string, input: string) => string][] =
  [
    [
      FOODS,
      ['smelting', 'smoking', 'campfire_cooking'],
      (result, kind) => (kind === 'smelting' && result !== 'dried_kelp' ? result : `${result}_from_${kind}`),
    ],
    [
      ORES,
      ['smelting', 'blasting'],
      (result, kind, input) => {
        if (!/^(quartz|netherite)/.test(result)) return `${result}_from_${kind}_${input}`;
        return kind === 'smelting' ? result : `${result}_from_${kind}`;
      },
    ],
    [SCRAP, ['smelting', 'blasting'], (result, kind) => `${result}_from_${kind}`],
    [OTHERS, ['smelting'], (result) => (result === 'lime_dye' ? 'lime_dye_from_smelting' : result)],
  ];

export function builtInCooking(kind: CookingKind, name: string): CookingRecipe | undefined {
  for (const [table, kinds, idOf] of GROUPS) {
    const result =
      kinds.includes(kind) && Object.keys(table).find((key) => namePattern(table[key]).test(name));
    if (!result) continue;
    const ticks = kind === 'campfire_cooking' ? CAMPFIRE_TICKS : COOKING_TICKS[kind];
    return {
      id: `minecraft:${idOf(result, kind, name)}`,
      kind,
      input: (other) => other === name,
      result: newStack(result),
      ticks,
    };
  }
  return undefined;
}
