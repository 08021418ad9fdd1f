// Moves single items between containers.
import { UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { canJoin, resized, stackSizeOf, type Stack } from '../../items/stack.ts';
import { compost, isComposter } from './composter.ts';
import { inventoriesAt, opened } from './containers.ts';
import type { Inventory } from './inventory.ts';
import { layoutOf } from './layouts.ts';

export const HOPPER_COOLDOWN = 8;

export function isHopper({ block }: BlockRef): boolean {
  return block.name === 'minecraft:hopper';
}

export function takesItems({ block }: BlockRef, face: Direction): boolean {
  return Boolean(layoutOf(block)) || (isComposter(block) && face === UP);
}

export function slotsThrough({ layout, slots }: Inventory, face: Direction): Iterable<number> {
  return layout.reach?.(face) ?? slots.keys();
}

/** The first slot that has room for the item. */
export function slotFor(inventory: Inventory, item: Stack, face: Direction): number | undefined {
  const { layout, slots } = inventory;
  for (const slot of slotsThrough(inventory, face)) {
    const stack = slots[slot];
    const hasRoom = !stack || (canJoin(stack, item) && stack.count !== layout.slotLimit);
    if (hasRoom && (layout.accepts?.(item, slot, inventory) ?? true)) return slot;
  }
  return undefined;
}

/** Adds one of `item` to a slot that has room for it. */
export function addOne(inventory: Inventory, slot: number, item: Stack): void {
  const stack = inventory.slots[slot];
  inventory.put(slot, resized(stack ?? item, (stack?.count ?? 0) + 1));
}

export function removeOne(inventory: Inventory, slot: number): void {
  const stack = inventory.slots[slot];
  if (stack) inventory.put(slot, resized(stack, stack.count - 1));
}

/** Moves one item from a slot into the block in `target`, through that face of it. Returns whether it went. */
export function sendOne(source: Inventory, from: number, target: BlockRef, face: Direction): boolean {
  const item = source.slots[from];
  if (!item || !takesItems(target, face) || !target.mechanics.waking.reach(target)) return false;
  if (isComposter(target.block)) {
    const taken = compost(target, item);
    if (taken) removeOne(source, from);
    return taken;
  }

  const inventories = inventoriesAt(target);
  for (const inventory of inventories) {
    const slot = slotFor(opened(inventory), item, face);
    if (slot === undefined) continue;
    if (isHopper(target) && inventory.isEmpty) startCooldown(target);
    removeOne(source, from);
    addOne(inventory, slot, item);
    for (const { ref } of inventories) ref.notifyComparators();
    return true;
  }
  return false;
}

/** Puts as much of a stack as fits into the block in `target`, through that face of it. Returns the rest. */
export function sendAll(stack: Stack, target: BlockRef, face: Direction): Stack | undefined {
  if (!takesItems(target, face) || !target.mechanics.waking.reach(target)) return stack;
  if (isComposter(target.block)) return compost(target, stack) ? resized(stack, stack.count - 1) : stack;

  let left = stack.count;
  const inventories = inventoriesAt(target);
  for (const inventory of inventories) {
    const { slotLimit = stackSizeOf(stack), fillsEvenly } = opened(inventory).layout;
    for (let slot; left > 0 && (slot = slotFor(inventory, stack, face)) !== undefined;) {
      if (isHopper(target) && inventory.isEmpty) startCooldown(target);
      const held = inventory.slots[slot]?.count ?? 0;
      const moved = fillsEvenly ? 1 : Math.max(Math.min(left, slotLimit - held), 1);
      inventory.put(slot, resized(stack, held + moved));
      left -= moved;
    }
  }
  if (left < stack.count) for (const { ref } of inventories) ref.notifyComparators();
  return resized(stack, left);
}

/** An empty hopper that is given an item starts its cooldown, whether or not it has had its turn in this tick. */
function startCooldown(hopper: BlockRef): void {
  const { tickingBlockEntities, journal } = hopper.mechanics;
  const due = journal.tick + HOPPER_COOLDOWN - 1;
  // A longer cooldown can only have been set by hand, and the game respects it.
  if ((tickingBlockEntities.at(hopper)?.due ?? 0) <= due + 1) tickingBlockEntities.start(hopper, due);
}
