// How loot is spread over a container. The draws come in the game's order, so that a seed decides the same slots.
import type { Stack } from '../items/stack.ts';
import type { RandomSource } from '../server/random-sequences.ts';
import { between } from './numbers.ts';

function shuffled<Item>(given: readonly Item[], random: RandomSource): Item[] {
  const items = [...given];
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

/** While slots are to spare, a stack is cut in two, and each part may be cut again. */
function cutUp(stacks: readonly Stack[], slots: number, random: RandomSource): Stack[] {
  const done = stacks.filter(({ count }) => count === 1);
  const waiting = stacks.filter(({ count }) => count > 1);
  while (waiting.length > 0 && done.length + waiting.length < slots) {
    const [whole] = waiting.splice(between(random, 0, waiting.length - 1), 1);
    const cut = between(random, 1, whole.count >> 1);
    for (const count of [whole.count - cut, cut])
      (count > 1 && random.coin() ? waiting : done).push({ ...whole, count });
  }
  return [...done, ...waiting];
}

/** By slot. What does not fit is lost. */
export function scatter(stacks: readonly Stack[], size: number, random: RandomSource): Map<number, Stack> {
  const slots = shuffled([...Array(size).keys()], random).reverse();
  const parts = shuffled(cutUp(stacks, size, random), random).slice(0, size);
  return new Map(parts.map((stack, at) => [slots[at], stack]));
}
