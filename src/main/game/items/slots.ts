// The slots of entities and containers, by the numbers that commands give them.
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import {
  asCompound,
  asList,
  EMPTY_COMPOUND,
  getNumber,
  getString,
  tag,
  withTags,
  type Tag,
} from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import { Inventory } from '../blocks/containers/inventory.ts';
import { layoutOf } from '../blocks/containers/layouts.ts';
import type { Entity } from '../entities/entity.ts';
import { SAVED_OFF_HAND } from '../entities/living/equipment.ts';
import { cargoSizeOf, hasCargo } from '../entities/minecarts/cargo.ts';
import { NOTHING } from '../entities/types/common-fields.ts';
import { isTrue } from '../entities/types/field.ts';
import { PLAYER_STATE } from '../entities/types/player-fields.ts';
import { componentOf } from './components.ts';
import { ITEM_COMPONENTS, readStack, sameStack, writeStack, type Stack } from './stack.ts';

export interface Slot {
  readonly stack: Stack | undefined;
  put(stack: Stack | undefined): void;
  /** Absent where anything may go. */
  accepts?(stack: Stack): boolean;
  /** A container's own rule for the slot, which `loot` obeys and `item` does not. */
  suits?(stack: Stack): boolean;
}

/** Undefined for a slot that it does not have. */
export type SlotFinder = (slot: number) => Slot | undefined;

export const INVENTORY_SIZE = 36;
const ENDER_CHEST_SIZE = 27;
const MOB_INVENTORY_SIZE = 8;
const PACK_SIZE = 15;
const CRAFTING_SIZE = 4;

const EQUIPMENT_COMPOUND = dataVersionOf('1.21.5');

const EQUIPMENT = new Map<number, string>(
  (['mainhand', 'offhand', 'feet', 'legs', 'chest', 'head', 'body', 'saddle'] as const).map((name) => [
    SLOT[name],
    name,
  ]),
);
const TAKE_ANYTHING: readonly number[] = [SLOT.mainhand, SLOT.offhand, SLOT.head];
const MOBS_WITH_INVENTORY = /:(villager|wandering_trader|piglin|pillager|allay)$/;

const within = (slot: number, first: number, count: number): boolean => slot >= first && slot < first + count;
const numberOfSlot = (saved: Tag): number => getNumber(asCompound(saved), 'Slot') ?? 0;

/** The slot in which an item is worn, if it is. */
export function slotWornIn(stack: Stack): number | undefined {
  const name = getString(asCompound(componentOf(stack, 'minecraft:equippable')), 'slot');
  return [...EQUIPMENT].find(([, each]) => each === name)?.[0];
}

function slotOver(
  entity: Entity,
  saved: Tag | undefined,
  write: (saved: Tag | undefined) => void,
  number?: number,
): Slot {
  const stack = readStack(asCompound(saved));
  return {
    stack,
    put(next) {
      if (!sameStack(stack, next)) write(next && tag.compound(writeStack(next, number, entity.type.version)));
    },
  };
}

const atKey = (entity: Entity, key: string): Slot =>
  slotOver(entity, entity.get(key), (saved) => entity.set(key, saved));

/** In a list of stacks that each name their slot. */
function numbered(entity: Entity, key: string, number: number): Slot {
  const write = (saved: Tag | undefined): void => {
    const others = asList(entity.get(key)).filter((each) => numberOfSlot(each) !== number);
    const all = saved ? [...others, saved] : others;
    entity.set(key, tag.list(all.sort((a, b) => (numberOfSlot(a) & 255) - (numberOfSlot(b) & 255))));
    if (entity.isPlayer && key === 'Inventory') showSelectedItem(entity);
  };
  return slotOver(
    entity,
    asList(entity.get(key)).find((each) => numberOfSlot(each) === number),
    write,
    number,
  );
}

/** In a list whose order gives the slots. */
function placed(entity: Entity, key: string, index: number): Slot {
  return slotOver(entity, asList(entity.get(key))[index], (saved) => {
    const before = asList(entity.get(key));
    const length = Math.max(before.length, index + 1);
    const all = Array.from({ length }, (_, at) => (at === index ? saved : before[at]) ?? NOTHING);
    entity.set(key, tag.list(key === 'Inventory' ? all.filter((each) => each !== NOTHING) : all));
  });
}

