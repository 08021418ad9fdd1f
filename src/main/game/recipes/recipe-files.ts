// Recipes as packs and the game's jar write them, in any version's form.
import { withNamespace } from '#shared/blocks/states.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { tag } from '#shared/nbt/tag.ts';
import { z } from 'zod';
import { CUSTOM_DATA, normalised, withComponent } from '../items/components.ts';
import { newStack, type Stack } from '../items/stack.ts';
import { narrowed, tagOfJson } from '../loot/node.ts';
import type { IngredientOf } from './built-in-crafting.ts';
import { shaped, shapeless, transmuting } from './matching.ts';
import { COOKING_TICKS, type CookingKind, type CookingRecipe, type CraftingRecipe } from './recipe.ts';
import { dyeing, imbuing } from './special.ts';

export interface RecipeReading {
  readonly version: number;
  readonly ingredientOf: IngredientOf;
  readonly specials: ReadonlyMap<string, CraftingRecipe>;
}

const choice = z.union([
  z.string(),
  z.object({ item: z.string() }).transform(({ item }) => item),
  z.object({ tag: z.string() }).transform((written) => `#${written.tag}`),
]);
const ingredient = z.union([choice.transform((only) => [only]), z.array(choice)]);
const count = z.int().min(1).max(99);
const result = z.union([
  z.string().transform((id) => ({ id, count: 1, components: {} })),
  z.object({
    id: z.string(),
    count: count.default(1),
    components: z.record(z.string(), z.unknown()).default({}),
  }),
  z
    .object({ item: z.string(), count: count.default(1) })
    .transform(({ item, ...rest }) => ({ id: item, ...rest, components: {} })),
]);
const range = z.union([
  z.int().transform((only) => ({ min: only, max: only })),
  z.tuple([z.int(), z.int()]).transform(([min, max]) => ({ min, max })),
  z.object({ min: z.int().default(1), max: z.int().default(8) }),
]);

const SCHEMAS = {
  type: z.object({ type: z.string() }),
  shaped: z.object({
    pattern: z.array(z.string().max(3)).min(1).max(3),
    key: z.record(z.string(), ingredient),
    result,
  }),
  shapeless: z.object({ ingredients: z.array(ingredient).min(1).max(9), result }),
  transmute: z.object({
    input: ingredient,
    material: ingredient,
    result,
    material_count: range.default({ min: 1, max: 1 }),
    add_material_count_to_result: z.boolean().default(false),
  }),
  dye: z.object({ target: ingredient, dye: ingredient, result }),
  imbue: z.object({ source: ingredient, material: ingredient, result }),
  cooking: z.object({ ingredient, result, cookingtime: z.int().optional() }),
};

function stackOf({ id, count: size, components }: z.output<typeof result>, version: number): Stack {
  let stack: Stack = { ...newStack(id), count: size };
  for (const [key, json] of Object.entries(components)) {
    const component = withNamespace(key.replace('!', ''));
    const given = tagOfJson(json);
    const data = (): typeof given =>
      given.type === 'string' ? tag.compound(parseSnbtCompound(given.value)) : narrowed(given);
    const value = component === CUSTOM_DATA ? data() : normalised(component, given, version);
    stack = withComponent(stack, component, key.startsWith('!') ? undefined : value);
  }
  return stack;
}

const isCooking = (type: string): type is CookingKind => Object.hasOwn(COOKING_TICKS, type);

/** Undefined for a kind that no block here uses. Throws for a file that the game would not load. */
export function readRecipe(
  id: string,
  json: unknown,
  { version, ingredientOf: of, specials }: RecipeReading,
): CraftingRecipe | CookingRecipe | undefined {
  const type = SCHEMAS.type.parse(json).type.replace(/^(minecraft:)?(crafting_)?(special_)?/, '');
  const made = (file: { result: z.output<typeof result> }): Stack => stackOf(file.result, version);
  if (isCooking(type)) {
    const file = SCHEMAS.cooking.parse(json);
    return {
      id,
      kind: type,
      input: of(file.ingredient),
      result: made(file),
      ticks: file.cookingtime ?? COOKING_TICKS[type],
    };
  }
  switch (type) {
    case 'shaped': {
      const file = SCHEMAS.shaped.parse(json);
      const rows = file.pattern.map((row) =>
        [...row].map((mark) => (mark === ' ' ? undefined : of(ingredient.parse(file.key[mark])))),
      );
      return shaped(rows, made(file));
    }
    case 'shapeless': {
      const file = SCHEMAS.shapeless.parse(json);
      return shapeless(file.ingredients.map(of), made(file));
    }
    case 'transmute': {
      const file = SCHEMAS.transmute.parse(json);
      const amounts = { ...file.material_count, multiplies: file.add_material_count_to_result };
      return transmuting(of(file.input), of(file.material), made(file), amounts);
    }
    case 'dye': {
      const file = SCHEMAS.dye.parse(json);
      return dyeing(of(file.target), of(file.dye), version, made(file));
    }
    case 'imbue': {
      const file = SCHEMAS.imbue.parse(json);
      return imbuing(of(file.source), of(file.material), made(file));
    }
    default:
      return specials.get(type);
  }
}
