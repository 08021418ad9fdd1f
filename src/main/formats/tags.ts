// Small readers and writers that several formats share.
import type { BlockEntity } from '#shared/chunk.ts';
import type { Pos } from '#shared/geometry.ts';
import { getNumber, numberOf, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';

export function getBytes(from: Compound | undefined, key: string): Uint8Array | undefined {
  const found = from?.get(key);
  if (found?.type !== 'byteArray') return undefined;
  return new Uint8Array(found.value.buffer, found.value.byteOffset, found.value.length);
}

export function getLongs(from: Compound | undefined, key: string): BigInt64Array | undefined {
  const found = from?.get(key);
  return found?.type === 'longArray' ? found.value : undefined;
}

/** Three coordinates, from a list or an array. */
export function getVector(from: Compound | undefined, key: string): Pos | undefined {
  const found = from?.get(key);
  if (found?.type === 'intArray') return vectorOf([...found.value]);
  return found?.type === 'list' ? vectorOf(found.value.map(numberOf)) : undefined;
}

/** A position kept under three keys, such as `x`, `y` and `z`. */
export function getPos(from: Compound | undefined, keys = ['x', 'y', 'z']): Pos | undefined {
  const pos = vectorOf(keys.map((key) => getNumber(from, key)));
  return pos?.every(Number.isSafeInteger) ? pos : undefined;
}

/** Far beyond any world, yet small enough that two still add up to an int. */
const MAX_MAGNITUDE = 1e9;

function vectorOf(values: readonly (number | undefined)[]): Pos | undefined {
  return values.length === 3 && values.every((value = NaN) => Math.abs(value) <= MAX_MAGNITUDE)
    ? (values as Pos)
    : undefined;
}

export function posTags([x, y, z]: Pos): Record<'x' | 'y' | 'z', Tag> {
  return { x: tag.int(x), y: tag.int(y), z: tag.int(z) };
}

export function without(original: Compound, ...keys: string[]): Map<string, Tag> {
  const copy = new Map<string, Tag>();
  for (const [key, value] of original) if (!keys.includes(key)) copy.set(key, value);
  return copy;
}

export function readBlockEntity(stored: Compound): BlockEntity | undefined {
  const pos = getPos(stored);
  return pos && { pos, nbt: without(stored, 'x', 'y', 'z') };
}

export function writeBlockEntity({ pos, nbt }: BlockEntity): Compound {
  return withTags(nbt, posTags(pos));
}

/** Undefined unless it could be one. */
export function getDataVersion(from: Compound | undefined, key = 'DataVersion'): number | undefined {
  const stated = getNumber(from, key);
  return stated !== undefined && stated > 0 && stated === (stated | 0) ? stated : undefined;
}
