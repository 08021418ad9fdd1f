// The components that an item has without being given them. A stack saves only how it differs from these.
import { withNamespace } from '#shared/blocks/states.ts';
import { compound, compoundTag, EMPTY_COMPOUND, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { namePattern } from '../blocks/family.ts';
import tables from './items.generated.json' with { type: 'json' };
import { newStack, stackSizeOf } from './stack.ts';

const DURABILITY = new Map(Object.entries(tables.durability));
const FOODS = new Map(Object.entries(tables.foods));
const DRINKS = namePattern('potion milk_bucket ominous_bottle');
const ALWAYS_EDIBLE = namePattern('*golden_apple chorus_fruit suspicious_stew honey_bottle');

const WORN_ON = Object.entries({
  head: '*_helmet *_head *_skull carved_pumpkin',
  chest: '*_chestplate elytra',
  legs: '*_leggings',
  feet: '*_boots',
  body: '*_horse_armor *_nautilus_armor wolf_armor *_carpet *_harness',
  saddle: 'saddle',
  offhand: 'shield',
}).map(([slot, names]) => ({ slot, items: namePattern(names) }));

/** Which items have each of the components whose default values are not listed here. */
const UNLISTED = new Map(
  Object.entries({
    attribute_modifiers: '*',
    item_name: '*',
    rarity: '*',
    blocks_attacks: 'shield',
    death_protection: 'totem_of_undying',
    glider: 'elytra',
    jukebox_playable: 'music_disc_*',
    tool: '*_sword *_pickaxe *_axe *_shovel *_hoe shears trident mace',
    use_cooldown: 'ender_pearl chorus_fruit wind_charge',
    use_remainder: '*_stew *_soup honey_bottle milk_bucket potion',
  }).map(([component, items]) => [`minecraft:${component}`, namePattern(items)]),
);

const NOTHING = tag.compound(EMPTY_COMPOUND);
const known = new Map<string, Compound>();

function foodOf(name: string): Tag | undefined {
  const [nutrition, saturation] = FOODS.get(name) ?? [];
  if (nutrition === undefined || name.endsWith('_bucket')) return undefined;
  const always = ALWAYS_EDIBLE.test(name) ? tag.byte(1) : undefined;
  return compoundTag({
    nutrition: tag.int(nutrition),
    saturation: tag.float(saturation),
    can_always_eat: always,
  });
}

function build(name: string): Compound {
  const durability = DURABILITY.get(name);
  const slot = WORN_ON.find(({ items }) => items.test(name))?.slot;
  const food = foodOf(name);
  return compound({
    'minecraft:max_stack_size': tag.int(stackSizeOf(newStack(name))),
    'minecraft:max_damage': durability ? tag.int(durability) : undefined,
    'minecraft:damage': durability ? tag.int(0) : undefined,
    'minecraft:item_model': tag.string(withNamespace(name)),
    'minecraft:tooltip_display': NOTHING,
    'minecraft:repair_cost': tag.int(0),
    'minecraft:lore': tag.list([]),
    'minecraft:enchantments': NOTHING,
    'minecraft:stored_enchantments': name === 'enchanted_book' ? NOTHING : undefined,
    'minecraft:food': food,
    'minecraft:consumable': food || DRINKS.test(name) ? NOTHING : undefined,
    'minecraft:equippable': slot ? compoundTag({ slot: tag.string(slot) }) : undefined,
  });
}

export function defaultComponents(name: string): Compound {
  let components = known.get(name);
  if (!components) known.set(name, (components = build(name)));
  return components;
}

export function hasByDefault(name: string, component: string): boolean {
  return defaultComponents(name).has(component) || (UNLISTED.get(component)?.test(name) ?? false);
}
