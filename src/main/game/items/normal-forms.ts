// Many components can be typed in several forms, and the game saves them in one.
import { withNamespace } from '#shared/blocks/states.ts';
import type { ItemInput } from '#shared/mcfunction/arguments/item.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import { textToStored } from '#shared/mcfunction/text/encode.ts';
import { textFromStored } from '#shared/mcfunction/text/parse.ts';
import {
  asCompound,
  compound,
  compoundTag,
  EMPTY_COMPOUND,
  getCompound,
  numberOf,
  tag,
  withTags,
  type Tag,
} from '#shared/nbt/tag.ts';
import { damageOf, withComponent, withDamage, withOldTag } from './components.ts';
import { defaultComponents } from './defaults.ts';
import { ITEM_COMPONENTS, newStack, type Stack } from './stack.ts';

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
