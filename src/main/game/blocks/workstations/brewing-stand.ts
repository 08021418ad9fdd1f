import { tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { resized, type Stack } from '../../items/stack.ts';
import { brewed } from '../../recipes/brewing.ts';
import { remainderOf } from '../../recipes/recipe.ts';
import { storeTags } from '../block-data.ts';
import { inventoriesAt } from '../containers/containers.ts';
import { removeOne } from '../containers/transfer.ts';
import { named, type Family } from '../family.ts';
import { NEXT_TURN, timed, timerOf } from './timers.ts';

const BOTTLES = [0, 1, 2];
const [INGREDIENT, FUEL] = [3, 4];
const BREWING_TICKS = 400;
const BREWS_PER_FUEL = 20;

/** What each bottle would become, where it would change. */
function resultsIn(ref: BlockRef): (Stack | undefined)[] {
  const { slots } = inventoriesAt(ref)[0];
  return BOTTLES.map((slot) => {
    const [bottle, ingredient] = [slots[slot], slots[INGREDIENT]];
    return bottle && ingredient && brewed(bottle, ingredient.name, ref.world.info.dataVersion);
  });
}

const canBrew = (ref: BlockRef): boolean => resultsIn(ref).some(Boolean);
const canRefuel = (ref: BlockRef): boolean =>
  timerOf(ref, 'Fuel') <= 0 && inventoriesAt(ref)[0].slots[FUEL]?.name === 'blaze_powder';

function withBottles(ref: BlockRef): Block {
  const { slots } = inventoriesAt(ref)[0];
  return BOTTLES.reduce((stand, slot) => stand.with(`has_bottle_${slot}`, Boolean(slots[slot])), ref.block);
}

function brew(ref: BlockRef): void {
  const [stand] = inventoriesAt(ref);
  const ingredient = stand.slots[INGREDIENT] as Stack;
  for (const [slot, result] of resultsIn(ref).entries()) if (result) stand.put(slot, result);
  const [left, remainder] = [resized(ingredient, ingredient.count - 1), remainderOf(ingredient)];
  stand.put(INGREDIENT, left ?? remainder);
  if (left && remainder) dropStack(ref, remainder);
}

function turn(ref: BlockRef): void {
  const { data } = ref;
  if (canRefuel(ref)) {
    storeTags(ref, { Fuel: tag.byte(BREWS_PER_FUEL) });
    removeOne(inventoriesAt(ref)[0], FUEL);
  }
  const [left, fuel, works] = [timerOf(ref, 'BrewTime'), timerOf(ref, 'Fuel'), canBrew(ref)];
  if (left > 0) storeTags(ref, { BrewTime: tag.short(works ? left - 1 : 0) });
  else if (works && fuel > 0)
    storeTags(ref, { BrewTime: tag.short(BREWING_TICKS), Fuel: tag.byte(fuel - 1) });
  if (left === 1 && works) brew(ref);
  if (ref.data !== data) ref.notifyComparators();
  ref.become(withBottles(ref), UPDATE_SHAPES);
}

export const brewingStands: Family = {
  members: named('brewing_stand'),
  ...timed({
    turn,
    outlook(ref) {
      const left = timerOf(ref, 'BrewTime');
      if (canRefuel(ref) || withBottles(ref) !== ref.block) return NEXT_TURN;
      if (left > 0) return canBrew(ref) ? { ticks: left, pace: 1 } : NEXT_TURN;
      return timerOf(ref, 'Fuel') > 0 && canBrew(ref) ? NEXT_TURN : undefined;
    },
    advanced: (ref, ticks) => ({ BrewTime: tag.short(timerOf(ref, 'BrewTime') - ticks) }),
    restocked(ref, previous) {
      const [stand] = inventoriesAt(ref);
      const swapped = stand.slots[INGREDIENT]?.name !== stand.slotsIn(previous)[INGREDIENT]?.name;
      if (swapped && timerOf(ref, 'BrewTime') > 0) storeTags(ref, { BrewTime: tag.short(0) });
    },
  }),
};
