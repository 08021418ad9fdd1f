// What the functions that write to a stack share.
import { asCompound, EMPTY_COMPOUND, tag, withTags, type Tag } from '#shared/nbt/tag.ts';
import { elementsOf } from '../../data/collections.ts';
import { componentOf, oldTagOf, withComponent, withOldTags } from '../../items/components.ts';
import { ITEM_COMPONENTS, type Stack } from '../../items/stack.ts';
import type { ItemFunction, LootContext } from '../context.ts';
import type { PackNode } from '../node.ts';

/** By each function's name. */
export type FunctionTable = Record<string, (node: PackNode) => ItemFunction>;

/** Works out a value when the function runs. */
export type TagMaker = (context: LootContext) => Tag;

/** Something that a stack keeps, wherever this version keeps it. */
interface Property {
  get(stack: Stack): Tag | undefined;
  set(stack: Stack, value: Tag | undefined): Stack;
}

function within(parent: Property, key: string): Property {
  return {
    get: (stack) => asCompound(parent.get(stack))?.get(key),
    set: (stack, value) =>
      parent.set(
        stack,
        tag.compound(withTags(asCompound(parent.get(stack)) ?? EMPTY_COMPOUND, { [key]: value })),
      ),
  };
}

/** Takes a dotted path that starts at a component, and the one in `tag` that served before 1.20.5. */
export function property(node: PackNode, path: string, oldPath = path): Property {
  const isOld = node.scope.game.version < ITEM_COMPONENTS;
  const [first, ...rest] = (isOld ? oldPath : `minecraft:${path}`).split('.');
  const top: Property = isOld
    ? {
        get: (stack) => oldTagOf(stack).get(first),
        set: (stack, value) => withOldTags(stack, { [first]: value }),
      }
    : {
        get: (stack) => componentOf(stack, first),
        set: (stack, value) => withComponent(stack, first, value),
      };
  return rest.reduce(within, top);
}

export const setting =
  (place: Property, make: TagMaker): ItemFunction =>
  (stack, context) =>
    place.set(stack, make(context));

export const inTurn =
  (steps: readonly ItemFunction[]): ItemFunction =>
  (given, context) => {
    let stack = given;
    for (const step of steps) stack = step(stack, context);
    return stack;
  };

type ListEdit = (old: readonly Tag[], given: readonly Tag[]) => readonly Tag[];

const LIST_EDITS: Record<string, (offset: number, size: number | undefined) => ListEdit> = {
  append: () => (old, given) => [...old, ...given],
  replace_all: () => (_old, given) => given,
  insert: (offset) => (old, given) => (offset > old.length ? old : old.toSpliced(offset, 0, ...given)),
  replace_section: (offset, size) => (old, given) =>
    offset > old.length ? old : old.toSpliced(offset, size ?? given.length, ...given),
};

/** By its `mode`, or the older `replace`. */
function linkListEdit(node: PackNode, replacesByDefault: boolean): ListEdit {
  const replaces = node.get('replace')?.flag ?? replacesByDefault;
  const link =
    node.get('mode')?.choose(LIST_EDITS, 'mode') ?? (replaces ? LIST_EDITS.replace_all : LIST_EDITS.append);
  return link(node.get('offset')?.number ?? 0, node.get('size')?.number);
}

/** Puts the values into a list that the stack keeps, in the way that the node asks for. */
export function editingList(
  node: PackNode,
  place: Property,
  values: readonly TagMaker[],
  replacesByDefault = false,
): ItemFunction {
  const edit = linkListEdit(node, replacesByDefault);
  return (stack, context) => {
    const list = place.get(stack);
    const given = values.map((make) => make(context));
    return place.set(stack, tag.list(edit((list && elementsOf(list)) ?? [], given)));
  };
}
