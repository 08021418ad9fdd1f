import { tag, type Tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { dropStack } from '../../entities/items/dropping.ts';
import { recipesOf } from '../../recipes/recipes.ts';
import { storeTags } from '../block-data.ts';
import { Inventory } from '../containers/inventory.ts';
import { GRILL } from '../containers/layouts.ts';
import { named, type Family } from '../family.ts';
import { timed } from './timers.ts';

/** The pace of an unlit campfire. That of a lit one has a bit for each slot that is cooking. */
const COOLING = 1 << GRILL.size;
const COOLING_RATE = 2;

function timesOf({ data }: BlockRef, key: 'CookingTimes' | 'CookingTotalTimes'): number[] {
  const times = data?.get(key);
  return Array.from(
    { length: GRILL.size },
    (_, slot) => (times?.type === 'intArray' && times.value[slot]) || 0,
  );
}

function paceOf(ref: BlockRef): number {
  if (!ref.block.is('lit')) return timesOf(ref, 'CookingTimes').some((time) => time > 0) ? COOLING : 0;
  return new Inventory(ref, GRILL).slots.reduce(
    (bits, stack, slot) => (stack ? bits | (1 << slot) : bits),
    0,
  );
}

function advanced(ref: BlockRef, ticks: number, pace: number): Record<string, Tag> {
  const times = timesOf(ref, 'CookingTimes').map((time, slot) =>
    pace === COOLING ? Math.max(time - COOLING_RATE * ticks, 0) : time + ((pace >> slot) & 1) * ticks,
  );
  return { CookingTimes: tag.intArray(times) };
}

/** For each slot, the ticks until its food is done. */
function waitsOf(ref: BlockRef): number[] {
  const [times, totals] = [timesOf(ref, 'CookingTimes'), timesOf(ref, 'CookingTotalTimes')];
  return new Inventory(ref, GRILL).slots.map((stack, slot) =>
    stack ? totals[slot] - times[slot] : Infinity,
  );
}

export const campfires: Family = {
  members: named('campfire soul_campfire'),
  ...timed({
    advanced,
    outlook(ref) {
      const pace = paceOf(ref);
      if (pace !== COOLING) return pace > 0 ? { ticks: Math.min(...waitsOf(ref)), pace } : undefined;
      return { ticks: Math.ceil(Math.max(...timesOf(ref, 'CookingTimes')) / COOLING_RATE), pace };
    },
    turn(ref) {
      const pace = paceOf(ref);
      if (pace > 0) storeTags(ref, advanced(ref, 1, pace));
      if (pace === 0 || pace === COOLING) return;
      const grill = new Inventory(ref, GRILL);
      for (const [slot, wait] of waitsOf(ref).entries()) {
        const food = grill.slots[slot];
        if (!food || wait > 0) continue;
        dropStack(ref, recipesOf(ref).cooking('campfire_cooking', food)?.result ?? food);
        grill.put(slot, undefined);
      }
    },
  }),
};
