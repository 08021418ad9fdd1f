// Recipes as packs and the game's jar write them, in any version's form.
import { withNamespace } from '#shared/blocks/states.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { tag } from '#shared/nbt/tag.ts';
import { RECIPE_SCHEMAS, type RecipeResult } from '#shared/packs/recipe-file.ts';
import { CUSTOM_DATA, normalised, withComponent } from '../items/components.ts';
import { newStack, type Stack } from '../items/stack.ts';
import { narrowed, tagOfJson } from '../loot/json.ts';
import type { IngredientOf } from './built-in-crafting.ts';
import { shaped, shapeless, transmuting } from './matching.ts';
import { COOKING_TICKS, type CookingKind, type CookingRecipe, type CraftingRecipe } from './recipe.ts';
import { dyeing, imbuing } from './special.ts';

export interface RecipeReading {
  readonly version: number;
  readonly ingredientOf: IngredientOf;
  readonly specials: ReadonlyMap<string, CraftingRecipe>;
}

function stackOf({ id, count: size, components }: RecipeResult, version: number): Stack {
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
  const type = RECIPE_SCHEMAS.type.parse(json).type.replace(/^(minecraft:)?(crafting_)?(special_)?/, '');
  const made = (file: { result: RecipeResult }): Stack => stackOf(file.result, version);
  if (isCooking(type)) {
    const file = RECIPE_SCHEMAS.cooking.parse(json);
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
      const file = RECIPE_SCHEMAS.shaped.parse(json);
      const rows = file.pattern.map((row) =>
        [...row].map((mark) => (mark === ' ' ? undefined : of(file.key[mark] ?? []))),
      );
      return shaped(rows, made(file));
    }
    case 'shapeless': {
      const file = RECIPE_SCHEMAS.shapeless.parse(json);
      return shapeless(file.ingredients.map(of), made(file));
    }
    case 'transmute': {
      const file = RECIPE_SCHEMAS.transmute.parse(json);
      const amounts = { ...file.material_count, multiplies: file.add_material_count_to_result };
      return transmuting(of(file.input), of(file.material), made(file), amounts);
    }
    case 'dye': {
      const file = RECIPE_SCHEMAS.dye.parse(json);
      return dyeing(of(file.target), of(file.dye), version, made(file));
    }
    case 'imbue': {
      const file = RECIPE_SCHEMAS.imbue.parse(json);
      return imbuing(of(file.source), of(file.material), made(file));
    }
    default:
      return specials.get(type);
  }
}
