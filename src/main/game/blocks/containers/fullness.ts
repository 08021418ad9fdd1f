import { stackSizeOf } from '../../items/stack.ts';
import { MAX_POWER } from '../power.ts';
import type { Slots } from './inventory.ts';

/** A cache, since a hopper that fails to pull has the same slots read in every tick. */
const known = new WeakMap<Slots, number>();

/** What a comparator reads. */
export function fullnessOf(slots: Slots): number {
  let fullness = known.get(slots);
  if (fullness === undefined) known.set(slots, (fullness = measure(slots)));
  return fullness;
}

/** The game sums in single precision, which decides the cases that fall on a boundary. */
function measure(slots: Slots): number {
  let sum = 0;
  for (const stack of slots)
    if (stack) sum = Math.fround(sum + Math.fround(stack.count / stackSizeOf(stack)));
  const level = Math.floor(Math.fround(Math.fround(sum / slots.length) * (MAX_POWER - 1)));
  return sum > 0 ? Math.min(MAX_POWER, level + 1) : 0;
}
