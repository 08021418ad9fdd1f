// Recipes as packs and the game's jar write them, in any version's form.
import { withNamespace } from '#shared/blocks/states.ts';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import { tag } from '#shared/nbt/tag.ts';
import { RECIPE_SCHEMAS, type RecipeResult } from '#shared/packs/recipe-file.ts';
import { registryOf } from '#shared/registries/registries.ts';
import { CUSTOM_DATA, withComponent } from '../items/components.ts';
import { normalised } from '../items/normal-forms.ts';
import { newStack, type Stack } from '../items/stack.ts';
import { narrowed, Refusal, tagOfJson } from '../loot/json.ts';
import type { IngredientOf } from './built-in-crafting.ts';
import { shaped, shapeless, transmuting } from './matching.ts';
import {
  COOKING_TICKS,
  type CookingKind,
  type CookingRecipe,
  type CraftingRecipe,
  type Ingredient,
} from './recipe.ts';
import { dyeing, imbuing } from './special.ts';

interface RecipeReading {
  readonly version: number;
  readonly ingredientOf: IngredientOf;
  readonly specials: ReadonlyMap<string, CraftingRecipe>;
}

function stackOf({ id, count: size, components }: RecipeResult, version: number): Stack {
  if (!registryOf('item', version).accepts(withNamespace(id)))
    throw new Refusal(`Unknown item ${id}, at result`);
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

const UNUSED_TYPES =
  /^(minecraft:)?(stonecutting|smithing(_transform|_trim)?|crafting_special_mapextending)$/;

const isCooking = (type: string): type is CookingKind => Object.hasOwn(COOKING_TICKS, type);

/** Undefined for a kind that no block here uses. Throws for a file that the game would not load. */
export function readRecipe(
  id: string,
  json: unknown,
  { version, ingredientOf: of, specials }: RecipeReading,
): CraftingRecipe | CookingRecipe | undefined {
  const written = RECIPE_SCHEMAS.type.parse(json).type;
  const type = written.replace(/^(minecraft:)?(crafting_)?(special_)?/, '');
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
      const ingredientAt = (mark: string): Ingredient => {
        if (!Object.hasOwn(file.key, mark)) throw new Refusal(`"${mark}" is not in the key, at pattern`);
        return of(file.key[mark]);
      };
      const rows = file.pattern.map((row) =>
        [...row].map((mark) => (mark === ' ' ? undefined : ingredientAt(mark))),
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
      if (specials.has(type) || UNUSED_TYPES.test(written) || version > NEWEST_TABLE)
        return specials.get(type);
      throw new Refusal(`Unknown kind of recipe "${written}", at type`);
  }
}
