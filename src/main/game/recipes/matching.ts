// The kinds of crafting recipe that are given by their ingredients.
import { EMPTY_COMPOUND, getCompound, tag, withTags } from '#shared/nbt/tag.ts';
import { isSameItem, withItem, type Stack } from '../items/stack.ts';
import type { CraftingGrid, CraftingRecipe, Ingredient } from './recipe.ts';

const SIDE = 3;

/** Drops the empty rows and columns around the edge. */
function trimmed<Cell>(rows: readonly (readonly (Cell | undefined)[])[]): {
  width: number;
  cells: (Cell | undefined)[];
} {
  const span = (used: boolean[]): number[] =>
    [...used.keys()].filter((at) => used.indexOf(true) <= at && at <= used.lastIndexOf(true));
  const ys = span(rows.map((row) => row.some(Boolean)));
  const xs = span(Array.from({ length: SIDE }, (_, x) => rows.some((row) => row[x])));
  return { width: xs.length, cells: ys.flatMap((y) => xs.map((x) => rows[y][x])) };
}

export function gridOf(slots: readonly (Stack | undefined)[]): CraftingGrid {
  const rows = Array.from({ length: SIDE }, (_, y) => slots.slice(y * SIDE, (y + 1) * SIDE));
  return { ...trimmed(rows), items: slots.filter((stack) => stack !== undefined) };
}

/** It may lie anywhere in the grid, and be mirrored. */
export function shaped(
  rows: readonly (readonly (Ingredient | undefined)[])[],
  result: Stack,
): CraftingRecipe {
  const { width, cells: wanted } = trimmed(rows);
  const mirrored = wanted.map((_, at) => wanted[at - (at % width) + (width - 1 - (at % width))]);
  return (grid) => {
    if (grid.width !== width || grid.cells.length !== wanted.length) return undefined;
    const fits = (pattern: typeof wanted): boolean =>
      grid.cells.every((stack, at) => (stack ? pattern[at]?.(stack.name) : !pattern[at]));
    return fits(wanted) || fits(mirrored) ? { result } : undefined;
  };
}

/** Whether each item can be given an ingredient of its own. An item may take one from another that has a second choice. */
function pairsOff(items: readonly Stack[], ingredients: readonly Ingredient[]): boolean {
  const takenBy = new Map<number, Stack>();
  const seat = (item: Stack, tried: Set<number>): boolean =>
    ingredients.some((accepts, at) => {
      if (tried.has(at) || !accepts(item.name)) return false;
      const rival = takenBy.get(at);
      if (rival && !seat(rival, tried.add(at))) return false;
      takenBy.set(at, item);
      return true;
    });
  return items.length === ingredients.length && items.every((item) => seat(item, new Set()));
}

export function shapeless(ingredients: readonly Ingredient[], result: Stack): CraftingRecipe {
  return ({ items }) => (pairsOff(items, ingredients) ? { result } : undefined);
}

/** `result`, with the components of `input` under its own. */
export function inheriting(input: Stack, result: Stack): Stack {
  const own = getCompound(result.nbt, 'components');
  const made = { ...withItem(input, result.name), count: result.count };
  if (!own) return made;
  const components = new Map([...(getCompound(input.nbt, 'components') ?? EMPTY_COMPOUND), ...own]);
  return { ...made, nbt: withTags(made.nbt, { components: tag.compound(components) }) };
}

/** One item and the rest, if all the rest are such `material` and there is some. */
export function oneWith(
  items: readonly Stack[],
  main: Ingredient,
  material: Ingredient,
): [Stack, Stack[]] | undefined {
  const at = items.findIndex(({ name }) => main(name));
  const rest = items.filter((_, other) => other !== at);
  return at >= 0 && rest.length > 0 && rest.every(({ name }) => material(name))
    ? [items[at], rest]
    : undefined;
}

interface Amounts {
  readonly min: number;
  readonly max: number;
  /** Each piece of material adds one to the result. */
  readonly multiplies: boolean;
}

/** The input becomes another item and keeps its components, as a shulker box does when it is dyed. */
export function transmuting(
  input: Ingredient,
  material: Ingredient,
  into: Stack,
  { min, max, multiplies }: Amounts = { min: 1, max: 1, multiplies: false },
): CraftingRecipe {
  return ({ items }) => {
    const [main, rest] = oneWith(items, input, material) ?? [];
    if (!main || !rest || rest.length < min || rest.length > max) return undefined;
    const result = inheriting(main, { ...into, count: into.count + (multiplies ? rest.length : 0) });
    return result.count === 1 && isSameItem(result, main) ? undefined : { result };
  };
}
