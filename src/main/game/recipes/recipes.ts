import { withNamespace } from '#shared/blocks/states.ts';
import { rethrowInterruption } from '#shared/errors.ts';
import { reasonOf } from '#shared/packs/refusals.ts';
import { registryOf } from '#shared/registries/registries.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { World } from '../../engine/world/world.ts';
import { idOf, type Stack } from '../items/stack.ts';
import type { Packs } from '../packs/packs.ts';
import { PackProblem } from '../packs/problems.ts';
import { VANILLA } from '../packs/resources.ts';
import { builtInCooking } from './built-in-cooking.ts';
import { builtInCrafting, recolourings, stews, type IngredientOf } from './built-in-crafting.ts';
import { gridOf } from './matching.ts';
import { readRecipe } from './recipe-files.ts';
import { remainderOf, type CookingKind, type CookingRecipe, type CraftingRecipe } from './recipe.ts';
import { songIdOf, songNamed, songProblems, type Song } from './songs.ts';
import { specialRecipes } from './special.ts';

/** The game's ids for the special recipes whose ids differ from their types. */
const SPECIAL_IDS = new Map([
  ['armordye', 'armor_dye'],
  ['tippedarrow', 'tipped_arrow'],
  ['repairitem', 'repair_item'],
  ['bookcloning', 'book_cloning'],
  ['mapcloning', 'map_cloning'],
  ['bannerduplicate', 'banner_duplicate'],
  ['shielddecoration', 'shield_decoration'],
]);

interface Book {
  readonly crafting: CraftingRecipe[];
  readonly cooking: CookingRecipe[];
  /** Whether the game's own recipes came from its jar, and so the tables are not needed. */
  readonly hasJar: boolean;
  readonly refused: PackProblem[];
}

const byWorld = new WeakMap<object, Recipes>();

/** How a block's behaviour reaches the recipes. */
export function recipesOf({ world }: BlockRef): Recipes {
  return byWorld.get(world) as Recipes;
}

/** What workstations make: by the packs' recipes, then those of the game's jar, or else by built-in tables. */
export class Recipes {
  private readonly packs: Packs;
  private readonly version: number;
  private loaded: Book | undefined;
  private readonly cooked = new Map<string, CookingRecipe | undefined>();
  private readonly songs = new Map<string, Song | undefined>();

  constructor(world: World, packs: Packs) {
    this.packs = packs;
    this.version = world.info.dataVersion;
    byWorld.set(world, this);
    packs.changed.add(() => {
      this.loaded = undefined;
      this.cooked.clear();
      this.songs.clear();
    });
  }

  /** What nine slots make: the result, and then whatever is left of the ingredients. */
  craft(slots: readonly (Stack | undefined)[]): Stack[] | undefined {
    const grid = gridOf(slots);
    if (grid.items.length === 0) return undefined;
    for (const recipe of this.book.crafting) {
      const crafted = recipe(grid);
      if (!crafted || !this.exists(crafted.result)) continue;
      return [crafted.result, ...grid.items.map(remainderOf), crafted.kept].filter(
        (each) => each !== undefined,
      );
    }
    return undefined;
  }

  cooking(kind: CookingKind, { name }: Stack): CookingRecipe | undefined {
    const key = `${kind} ${name}`;
    if (!this.cooked.has(key)) {
      const { cooking, hasJar } = this.book;
      const own = hasJar ? undefined : builtInCooking(kind, name);
      const stands = own && this.keepsOwn(own.id) && this.exists(own.result);
      this.cooked.set(
        key,
        cooking.find((each) => each.kind === kind && each.input(name)) ?? (stands ? own : undefined),
      );
    }
    return this.cooked.get(key);
  }

  song(disc: Stack): Song | undefined {
    const id = songIdOf(disc);
    if (id === undefined) return undefined;
    if (!this.songs.has(id)) this.songs.set(id, songNamed(id, this.packs));
    return this.songs.get(id);
  }

  /** The packs' recipes and songs that do not load. */
  problems(): PackProblem[] {
    return [...this.book.refused, ...songProblems(this.packs)];
  }

  private get book(): Book {
    return (this.loaded ??= this.read());
  }

  private read(): Book {
    const { packs, version, ingredientOf } = this;
    const book: Book = {
      crafting: [],
      cooking: [],
      hasJar: packs.resources.hasGameFiles('recipe'),
      refused: [],
    };
    const specials = specialRecipes(version, ingredientOf(['#dyeable']));
    // These two were special until the game could write them out.
    const outdated = new Map([
      ['suspiciousstew', anyOf(stews(ingredientOf))],
      ['shulkerboxcoloring', anyOf(recolourings('shulker_box').map(([, recipe]) => recipe))],
    ]);
    const reading = { version, ingredientOf, specials: new Map([...specials, ...outdated]) };
    for (const id of new Set([...packs.resources.idsInPacks('recipe'), ...packs.ids('recipe')])) {
      const file = packs.file('recipe', id);
      const json = packs.json('recipe', id);
      // A file that is not JSON is reported with all the others.
      if (!file || json === undefined) continue;
      try {
        const recipe = readRecipe(id, json, reading);
        if (typeof recipe === 'function') book.crafting.push(recipe);
        else if (recipe) book.cooking.push(recipe);
      } catch (error) {
        // As in the game, a recipe that cannot be read is left out.
        rethrowInterruption(error);
        if (file.pack !== VANILLA) book.refused.push(new PackProblem(file, reasonOf(error)));
      }
    }
    if (book.hasJar) return book;
    for (const [name, recipe] of [...builtInCrafting(ingredientOf), ...specials])
      if (this.keepsOwn(SPECIAL_IDS.get(name) ?? name)) book.crafting.push(recipe);
    return book;
  }

  private readonly ingredientOf: IngredientOf = (choices) => (name) =>
    choices.some((choice) =>
      choice.startsWith('#')
        ? this.packs.tag('item', choice.slice(1))?.has(withNamespace(name))
        : choice === name || choice === `minecraft:${name}`,
    );

  /** Whether no pack replaces or filters out the game's recipe of this id. */
  private keepsOwn(id: string): boolean {
    const { resources } = this.packs;
    return resources.comesFromGame('recipe', id) && resources.stack('recipe', id).length === 0;
  }

  private exists(stack: Stack): boolean {
    return registryOf('item', this.version).accepts(idOf(stack));
  }
}

function anyOf(recipes: readonly CraftingRecipe[]): CraftingRecipe {
  return (grid) => recipes.map((recipe) => recipe(grid)).find(Boolean);
}
