// What all containers have in common: comparators read them.
import { opposite, type Direction } from '#shared/direction.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { entitiesOf } from '../../entities/entities.ts';
import { named, type Family } from '../family.ts';

import { halvesOf, isChest } from './chests.ts';
import { Inventory } from './inventory.ts';
import { fullnessOf } from './fullness.ts';
import { disabledSlots, layoutOf } from './layouts.ts';

const NOTHING: readonly Inventory[] = [];

/** None for a block that is no container, and two for a double chest. */
export function inventoriesAt(ref: BlockRef): readonly Inventory[] {
  const layout = layoutOf(ref.block);
  if (!layout) return NOTHING;
  return isChest(ref.block)
    ? halvesOf(ref).map((half) => new Inventory(half, layout))
    : [new Inventory(ref, layout)];
}

/** Rolls its loot table, if it has one, as the game does when a machine first looks at its slots. */
export function opened(inventory: Inventory): Inventory {
  const { ref } = inventory;
  if (ref.data?.has('LootTable')) entitiesOf(ref).lookups.unpackLoot(ref);
  return inventory;
}

/** What a comparator would read from any block, for the editor to show. It rolls no loot table. */
export function peekReading(ref: BlockRef): number | null {
  return ref.world.peek(() => hooksOf(ref.block).reading?.(ref, opposite(ref.block.facing))) ?? null;
}

function fullness(ref: BlockRef): number {
  const inventories = inventoriesAt(ref);
  if (isChest(ref.block) && inventories.some((half) => half.ref.above.block.material.conducts)) return 0;
  return fullnessOf(
    inventories.length === 1
      ? opened(inventories[0]).slots
      : inventories.flatMap((half) => opened(half).slots),
  );
}

function usedCrafterSlots(ref: BlockRef): number {
  const { slots } = opened(inventoriesAt(ref)[0]);
  const disabled = disabledSlots(ref);
  return slots.filter((stack, slot) => stack ?? disabled.includes(slot)).length;
}

/** Each slot is a bit, and it is read from behind. */
function shelfBits(ref: BlockRef, toward: Direction): number {
  if (toward !== opposite(ref.block.facing)) return 0;
  return inventoriesAt(ref)[0].slots.reduce((bits, stack, slot) => (stack ? bits | (1 << slot) : bits), 0);
}

/** Later families overrule the first. */
export const containers: Family[] = [
  {
    members: (block) => Boolean(layoutOf(block)),
    reading: fullness,
    removed: (ref) => ref.notifyComparators(),
  },
  { members: named('crafter'), reading: usedCrafterSlots },
  { members: named('*_shelf'), reading: shelfBits },
  {
    members: named('chiseled_bookshelf'),
    reading: ({ data }) => (getNumber(data, 'last_interacted_slot') ?? -1) + 1,
  },
];
