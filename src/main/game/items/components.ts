// A stack's components from 1.20.5, and its `tag` before.
import {
  asCompound,
  compoundTag,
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
import { defaultComponents, hasByDefault } from './defaults.ts';
import { ITEM_COMPONENTS, type Stack } from './stack.ts';

export const CUSTOM_DATA = 'minecraft:custom_data';
const REMOVED = tag.compound(EMPTY_COMPOUND);

const unlessEmpty = (value: Compound): Tag | undefined => (value.size > 0 ? tag.compound(value) : undefined);

/** Its own, or else its item's. The id has its namespace. */
export function componentOf(stack: Stack, id: string): Tag | undefined {
  const own = getCompound(stack.nbt, 'components')?.get(id);
  return own ?? (isRemoved(stack, id) ? undefined : defaultComponents(stack.name).get(id));
}

/** Also true of those of its item's components whose values are not known. */
export function hasComponent(stack: Stack, id: string): boolean {
  return componentOf(stack, id) !== undefined || (hasByDefault(stack.name, id) && !isRemoved(stack, id));
}

export function isRemoved({ nbt }: Stack, id: string): boolean {
  return getCompound(nbt, 'components')?.has(`!${id}`) ?? false;
}

/** Undefined removes it. */
export function withComponent(stack: Stack, id: string, value: Tag | undefined): Stack {
  const usual = defaultComponents(stack.name).get(id);
  const components = withTags(getCompound(stack.nbt, 'components') ?? EMPTY_COMPOUND, {
    [id]: value && !tagsEqual(value, usual) ? value : undefined,
    [`!${id}`]: !value && hasByDefault(stack.name, id) ? REMOVED : undefined,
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

/** A container's saved `Items`, as its item lists them. */
export function containerComponent(items: readonly Compound[]): Tag {
  const entry = (item: Compound): Tag =>
    compoundTag({
      slot: tag.int(getNumber(item, 'Slot') ?? 0),
      item: tag.compound(withTags(item, { Slot: undefined })),
    });
  return tag.list(items.map(entry));
}
