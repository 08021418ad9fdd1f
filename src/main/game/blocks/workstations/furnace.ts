// Furnaces, blast furnaces and smokers.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { EMPTY_COMPOUND, getCompound, getNumber, tag, withTags, type Tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { isSameItem, newStack, resized, stackSizeOf, type Stack } from '../../items/stack.ts';
import { burnTimeOf } from '../../recipes/fuels.ts';
import { remainderOf, type CookingKind, type CookingRecipe } from '../../recipes/recipe.ts';
import { recipesOf } from '../../recipes/recipes.ts';
import { storeTags } from '../block-data.ts';
import { inventoriesAt } from '../containers/containers.ts';
import { named, type Family } from '../family.ts';
import { NEXT_TURN, timed, timerOf, type Outlook } from './timers.ts';

const [INPUT, FUEL, OUTPUT] = [0, 1, 2];
const [BURNING, COOKING, COOLING] = [1, 2, 3];
const COOLING_RATE = 2;
const USUAL_TICKS = 200;

const RENAMED_IN = dataVersionOf('1.21.4');
const OLD_KEYS = { lit: 'BurnTime', cooked: 'CookTime', total: 'CookTimeTotal', fuel: undefined };
const KEYS = {
  lit: 'lit_time_remaining',
  cooked: 'cooking_time_spent',
  total: 'cooking_total_time',
  fuel: 'lit_total_time',
};
const KINDS: Record<string, CookingKind> = {
  furnace: 'smelting',
  blast_furnace: 'blasting',
  smoker: 'smoking',
};

/** In ticks: the fire that is left, the progress, what that must reach, and what the last fuel gave. */
type Timers = Partial<Record<keyof typeof KEYS, number>>;

const keysOf = (ref: BlockRef) => (ref.world.info.dataVersion < RENAMED_IN ? OLD_KEYS : KEYS);

function timersOf(ref: BlockRef): Required<Omit<Timers, 'fuel'>> {
  const { lit, cooked, total } = keysOf(ref);
  return { lit: Math.max(timerOf(ref, lit), 0), cooked: timerOf(ref, cooked), total: timerOf(ref, total) };
}

function tagsOf(ref: BlockRef, timers: Timers): Record<string, Tag> {
  const tags: Record<string, Tag> = {};
  for (const [timer, key] of Object.entries(keysOf(ref))) {
    const value = timers[timer as keyof Timers];
    if (key && value !== undefined) tags[key] = tag.short(Math.min(value, 0x7fff));
  }
  return tags;
}

function recipeFor(ref: BlockRef, input: Stack | undefined): CookingRecipe | undefined {
  return input && recipesOf(ref).cooking(KINDS[ref.block.shortName], input);
}

/** The recipe for its input, if there is room for the result. */
function workIn(ref: BlockRef): CookingRecipe | undefined {
  const [input, , output] = inventoriesAt(ref)[0].slots;
  const recipe = recipeFor(ref, input);
  if (!recipe || !output) return recipe;
  return isSameItem(output, recipe.result) && output.count + recipe.result.count <= stackSizeOf(output)
    ? recipe
    : undefined;
}

function fuelTicks(ref: BlockRef): number {
  const fuel = inventoriesAt(ref)[0].slots[FUEL];
  return fuel ? Math.floor(burnTimeOf(fuel.name) / (ref.block.shortName === 'furnace' ? 1 : 2)) : 0;
}

function outlook(ref: BlockRef): Outlook | undefined {
  const { lit, cooked, total } = timersOf(ref);
  const [input, fuel] = inventoriesAt(ref)[0].slots;
  if (lit > 0 && workIn(ref)) return { ticks: Math.min(lit, total - cooked), pace: COOKING };
  if (lit > 0) return cooked === 0 ? { ticks: lit, pace: BURNING } : NEXT_TURN;
  if (input && fuel) return cooked !== 0 || (fuelTicks(ref) > 0 && workIn(ref)) ? NEXT_TURN : undefined;
  return cooked > 0 ? { ticks: Math.ceil(cooked / COOLING_RATE), pace: COOLING } : undefined;
}

function finish(ref: BlockRef, { id, result }: CookingRecipe): void {
  const [furnace] = inventoriesAt(ref);
  const [input, fuel, output] = furnace.slots;
  const used = getCompound(ref.data, 'RecipesUsed') ?? EMPTY_COMPOUND;
  storeTags(ref, {
    RecipesUsed: tag.compound(withTags(used, { [id]: tag.int((getNumber(used, id) ?? 0) + 1) })),
  });
  furnace.put(OUTPUT, resized(result, (output?.count ?? 0) + result.count));
  if (input?.name === 'wet_sponge' && fuel?.name === 'bucket') furnace.put(FUEL, newStack('water_bucket'));
  furnace.put(INPUT, input && resized(input, input.count - 1));
}

function turn(ref: BlockRef): void {
  const [furnace] = inventoriesAt(ref);
  const [input, fuel] = furnace.slots;
  const before = timersOf(ref);
  const recipe = workIn(ref);
  const fresh = before.lit <= 1 && recipe ? fuelTicks(ref) : 0;
  const lit = fresh || Math.max(before.lit - 1, 0);
  // The game would cook for ever an input that was written in with no total.
  const total = before.total > 0 || !recipe ? before.total : recipe.ticks;
  const cooled = lit > 0 || (input && fuel) ? 0 : Math.max(before.cooked - COOLING_RATE, 0);
  const cooked = lit > 0 && recipe ? before.cooked + 1 : cooled;
  const done = lit > 0 && cooked >= total && recipe;
  if (lit === before.lit && cooked === before.cooked && !fresh) return;

  storeTags(
    ref,
    tagsOf(ref, {
      lit,
      cooked: done ? 0 : cooked,
      total: done ? done.ticks : total,
      fuel: fresh || undefined,
    }),
  );
  if (fresh && fuel) furnace.put(FUEL, resized(fuel, fuel.count - 1) ?? remainderOf(fuel));
  if (done) finish(ref, done);
  if (lit > 0 !== before.lit > 0) ref.become(ref.block.with('lit', lit > 0));
  if (fresh || done) ref.notifyComparators();
}

export const furnaces: Family = {
  members: named(Object.keys(KINDS).join(' ')),
  ...timed({
    outlook,
    turn,
    advanced(ref, ticks, pace) {
      const { lit, cooked } = timersOf(ref);
      if (pace === COOLING) return tagsOf(ref, { cooked: cooked - COOLING_RATE * ticks });
      return tagsOf(ref, { lit: lit - ticks, cooked: pace === COOKING ? cooked + ticks : cooked });
    },
    restocked(ref, previous) {
      const [furnace] = inventoriesAt(ref);
      const [input, before] = [furnace.slots[INPUT], furnace.slotsIn(previous)[INPUT]];
      if (input && !(before && isSameItem(before, input)))
        storeTags(ref, tagsOf(ref, { cooked: 0, total: recipeFor(ref, input)?.ticks ?? USUAL_TICKS }));
    },
  }),
};
