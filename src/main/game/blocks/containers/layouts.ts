// Every kind of container, with the rules of its slots.
import { DOWN, UP } from '#shared/direction.ts';
import { tag, withTags } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { isSameItem } from '../../items/stack.ts';
import { isBrewingIngredient } from '../../recipes/brewing.ts';
import { burnTimeOf } from '../../recipes/fuels.ts';
import { songIdOf } from '../../recipes/songs.ts';
import { named, namePattern } from '../family.ts';
import type { Layout } from './inventory.ts';

const SHULKER_BOXES = namePattern('*shulker_box');
const BOOKS = namePattern('book *_book');
const BOTTLES = namePattern('*potion glass_bottle');

const FURNACE_FUEL = 1;
const BREWING_INGREDIENT = 3;
const BREWING_FUEL = 4;

const furnace: Layout = {
  size: 3,
  reach: (face) => (face === UP ? [0] : face === DOWN ? [2, FURNACE_FUEL] : [FURNACE_FUEL]),
  accepts: ({ name }, slot, { slots }) =>
    slot === 0 ||
    (slot === FURNACE_FUEL && (name === 'bucket' ? slots[slot]?.name !== name : burnTimeOf(name) > 0)),
  releases: ({ name }, slot) => slot !== FURNACE_FUEL || name === 'bucket' || name === 'water_bucket',
};

const brewingStand: Layout = {
  size: 5,
  reach: (face) =>
    face === UP ? [BREWING_INGREDIENT] : [0, 1, 2, face === DOWN ? BREWING_INGREDIENT : BREWING_FUEL],
  accepts({ name }, slot, { slots }) {
    if (slot === BREWING_INGREDIENT) return isBrewingIngredient(name);
    return slot === BREWING_FUEL ? name === 'blaze_powder' : BOTTLES.test(name) && !slots[slot];
  },
  releases: ({ name }, slot) => slot !== BREWING_INGREDIENT || name === 'glass_bottle',
  stored: ({ ref, slots }, slot) =>
    ref.set(ref.block.with(`has_bottle_${slot}`, Boolean(slots[slot])), UPDATE_SHAPES),
};

export function disabledSlots({ data }: BlockRef): number[] {
  const found = data?.get('disabled_slots');
  return found?.type === 'intArray' ? [...found.value] : [];
}

/** It fills evenly: a slot waits while a later one has fewer of the same item. */
const crafter: Layout = {
  size: 9,
  fillsEvenly: true,
  accepts(_item, slot, { ref, slots }) {
    const disabled = disabledSlots(ref);
    const stack = slots[slot];
    if (disabled.includes(slot)) return false;
    return (
      !stack ||
      !slots.some(
        (later, index) =>
          index > slot &&
          !disabled.includes(index) &&
          (!later || (later.count < stack.count && isSameItem(later, stack))),
      )
    );
  },
  stored({ ref, slots }, slot) {
    const disabled = disabledSlots(ref);
    if (ref.data && slots[slot] && disabled.includes(slot))
      ref.setData(
        withTags(ref.data, { disabled_slots: tag.intArray(disabled.filter((each) => each !== slot)) }),
      );
  },
};

const bookshelf: Layout = {
  size: 6,
  quiet: true,
  slotLimit: 1,
  accepts: ({ name }) => BOOKS.test(name),
  stored({ ref, slots }, slot) {
    if (ref.data) ref.setData(withTags(ref.data, { last_interacted_slot: tag.int(slot) }));
    ref.set(ref.block.with(`slot_${slot}_occupied`, Boolean(slots[slot])));
  },
};

const jukebox: Layout = {
  size: 1,
  single: 'RecordItem',
  quiet: true,
  slotLimit: 1,
  accepts: (item) => songIdOf(item) !== undefined,
  stored: ({ ref, slots }) => ref.set(ref.block.with('has_record', Boolean(slots[0])), UPDATE_SHAPES),
};

/** A campfire's. Hoppers cannot reach these slots, so it is no container. */
export const GRILL: Layout = { size: 4 };

const LAYOUTS = Object.entries<Layout>({
  hopper: { size: 5, quiet: true },
  'dispenser dropper': { size: 9 },
  'barrel chest trapped_chest *copper_chest': { size: 27 },
  '*shulker_box': { size: 27, accepts: ({ name }) => !SHULKER_BOXES.test(name), refusesOnlyMachines: true },
  '*_shelf': { size: 3 },
  decorated_pot: { size: 1, single: 'item', quiet: true },
  'furnace blast_furnace smoker': furnace,
  brewing_stand: brewingStand,
  chiseled_bookshelf: bookshelf,
  crafter,
  jukebox,
}).map(([names, layout]) => ({ test: named(names), layout }));

/** False for a block that holds no items. */
export const layoutOf = perBlock(
  (block): Layout | false => LAYOUTS.find(({ test }) => test(block))?.layout ?? false,
);
