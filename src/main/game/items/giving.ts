// Putting stacks into inventories, and into the world.
import type { Pos } from '#shared/geometry.ts';
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import { compound, tag } from '#shared/nbt/tag.ts';
import type { Level } from '../../engine/world/level.ts';
import { Dice } from '../entities/dice.ts';
import type { Entities } from '../entities/entities.ts';
import type { Entity } from '../entities/entity.ts';
import { hop } from '../entities/items/dropping.ts';
import { summon } from '../entities/summon.ts';
import { Failure } from '../runtime/outcome.ts';
import { entitySlot, INVENTORY_SIZE, type SlotFinder } from './slots.ts';
import { canJoin, resized, stackSizeOf, writeStack, type Stack } from './stack.ts';

const MAIN_SLOTS: readonly number[] = Array.from({ length: INVENTORY_SIZE }, (_, slot) => slot);
/** All that a player carries, in the game's order. */
export const CARRIED_SLOTS: readonly number[] = [
  ...MAIN_SLOTS,
  SLOT.feet,
  SLOT.legs,
  SLOT.chest,
  SLOT.head,
  SLOT.offhand,
];

/** Fills those of the slots that suit it and are empty or hold its like, in order. Gives what is left. */
export function pourInto(
  find: SlotFinder,
  slots: readonly number[],
  stack: Stack | undefined,
): Stack | undefined {
  let left = stack;
  for (const number of slots) {
    const slot = find(number);
    if (!left || !slot || slot.suits?.(left) === false || (slot.stack && !canJoin(slot.stack, left)))
      continue;
    const had = slot.stack?.count ?? 0;
    const moved = Math.min(left.count, stackSizeOf(left) - had);
    if (moved <= 0) continue;
    slot.put(resized(left, had + moved));
    left = resized(left, left.count - moved);
  }
  return left;
}

/** Tops up what it holds and then its other stacks, before it takes an empty slot. Gives what is left. */
export function addToInventory(player: Entity, stack: Stack): Stack | undefined {
  const find: SlotFinder = (slot) => entitySlot(player, slot);
  const begun = [SLOT.mainhand, SLOT.offhand, ...MAIN_SLOTS].filter((slot) => find(slot)?.stack);
  return pourInto(find, MAIN_SLOTS, pourInto(find, begun, stack));
}

export function spawnItem(
  entities: Entities,
  level: Level,
  pos: Pos,
  stack: Stack,
  pickupDelay = 10,
): Entity | Failure {
  const Item = tag.compound(writeStack(stack, undefined, entities.world.info.dataVersion));
  const item = summon(
    entities,
    'minecraft:item',
    level,
    pos,
    compound({ Item, PickupDelay: tag.short(pickupDelay) }),
  );
  if (!(item instanceof Failure)) item.setVelocity(...hop(new Dice(entities.world)));
  return item;
}
