import { type Compound, EMPTY_COMPOUND, numberOf, type Tag } from '../../nbt/tag.ts';
import type { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';
import { readComponentValue } from './components.ts';
import { checkId, type IdOrTag, readId, readKnownId } from './ids.ts';
import { nbtCompound, nbtTag } from './nbt.ts';
import type { NumberRange } from './range.ts';

export interface ItemInput {
  readonly id: string;
  /** By their ids, with namespaces. */
  readonly components: Compound;
  /** The components written with `!`. */
  readonly removed: readonly string[];
  /** The stack's `tag`, before 1.20.5. */
  readonly nbt: Compound | undefined;
}

export type ItemTest = { readonly negated: boolean } & (
  | { readonly kind: 'has'; readonly component: string }
  | { readonly kind: 'equals'; readonly component: string; readonly value: Tag }
  /** `predicate~value` */
  | { readonly kind: 'matches'; readonly predicate: string; readonly value: Tag }
  | { readonly kind: 'count'; readonly range: NumberRange }
);

export interface ItemPredicate {
  /** Undefined for `*`. */
  readonly item: IdOrTag | undefined;
  /** Of each list, one test must pass. */
  readonly tests: readonly (readonly ItemTest[])[];
  /** A pattern for the stack's `tag`, before 1.20.5. */
  readonly nbt: Compound | undefined;
}

export const itemStack = argument<ItemInput>('item', (reader) => {
  const id = readKnownId(reader, 'item');
  if (!reader.has('itemComponents') || !reader.accept('['))
    return { id, components: EMPTY_COMPOUND, removed: [], nbt: readOldTag(reader) };
  const components = new Map<string, Tag>();
  const removed = new Set<string>();
  reader.skipSpace();
  while (!reader.accept(']')) {
    const removes = reader.has('removedComponents') && reader.acceptSpaced('!');
    const start = reader.cursor;
    const component = readKnownId(reader, 'component');
    if (components.has(component) || removed.has(component))
      throw reader.error('invalid-component', `${component} is given twice`, start);
    if (removes) removed.add(component);
    else {
      reader.expectSpaced('=');
      components.set(component, readComponentValue(reader, component));
    }
    if (!reader.acceptSpaced(',') && reader.peek() !== ']') throw reader.expected('"," or "]"');
  }
  return { id, components, removed: [...removed], nbt: undefined };
});

export const itemPredicate = argument<ItemPredicate>('item_predicate', (reader) => {
  const item = readItemOrTag(reader);
  if (!reader.has('itemComponents')) return { item, tests: [], nbt: readOldTag(reader) };
  const tests: ItemTest[][] = [];
  if (!reader.accept('[')) return { item, tests, nbt: readOldTag(reader) };
  reader.skipSpace();
  if (!reader.accept(']')) {
    do {
      const alternatives: ItemTest[] = [];
      do alternatives.push(readTest(reader));
      while (reader.acceptSpaced('|'));
      tests.push(alternatives);
    } while (reader.acceptSpaced(','));
    reader.expect(']');
  }
  return { item, tests, nbt: undefined };
});

function readOldTag(reader: Reader): Compound | undefined {
  if (reader.peek() !== '{') return undefined;
  if (!reader.has('itemComponents')) return nbtCompound.read(reader);
  throw reader.error(
    'invalid-component',
    'From 1.20.5 an item has components in place of NBT, as in stick[custom_data={a:1}]',
  );
}

function readItemOrTag(reader: Reader): IdOrTag | undefined {
  reader.offer('item_tag');
  if (reader.has('itemComponents') && reader.accept('*')) return undefined;
  const isTag = reader.accept('#');
  return { id: isTag ? readId(reader) : readKnownId(reader, 'item'), isTag };
}

function readTest(reader: Reader): ItemTest {
  const negated = reader.acceptSpaced('!');
  reader.offer('component');
  reader.offer('item_predicate');
  const start = reader.cursor;
  const id = readId(reader);
  const operator = reader.acceptSpaced('=') ? '=' : reader.acceptSpaced('~') ? '~' : undefined;
  if (id === 'minecraft:count')
    return {
      kind: 'count',
      negated,
      range: operator ? readCount(reader) : { min: -Infinity, max: Infinity },
    };
  checkId(reader, operator === '~' ? 'item_predicate' : 'component', id, start);
  if (!operator) return { kind: 'has', negated, component: id };
  // The predicate on custom data takes what the component takes. The others have shapes of their own.
  const asComponent = operator === '=' || id === 'minecraft:custom_data';
  const value = asComponent ? readComponentValue(reader, id) : nbtTag.read(reader);
  return operator === '='
    ? { kind: 'equals', negated, component: id, value }
    : { kind: 'matches', negated, predicate: id, value };
}

function readCount(reader: Reader): NumberRange {
  const start = reader.cursor;
  const value = nbtTag.read(reader);
  const [min, max] =
    value.type === 'compound'
      ? [
          value.value.has('min') ? numberOf(value.value.get('min')) : -Infinity,
          value.value.has('max') ? numberOf(value.value.get('max')) : Infinity,
        ]
      : [numberOf(value), numberOf(value)];
  if (min === undefined || max === undefined || min > max)
    throw reader.error('invalid-component', 'A count is a number, or a range such as {min:1,max:5}', start);
  return { min: Math.trunc(min), max: Math.trunc(max) };
}
