import { newStack, type Stack } from '../items/stack.ts';

/** Whether an item will do, by its name without `minecraft:`. */
export type Ingredient = (name: string) => boolean;

/** What is in a crafting grid, cut down to the rows and columns that are in use. */
export interface CraftingGrid {
  readonly width: number;
  /** Row by row. */
  readonly cells: readonly (Stack | undefined)[];
  readonly items: readonly Stack[];
}

interface Crafted {
  readonly result: Stack;
  /** An ingredient that is given back, as a book that was copied is. */
  readonly kept?: Stack;
}

/** Undefined for a grid that does not match. */
export type CraftingRecipe = (grid: CraftingGrid) => Crafted | undefined;

export type CookingKind = 'smelting' | 'blasting' | 'smoking' | 'campfire_cooking';

export interface CookingRecipe {
  readonly id: string;
  readonly kind: CookingKind;
  readonly input: Ingredient;
  readonly result: Stack;
  readonly ticks: number;
}

export const COOKING_TICKS: Record<CookingKind, number> = {
  smelting: 200,
  blasting: 100,
  smoking: 100,
  campfire_cooking: 100,
};

const REMAINDERS = new Map([
  ['water_bucket', 'bucket'],
  ['lava_bucket', 'bucket'],
  ['milk_bucket', 'bucket'],
  ['honey_bottle', 'glass_bottle'],
  ['dragon_breath', 'glass_bottle'],
]);

/** The vessel that is left when an item is used up. */
export function remainderOf({ name }: Stack): Stack | undefined {
  const remainder = REMAINDERS.get(name);
  return remainder === undefined ? undefined : newStack(remainder);
}
