import { withNamespace } from '#shared/blocks/states.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import {
  compound,
  compoundsEqual,
  getCompound,
  getCompounds,
  getNumber,
  getString,
  tag,
  withTags,
  type Compound,
} from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import data from '../blocks/properties/properties.generated.json' with { type: 'json' };

/** From this data version an item has `count` and `components`, in place of `Count` and `tag`. */
export const ITEM_COMPONENTS = FEATURES.itemComponents;

const FULL_STACK = 64;
/** With those of 26.2, which minecraft-data lacks. */
const SMALL_STACKS = new Map(
  Object.entries({ ...data.smallStacks, music_disc_bounce: 1, sulfur_cube_bucket: 1 }),
);

export interface Stack {
  /** Without `minecraft:`. */
  readonly name: string;
  readonly count: number;
  /** As it was stored, with whatever slot and count it had then. */
  readonly nbt: Compound;
}

export function newStack(id: string): Stack {
  const name = short(id);
  return { name, count: 1, nbt: compound({ id: tag.string(withNamespace(name)) }) };
}

/** What an empty slot holds, as predicates and loot tables see it. */
export const NO_STACK: Stack = { ...newStack('air'), count: 0 };

/** False for air, and for a count of 0. */
export const hasItems = ({ name, count }: Stack): boolean => name !== 'air' && count > 0;

export function readStack(nbt: Compound | undefined): Stack | undefined {
  const name = getString(nbt, 'id')?.replace(/^minecraft:/, '');
  const count = getNumber(nbt, 'count') ?? getNumber(nbt, 'Count') ?? 1;
  return nbt && name && name !== 'air' && count > 0 ? { name, count, nbt } : undefined;
}

/** The `Items` of a container, by slot. */
export function readItems(data: Compound | undefined, size: number): (Stack | undefined)[] {
  const slots = new Array<Stack | undefined>(size).fill(undefined);
  for (const item of getCompounds(data, 'Items')) {
    const slot = getNumber(item, 'Slot') ?? 0;
    if (slot >= 0 && slot < size) slots[slot] = readStack(item);
  }
  return slots;
}

export function writeStack({ nbt, count }: Stack, slot: number | undefined, dataVersion: number): Compound {
  const old = dataVersion < ITEM_COMPONENTS;
  return withTags(nbt, {
    Slot: slot === undefined ? undefined : tag.byte(slot),
    Count: old ? tag.byte(count) : undefined,
    count: old ? undefined : tag.int(count),
  });
}

/** Undefined for a count of 0. */
export function resized(stack: Stack, count: number): Stack | undefined {
  return count > 0 ? { name: stack.name, count, nbt: stack.nbt } : undefined;
}

function extrasOf({ nbt }: Stack): Compound | undefined {
  const extras = getCompound(nbt, 'components') ?? getCompound(nbt, 'tag');
  return extras?.size ? extras : undefined;
}

export function stackSizeOf(stack: Stack): number {
  const extras = extrasOf(stack);
  const own = getNumber(extras, 'minecraft:max_stack_size') ?? getNumber(extras, 'max_stack_size');
  return own ?? SMALL_STACKS.get(stack.name) ?? FULL_STACK;
}

/** Whatever their counts. */
export function isSameItem(a: Stack, b: Stack): boolean {
  return a.name === b.name && compoundsEqual(extrasOf(a), extrasOf(b));
}

export function canJoin(stack: Stack, item: Stack): boolean {
  return stack.name === item.name && stack.count < stackSizeOf(stack) && isSameItem(stack, item);
}

export const idOf = ({ name }: Stack): string => withNamespace(name);

export function sameStack(a: Stack | undefined, b: Stack | undefined): boolean {
  if (!a || !b) return a === b;
  return a.count === b.count && isSameItem(a, b);
}

/** Into stacks that are no larger than their item allows. */
export function split(stack: Stack): Stack[] {
  const size = Math.max(stackSizeOf(stack), 1);
  return Array.from({ length: Math.ceil(stack.count / size) }, (_, at) => ({
    ...stack,
    count: Math.min(size, stack.count - at * size),
  }));
}

/** The same count and components, of another item. */
export function withItem(stack: Stack, id: string): Stack {
  const { name, nbt } = newStack(id);
  return { name, count: stack.count, nbt: withTags(stack.nbt, { id: nbt.get('id') }) };
}
