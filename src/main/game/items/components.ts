// A stack's components from 1.20.5, and its `tag` before.
import { withNamespace } from '#shared/blocks/states.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import type { ItemInput } from '#shared/mcfunction/arguments/item.ts';
import { textToStored } from '#shared/mcfunction/text/encode.ts';
import { textFromStored } from '#shared/mcfunction/text/parse.ts';
import {
  compound,
  EMPTY_COMPOUND,
  getCompound,
  getNumber,
  numberOf,
  tag,
  tagsEqual,
  withTags,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { defaultComponents } from './defaults.ts';
import { ITEM_COMPONENTS, newStack, type Stack } from './stack.ts';

export const CUSTOM_DATA = 'minecraft:custom_data';
const REMOVED = tag.compound(EMPTY_COMPOUND);

const unlessEmpty = (value: Compound): Tag | undefined => (value.size > 0 ? tag.compound(value) : undefined);
export const asCompound = (value: Tag | undefined): Compound | undefined =>
  value?.type === 'compound' ? value.value : undefined;

/** Its own, or else its item's. The id has its namespace. */
export function componentOf({ name, nbt }: Stack, id: string): Tag | undefined {
  const own = getCompound(nbt, 'components');
  return own?.get(id) ?? (own?.has(`!${id}`) ? undefined : defaultComponents(name).get(id));
}

/** Undefined removes it. */
export function withComponent(stack: Stack, id: string, value: Tag | undefined): Stack {
  const usual = defaultComponents(stack.name).get(id);
  const components = withTags(getCompound(stack.nbt, 'components') ?? EMPTY_COMPOUND, {
    [id]: value && !tagsEqual(value, usual) ? value : undefined,
    [`!${id}`]: usual && !value ? REMOVED : undefined,
  });
  return { ...stack, nbt: withTags(stack.nbt, { components: unlessEmpty(components) }) };
}

export const oldTagOf = ({ nbt }: Stack): Compound => getCompound(nbt, 'tag') ?? EMPTY_COMPOUND;

export function withOldTag(stack: Stack, data: Compound): Stack {
  return { ...stack, nbt: withTags(stack.nbt, { tag: unlessEmpty(data) }) };
}

export function withOldTags(stack: Stack, changes: Record<string, Tag | undefined>): Stack {
  return withOldTag(stack, withTags(oldTagOf(stack), changes));
}

/** Before 1.20.5, all of its `tag`. */
export function customDataOf(stack: Stack): Compound {
  return asCompound(componentOf(stack, CUSTOM_DATA)) ?? oldTagOf(stack);
}

export function withCustomData(stack: Stack, data: Compound, version: number): Stack {
  return version < ITEM_COMPONENTS
    ? withOldTag(stack, data)
    : withComponent(stack, CUSTOM_DATA, unlessEmpty(data));
}

/** 0 for an item that does not wear out. */
export function durabilityOf(stack: Stack): number {
  const unbreakable =
    componentOf(stack, 'minecraft:unbreakable') ?? getNumber(oldTagOf(stack), 'Unbreakable');
  return unbreakable ? 0 : (numberOf(componentOf(stack, 'minecraft:max_damage')) ?? 0);
}

export function damageOf(stack: Stack): number {
  return getNumber(oldTagOf(stack), 'Damage') ?? numberOf(componentOf(stack, 'minecraft:damage')) ?? 0;
}

export function withDamage(stack: Stack, damage: number, version: number): Stack {
  return version < ITEM_COMPONENTS
    ? withOldTags(stack, { Damage: tag.int(damage) })
    : withComponent(stack, 'minecraft:damage', tag.int(damage));
}

type Normaliser = (value: Tag, version: number) => Tag;

const text: Normaliser = (value, version) => {
  const parsed = textFromStored(value, version);
  return parsed.ok ? textToStored(parsed.value, version) : value;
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

const enchantments: Normaliser = (value, version) => {
  const given = asCompound(value) ?? EMPTY_COMPOUND;
  const nested = getCompound(given, 'levels');
  const levels = new Map(
    [...(nested ?? given)].map(([name, level]) => [withNamespace(name), int(level, version)]),
  );
  if (version >= FEATURES.textAsNbt || levels.size === 0) return tag.compound(levels);
  return tag.compound(withTags(nested ? given : EMPTY_COMPOUND, { levels: tag.compound(levels) }));
};

const NORMAL_FORMS = new Map(
  Object.entries<Normaliser>({
    custom_name: text,
    item_name: text,
    lore: (value, version) =>
      value.type === 'list' ? tag.list(value.value.map((line) => text(line, version))) : value,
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
      const read = floats.value.map((each) => tag.float(numberOf(each) ?? 0));
      return tag.compound(withTags(value.value, { floats: tag.list(read) }));
    },
    potion_contents: shortFor('potion', id),
    profile: shortFor('name', (name) => name),
  }).map(([name, normalise]) => [`minecraft:${name}`, normalise]),
);

/** The one form in which the game saves a value that can be typed in several. */
export function normalised(component: string, value: Tag, version: number): Tag {
  return NORMAL_FORMS.get(component)?.(value, version) ?? value;
}

/** What a command's item argument makes. */
export function stackOf(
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
