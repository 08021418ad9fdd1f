// The game's own crafting recipes, for when its jar is not at hand. They are the newest release's.
import { compoundTag, tag } from '#shared/nbt/tag.ts';
import { withComponent } from '../items/components.ts';
import { newStack } from '../items/stack.ts';
import data from './crafting.generated.json' with { type: 'json' };
import { DYES } from './dyes.ts';
import { shaped, shapeless, transmuting } from './matching.ts';
import type { CraftingRecipe, Ingredient } from './recipe.ts';

/** Takes item names and `#tags`. */
export type IngredientOf = (choices: readonly string[]) => Ingredient;
/** With the name of what it makes, which is nearly always the game's id for it. */
type Named = readonly [name: string, recipe: CraftingRecipe];

/** The flowers that put each effect in a stew, and its ticks. */
const STEWS: readonly (readonly [flowers: string, effect: string, ticks: number])[] = [
  ['allium', 'fire_resistance', 60],
  ['azure_bluet open_eyeblossom', 'blindness', 220],
  ['blue_orchid dandelion golden_dandelion', 'saturation', 7],
  ['closed_eyeblossom', 'nausea', 140],
  ['cornflower', 'jump_boost', 100],
  ['lily_of_the_valley', 'poison', 220],
  ['oxeye_daisy', 'regeneration', 140],
  ['poppy torchflower', 'night_vision', 100],
  ['red_tulip orange_tulip white_tulip pink_tulip', 'weakness', 140],
  ['wither_rose', 'wither', 140],
];

/** A line is `COUNT: a + b`, or `COUNT: a a / - b` with `/` between rows and `-` for a gap. `a|b` takes either. */
function parse(name: string, line: string, ingredientOf: IngredientOf): CraftingRecipe {
  const [count, body] = line.split(': ');
  const result = { ...newStack(name), count: Number(count) };
  const read = (word: string): Ingredient => ingredientOf(word.split('|'));
  if (body.includes('+')) return shapeless(body.split(' + ').map(read), result);
  const rows = body
    .split(' / ')
    .map((row) => row.split(' ').map((word) => (word === '-' ? undefined : read(word))));
  return shaped(rows, result);
}

export function stews(ingredientOf: IngredientOf): CraftingRecipe[] {
  return STEWS.map(([flowers, effect, ticks]) => {
    const effects = tag.list([
      compoundTag({ id: tag.string(`minecraft:${effect}`), duration: tag.int(ticks) }),
    ]);
    return shapeless(
      [['bowl'], ['brown_mushroom'], ['red_mushroom'], flowers.split(' ')].map(ingredientOf),
      withComponent(newStack('suspicious_stew'), 'minecraft:suspicious_stew_effects', effects),
    );
  });
}

/** `kind` is `shulker_box` or `bundle`. */
export function recolourings(kind: string): Named[] {
  return [...DYES.keys()].map((colour) => [
    `${colour}_${kind}`,
    transmuting(
      (name) => name.endsWith(kind),
      (name) => name === `${colour}_dye`,
      newStack(`${colour}_${kind}`),
    ),
  ]);
}

export function builtInCrafting(ingredientOf: IngredientOf): Named[] {
  return [
    ...Object.entries<string[]>(data).flatMap(([name, lines]) =>
      lines.map((line): Named => [name, parse(name, line, ingredientOf)]),
    ),
    ...stews(ingredientOf).map((recipe): Named => ['suspicious_stew', recipe]),
    ...recolourings('shulker_box'),
    ...recolourings('bundle'),
  ];
}
