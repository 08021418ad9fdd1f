// Many components can be typed in several forms, and the game saves them in one.
import { withNamespace } from '#shared/blocks/states.ts';
import type { ItemInput } from '#shared/mcfunction/arguments/item.ts';
import { nbtCompound } from '#shared/mcfunction/arguments/nbt.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { parseArgument } from '#shared/mcfunction/syntax.ts';
import { textToJson, textToStored } from '#shared/mcfunction/text/encode.ts';
import { textFromStored } from '#shared/mcfunction/text/parse.ts';
import type { Text } from '#shared/mcfunction/text/text.ts';
import {
  asCompound,
  compound,
  compoundTag,
  EMPTY_COMPOUND,
  getCompound,
  getString,
  numberOf,
  tag,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { damageOf, withComponent, withDamage, withOldTag } from './components.ts';
import { defaultComponents } from './defaults.ts';
import { ITEM_COMPONENTS, newStack, type Stack } from './stack.ts';

type Normaliser = (value: Tag, version: number) => Tag;

function withKeysSorted(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** While components held text as JSON, the game sorted its keys. Stacks join only if their names are spelt alike. */
export function storedItemText(given: Text, version: number): Tag {
  if (version < ITEM_COMPONENTS || version >= FEATURES.textAsNbt) return textToStored(given, version);
  return tag.string(JSON.stringify(JSON.parse(textToJson(given)), withKeysSorted));
}

const text: Normaliser = (value, version) => {
  const parsed = textFromStored(value, version);
  return parsed.ok ? storedItemText(parsed.value, version) : value;
};
const id: Normaliser = (value) => (value.type === 'string' ? tag.string(withNamespace(value.value)) : value);
const int: Normaliser = (value) =>
  numberOf(value) === undefined ? value : tag.int(Math.trunc(Number(value.value)));

/** A component that may be typed as its one main field. */
const shortFor =
  (key: string, field: Normaliser): Normaliser =>
  (value, version) => {
    const whole = asCompound(value) ?? compound({ [key]: value });
    const main = whole.get(key);
    return tag.compound(withTags(whole, { [key]: main && field(main, version) }));
  };

/** Before 1.21.5 these were saved as compounds, to have room for `show_in_tooltip`. */
const onceLonger =
  (normalise: Normaliser): Normaliser =>
  (value, version) =>
    version < FEATURES.textAsNbt ? normalise(value, version) : value;
const asTyped: Normaliser = (value) => value;
const blockPredicates = onceLonger((value) =>
  asCompound(value)?.has('predicates') ? value : compoundTag({ predicates: tag.list([value]) }),
);

const enchantments: Normaliser = (value, version) => {
  const given = asCompound(value) ?? EMPTY_COMPOUND;
  const nested = getCompound(given, 'levels');
  const levels = new Map(
    [...(nested ?? given)].map(([name, level]) => [withNamespace(name), int(level, version)]),
  );
  const show_in_tooltip = nested && given.get('show_in_tooltip');
  if (version >= FEATURES.textAsNbt || (levels.size === 0 && !show_in_tooltip)) return tag.compound(levels);
  return compoundTag({ levels: tag.compound(levels), show_in_tooltip });
};

const customData: Normaliser = (value, version) => {
  const parsed =
    value.type === 'string' ? parseArgument(nbtCompound, value.value.trim(), version) : undefined;
  return parsed?.ok ? tag.compound(parsed.value) : value;
};

const each =
  (normalise: Normaliser): Normaliser =>
  (value, version) =>
    value.type === 'list' ? tag.list(value.value.map((element) => normalise(element, version))) : value;

/** Changes those of a compound's fields that it has. */
const inFields =
  (fields: Readonly<Record<string, Normaliser>>): Normaliser =>
  (value, version) => {
    const given = asCompound(value);
    const changes = Object.entries(fields).flatMap(([key, normalise]) => {
      const field = given?.get(key);
      return field ? [[key, normalise(field, version)] as const] : [];
    });
    return given && changes.length > 0 ? tag.compound(withTags(given, Object.fromEntries(changes))) : value;
  };

/** A stack that is written as NBT, as the game saves it after loading it. */
const savedStack: Normaliser = (value, version) => {
  const given = asCompound(value);
  const item = getString(given, 'id');
  if (!given || item === undefined) return value;
  let stack: Stack = {
    ...newStack(item),
    nbt: withTags(given, { id: tag.string(withNamespace(item)), components: undefined }),
  };
  for (const [key, component] of getCompound(given, 'components') ?? []) {
    const name = withNamespace(key.replace(/^!/, ''));
    stack = withComponent(
      stack,
      name,
      key.startsWith('!') ? undefined : normalised(name, component, version),
    );
  }
  return tag.compound(stack.nbt);
};

const NORMAL_FORMS = new Map(
  Object.entries<Normaliser>({
    custom_name: text,
    item_name: text,
    lore: each(text),
    custom_data: customData,
    container: each(inFields({ item: savedStack })),
    bundle_contents: each(savedStack),
    charged_projectiles: each(savedStack),
    use_remainder: savedStack,
    enchantments,
    stored_enchantments: enchantments,
    item_model: id,
    tooltip_style: id,
    damage: int,
    max_damage: int,
    max_stack_size: int,
    repair_cost: int,
    custom_model_data(value, version) {
      const floats = asCompound(value)?.get('floats');
      if (value.type !== 'compound' || floats?.type !== 'list') return int(value, version);
      const read = floats.value.map((number) => tag.float(numberOf(number) ?? 0));
      return tag.compound(withTags(value.value, { floats: tag.list(read) }));
    },
    potion_contents: shortFor('potion', id),
    profile: shortFor('name', asTyped),
    dyed_color: onceLonger(shortFor('rgb', asTyped)),
    attribute_modifiers: onceLonger(shortFor('modifiers', asTyped)),
    can_break: blockPredicates,
    can_place_on: blockPredicates,
  }).map(([name, normalise]) => [`minecraft:${name}`, normalise]),
);

export function normalised(component: string, value: Tag, version: number): Tag {
  return NORMAL_FORMS.get(component)?.(value, version) ?? value;
}

const under = (keys: string, normalise: Normaliser): Record<string, Normaliser> =>
  Object.fromEntries(keys.split(' ').map((key) => [key, normalise]));

/** Where blocks and entities keep stacks. */
const stacksWithin: Normaliser = inFields({
  ...under('Item item RecordItem Book SaddleItem body_armor_item FireworksItem', savedStack),
  ...under('Items Inventory HandItems ArmorItems', each(savedStack)),
  equipment: inFields(under('mainhand offhand feet legs chest head body saddle', savedStack)),
  Offers: inFields({ Recipes: each(inFields({ sell: savedStack })) }),
  Passengers: each((rider, version) => stacksWithin(rider, version)),
});

/** Data that a command gives a block or an entity, so that its stacks match and join those that `give` makes. */
export function withStacksNormalised(data: Compound, version: number): Compound {
  return version < ITEM_COMPONENTS ? data : (stacksWithin(tag.compound(data), version).value as Compound);
}

/** What a command's item argument makes. */
export function stackFromArgument(
  { id: item, components, removed, nbt }: ItemInput,
  count: number,
  version: number,
): Stack {
  let stack: Stack = { ...newStack(item), count };
  if (nbt) stack = withOldTag(stack, nbt);
  if (version < ITEM_COMPONENTS && defaultComponents(stack.name).has('minecraft:damage'))
    stack = withDamage(stack, damageOf(stack), version);
  for (const [key, value] of components) stack = withComponent(stack, key, normalised(key, value, version));
  return removed.reduce((left, key) => withComponent(left, key, undefined), stack);
}
