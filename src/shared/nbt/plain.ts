// NBT as extensions see it. Nothing is shared with the tags, which must never change.
import type { Nbt, NbtValue, Typed } from 'tickstone';
import { UserError } from '../errors.ts';
import { MAX_TAG_DEPTH, tag, type Compound, type Tag } from './tag.ts';
import { NumberOfType, numberTag } from './typed-numbers.ts';

/** What each object and list was read from, so that its numbers keep their types wherever it is written. */
const origins = new WeakMap<object, Tag>();

export function toPlain(compound: Compound): Nbt {
  return plainValue(tag.compound(compound)) as Nbt;
}

/** `replacing` lends its types to the numbers at the same keys, which covers a copy such as `{ ...data }`. */
export function fromPlain(nbt: Typed<Nbt>, replacing?: Compound): Compound {
  const made = tagOf(nbt, replacing && tag.compound(replacing), 0);
  if (made.type !== 'compound') throw new UserError(`NBT data must be an object, but is ${String(nbt)}`);
  return made.value;
}

function plainValue(found: Tag): NbtValue {
  if (found.type !== 'compound' && found.type !== 'list')
    return typeof found.value === 'object' ? found.value.slice() : found.value;
  const plain =
    found.type === 'list'
      ? found.value.map(plainValue)
      : Object.fromEntries([...found.value].map(([key, item]) => [key, plainValue(item)]));
  origins.set(plain, found);
  return plain;
}

function tagOf(value: unknown, replacing: Tag | undefined, depth: number): Tag {
  if (depth > MAX_TAG_DEPTH) throw new UserError(`NBT data nests more than ${MAX_TAG_DEPTH} deep`);
  if (typeof value === 'number') return numberTag(value, replacing);
  if (typeof value === 'boolean') return tag.byte(Number(value));
  if (typeof value === 'string') return tag.string(value);
  if (typeof value === 'bigint' && BigInt.asIntN(64, value) === value) return tag.long(value);
  if (value instanceof NumberOfType) return value.tag;
  if (value instanceof Int8Array) return tag.byteArray(value.slice());
  if (value instanceof Int32Array) return tag.intArray(value);
  if (value instanceof BigInt64Array) return tag.longArray(value.slice());

  const like = origins.get(value as object) ?? replacing;
  if (Array.isArray(value)) {
    const old = like?.type === 'list' ? like.value : [];
    return listOf(Array.from(value, (item, at) => tagOf(item, old[at] ?? old[0], depth + 1)));
  }
  if (Object.prototype.toString.call(value) !== '[object Object]')
    throw new UserError(`NBT cannot hold ${String(value)}`);

  const old = like?.type === 'compound' ? like.value : undefined;
  const entries = Object.entries(value as object).filter(([, item]) => item !== undefined);
  return tag.compound(new Map(entries.map(([key, item]) => [key, tagOf(item, old?.get(key), depth + 1)])));
}

function listOf(items: readonly Tag[]): Tag {
  const types = new Set(items.map(({ type }) => type));
  if (types.size <= 1) return tag.list(items);
  if (items.some(({ value }) => typeof value !== 'number'))
    throw new UserError(`An NBT list holds one type of value, but this has: ${[...types].join(', ')}`);
  const widest = types.has('double') || types.has('float') ? tag.double : tag.int;
  return tag.list(items.map(({ value }) => widest(value as number)));
}
