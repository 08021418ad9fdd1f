// Every kind of container, with the rules of its slots.
import { DOWN, UP } from '#shared/direction.ts';
import { tag, withTags } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, namePattern } from '../family.ts';
import type { Layout } from './inventory.ts';

const SHULKER_BOXES = namePattern('*shulker_box');
const BOOKS = namePattern('book *_book');
const BOTTLES = namePattern('*potion glass_bottle');
const INGREDIENTS =
  namePattern(`nether_wart redstone glowstone_dust fermented_spider_eye gunpowder dragon_breath sugar
  rabbit_foot glistering_melon_slice spider_eye pufferfish magma_cream golden_carrot blaze_powder ghast_tear
  turtle_helmet phantom_membrane breeze_rod slime_block stone cobweb`);
const FUELS =
  namePattern(`coal charcoal coal_block lava_bucket blaze_rod dried_kelp_block stick bowl bow crossbow
  fishing_rod ladder scaffolding wooden_* *oak_* *spruce_* *birch_* *jungle_* *acacia_* *cherry_* *mangrove_* *bamboo*
  *_wool *_carpet *_banner *bookshelf chest trapped_chest barrel crafting_table cartography_table fletching_table
  smithing_table loom lectern composter jukebox note_block daylight_detector dead_bush *azalea *_dry_grass leaf_litter`);
const NOT_FUELS = namePattern('*_leaves *moss_carpet');

const FURNACE_FUEL = 1;
const BREWING_INGREDIENT = 3;
const BREWING_FUEL = 4;

const furnace: Layout = {
  size: 3,
  reach: (face) => (face === UP ? [0] : face === DOWN ? [2, FURNACE_FUEL] : [FURNACE_FUEL]),
  accepts: ({ name }, slot, { slots }) =>
    slot === 0 ||
    (slot === FURNACE_FUEL && (name === 'bucket' ? !slots[slot] : FUELS.test(name) && !NOT_FUELS.test(name))),
  releases: ({ name }, slot) => slot !== FURNACE_FUEL || name === 'bucket' || name === 'water_bucket',
};

const brewingStand: Layout = {
  size: 5,
  reach: (face) =>
    face === UP ? [BREWING_INGREDIENT] : [0, 1, 2, face === DOWN ? BREWING_INGREDIENT : BREWING_FUEL],
  accepts({ name }, slot, { slots }) {
    if (slot === BREWING_INGREDIENT) return INGREDIENTS.test(name);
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
          (!later || (later.name === stack.name && later.count < stack.count)),
      )
    );
  },
};

const bookshelf: Layout = {
  size: 6,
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
  slotLimit: 1,
  accepts: ({ name }) => name.startsWith('music_disc_'),
  stored: ({ ref, slots }) => ref.set(ref.block.with('has_record', Boolean(slots[0])), UPDATE_SHAPES),
};

const LAYOUTS = Object.entries<Layout>({
  hopper: { size: 5 },
  'dispenser dropper': { size: 9 },
  'barrel chest trapped_chest *copper_chest': { size: 27 },
  '*shulker_box': { size: 27, accepts: ({ name }) => !SHULKER_BOXES.test(name) },
  '*_shelf': { size: 3 },
  decorated_pot: { size: 1, single: 'item' },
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