/** A player's NBT repeats what it holds. */
export function showSelectedItem(player: Entity): void {
  const selected = (): Stack | undefined => readStack(asCompound(player.get('SelectedItem')));
  const { stack } = numbered(player, 'Inventory', player.number('SelectedItemSlot'));
  if (!sameStack(stack, selected()))
    player.set('SelectedItem', stack && tag.compound(writeStack(stack, undefined, player.type.version)));
}

function equipped(entity: Entity, slot: number, name: string): Slot | undefined {
  const { version } = entity.type;
  if (entity.isPlayer && slot === SLOT.mainhand)
    return numbered(entity, 'Inventory', entity.number('SelectedItemSlot'));
  if (version >= EQUIPMENT_COMPOUND) {
    const worn = () => asCompound(entity.get('equipment')) ?? EMPTY_COMPOUND;
    return slotOver(entity, worn().get(name), (saved) =>
      entity.set('equipment', tag.compound(withTags(worn(), { [name]: saved }))),
    );
  }
  if (slot > SLOT.head) {
    const body = version < ITEM_COMPONENTS ? 'ArmorItem' : 'body_armor_item';
    const isMob = !entity.isPlayer && entity.type.category !== 'figure';
    return isMob ? atKey(entity, slot === SLOT.body ? body : 'SaddleItem') : undefined;
  }
  if (entity.isPlayer) return numbered(entity, 'Inventory', slot === SLOT.offhand ? SAVED_OFF_HAND : slot);
  return slot < SLOT.feet
    ? placed(entity, 'HandItems', slot - SLOT.mainhand)
    : placed(entity, 'ArmorItems', slot - SLOT.feet);
}

function playerSlot(player: Entity, slot: number): Slot | undefined {
  if (within(slot, 0, INVENTORY_SIZE)) return numbered(player, 'Inventory', slot);
  if (within(slot, SLOT.enderChest, ENDER_CHEST_SIZE))
    return numbered(player, 'EnderItems', slot - SLOT.enderChest);
  return within(slot, SLOT.cursor, 1 + CRAFTING_SIZE)
    ? numbered(player, PLAYER_STATE.menu, slot - SLOT.cursor)
    : undefined;
}

export function entitySlot(entity: Entity, slot: number): Slot | undefined {
  const { living, fields, id } = entity.type;
  const name = living && EQUIPMENT.get(slot);
  if (name) {
    const found = equipped(entity, slot, name);
    return !found || TAKE_ANYTHING.includes(slot)
      ? found
      : { ...found, accepts: (stack) => slotWornIn(stack) === slot };
  }
  if (entity.isPlayer) return playerSlot(entity, slot);
  if (within(slot, SLOT.mobInventory, MOB_INVENTORY_SIZE) && MOBS_WITH_INVENTORY.test(id))
    return placed(entity, 'Inventory', slot - SLOT.mobInventory);
  if (within(slot, SLOT.horseInventory, PACK_SIZE) && isTrue(entity.get('ChestedHorse')))
    return numbered(
      entity,
      'Items',
      slot - SLOT.horseInventory + (entity.type.version < ITEM_COMPONENTS ? 2 : 0),
    );
  if (hasCargo(entity))
    return within(slot, 0, cargoSizeOf(entity)) ? numbered(entity, 'Items', slot) : undefined;
  const key = slot === 0 && ['Item', 'item'].find((each) => fields.has(each));
  return key ? atKey(entity, key) : undefined;
}

export const heldBy = (
  entity: Entity | undefined,
  hand: 'mainhand' | 'offhand' = 'mainhand',
): Stack | undefined => entity && entitySlot(entity, SLOT[hand])?.stack;

function suits(inventory: Inventory, slot: number, stack: Stack): boolean {
  const { layout, slots } = inventory;
  if (layout.slotLimit && (slots[slot]?.count ?? 0) + stack.count > layout.slotLimit) return false;
  return layout.refusesOnlyMachines ?? layout.accepts?.(stack, slot, inventory) ?? true;
}

/** Undefined for a block that holds no items. Each half of a double chest is a container of its own. */
export function containerSlots(ref: BlockRef): SlotFinder | undefined {
  const layout = layoutOf(ref.block);
  if (!layout) return undefined;
  const inventory = new Inventory(ref, layout);
  return (slot) =>
    within(slot, 0, layout.size)
      ? {
          stack: inventory.slots[slot],
          suits: (stack) => suits(inventory, slot, stack),
          put(stack) {
            if (sameStack(stack, inventory.slots[slot])) return;
            inventory.put(slot, stack);
            ref.notifyComparators();
          },
        }
      : undefined;
}
