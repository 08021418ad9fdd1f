import { stackSizeOf } from '../../items/stack.ts';
import { MAX_POWER } from '../power.ts';
import type { Slots } from './inventory.ts';

/** What a comparator reads. The game sums in single precision, which decides the cases that fall on a boundary. */
export function fullnessOf(slots: Slots): number {
  let sum = 0;
  for (const stack of slots)
    if (stack) sum = Math.fround(sum + Math.fround(stack.count / stackSizeOf(stack)));
  const level = Math.floor(Math.fround(Math.fround(sum / slots.length) * (MAX_POWER - 1)));
  return sum > 0 ? Math.min(MAX_POWER, level + 1) : 0;
}
