type NumberType = 'byte' | 'short' | 'int' | 'float' | 'double';
export type TagType = Tag['type'];

/** Tags are never changed once made: to edit one, copy it. */
export type Tag =
  | { readonly type: NumberType; readonly value: number }
  | { readonly type: 'long'; readonly value: bigint }
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'byteArray'; readonly value: Int8Array }
  | { readonly type: 'intArray'; readonly value: Int32Array }
  | { readonly type: 'longArray'; readonly value: BigInt64Array }
  | { readonly type: 'compound'; readonly value: Compound }
  | ListTag;

export interface ListTag {
  readonly type: 'list';
  readonly value: readonly Tag[];
  /** The element type that a file declared for an empty list. */
  readonly of?: TagType;
}

/** A map, not an object, so that keys keep their order and `__proto__` is only a key. */
export type Compound = ReadonlyMap<string, Tag>;

export const EMPTY_COMPOUND: Compound = new Map();

/** The game's own limit on nesting. */
export const MAX_TAG_DEPTH = 512;

export const tag = {
  byte: (value: number): Tag => ({ type: 'byte', value }),
  short: (value: number): Tag => ({ type: 'short', value }),
  int: (value: number): Tag => ({ type: 'int', value }),
  long: (value: bigint): Tag => ({ type: 'long', value }),
  float: (value: number): Tag => ({ type: 'float', value: Math.fround(value) }),
  double: (value: number): Tag => ({ type: 'double', value }),
  string: (value: string): Tag => ({ type: 'string', value }),
  byteArray: (value: Int8Array): Tag => ({ type: 'byteArray', value }),
  intArray: (value: ArrayLike<number>): Tag => ({ type: 'intArray', value: Int32Array.from(value) }),
  longArray: (value: BigInt64Array): Tag => ({ type: 'longArray', value }),
  list: (value: readonly Tag[]): Tag => ({ type: 'list', value }),
  compound: (value: Compound): Tag => ({ type: 'compound', value }),
};

type Entries = Readonly<Record<string, Tag | undefined>>;

export function compound(entries: Entries): Compound {
  return withTags(EMPTY_COMPOUND, entries);
}

export function compoundTag(entries: Entries): Tag {
  return tag.compound(compound(entries));
}

export function compoundList(items: readonly Compound[]): Tag {
  return tag.list(items.map(tag.compound));
}

/** A copy with these keys set, or removed where the value is undefined. */
export function withTags(original: Compound, changes: Entries): Compound {
  const copy = new Map(original);
  for (const [key, value] of Object.entries(changes)) {
    if (value) copy.set(key, value);
    else copy.delete(key);
  }
  return copy;
}

/** Any numeric type will do, as it does for the game. */
export function numberOf(found: Tag | undefined): number | undefined {
  const value = found?.value;
  return typeof value === 'number' || typeof value === 'bigint' ? Number(value) : undefined;
}

export function asCompound(found: Tag | undefined): Compound | undefined {
  return found?.type === 'compound' ? found.value : undefined;
}

/** Empty for anything but a list. */
export function asList(found: Tag | undefined): readonly Tag[] {
  return found?.type === 'list' ? found.value : [];
}

export function getNumber(from: Compound | undefined, key: string): number | undefined {
  return numberOf(from?.get(key));
}

export function getString(from: Compound | undefined, key: string): string | undefined {
  const found = from?.get(key);
  return found?.type === 'string' ? found.value : undefined;
}

export function getCompound(from: Compound | undefined, key: string): Compound | undefined {
  return asCompound(from?.get(key));
}

export function getList(from: Compound | undefined, key: string): readonly Tag[] {
  return asList(from?.get(key));
}

export function getCompounds(from: Compound | undefined, key: string): Compound[] {
  const found: Compound[] = [];
  for (const item of getList(from, key)) if (item.type === 'compound') found.push(item.value);
  return found;
}

export function compoundsEqual(a: Compound | undefined, b: Compound | undefined): boolean {
  if (a === b) return true;
  if (!a || !b || a.size !== b.size) return false;
  for (const [key, value] of a) if (!tagsEqual(value, b.get(key))) return false;
  return true;
}

export function tagsEqual(a: Tag, b: Tag | undefined): boolean {
  if (a === b) return true;
  if (a.type !== b?.type) return false;
  if (a.type === 'compound') return compoundsEqual(a.value, b.value as Compound);
  if (typeof a.value !== 'object') return Object.is(a.value, b.value);

  const others = b.value as ArrayLike<unknown>;
  if (a.value.length !== others.length) return false;
  if (a.type === 'list') return a.value.every((item, index) => tagsEqual(item, others[index] as Tag));
  return a.value.every((item: number | bigint, index: number) => item === others[index]);
}
