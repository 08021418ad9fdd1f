import { tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { scramble } from '../../engine/world/random.ts';

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));
const GOLDEN_RATIO = 0x9e3779b9;

const hex16 = (bits: number): string => HEX[(bits >>> 8) & 255] + HEX[bits & 255];
const hex32 = (bits: number): string => hex16(bits >>> 16) + hex16(bits);

/** With hyphens and in lower case, as the game names a score holder. */
export function formatUuid(words: ArrayLike<number>): string {
  const middle = [hex16(words[1] >>> 16), hex16(words[1]), hex16(words[2] >>> 16)];
  return [hex32(words[0]), ...middle, hex16(words[2]) + hex32(words[3])].join('-');
}

export function wordsOfUuid(uuid: string): number[] {
  const digits = uuid.replaceAll('-', '');
  return [0, 8, 16, 24].map((start) => Number.parseInt(digits.slice(start, start + 8), 16) | 0);
}

export function uuidTag(uuid: string): Tag {
  return tag.intArray(wordsOfUuid(uuid));
}

/** The two longs in which a UUID was saved before 1.16. */
export function uuidHalves(uuid: string): [most: Tag, least: Tag] {
  const half = (digits: string): Tag => tag.long(BigInt.asIntN(64, BigInt(`0x${digits}`)));
  const digits = uuid.replaceAll('-', '');
  return [half(digits.slice(0, 16)), half(digits.slice(16))];
}

export function uuidOfTag(found: Tag | undefined): string | undefined {
  if (found?.type === 'intArray') return found.value.length === 4 ? formatUuid(found.value) : undefined;
  if (found?.type !== 'list' || found.value.length !== 4) return undefined;
  return formatUuid(found.value.map(({ value }) => Number(value)));
}

/** Reads `key`, or else `keyMost` and `keyLeast`. */
export function readUuid(from: Compound, key = 'UUID'): string | undefined {
  const [most, least] = [from.get(`${key}Most`), from.get(`${key}Least`)];
  if (from.has(key) || most?.type !== 'long' || least?.type !== 'long') return uuidOfTag(from.get(key));
  const words = [most.value >> 32n, most.value, least.value >> 32n, least.value];
  return formatUuid(words.map((word) => Number(BigInt.asIntN(32, word))));
}

/** A version 4 UUID, which differs for each 32-bit seed. */
export function uuidFromSeed(seed: number): string {
  const word = (index: number): number => scramble(seed + Math.imul(index, GOLDEN_RATIO));
  return formatUuid([word(1), (word(2) & ~0xf000) | 0x4000, (word(3) & 0x3fffffff) | 0x80000000, word(4)]);
}

export function seedOfText(text: string): number {
  let seed = 0;
  for (let at = 0; at < text.length; at++) seed = scramble(seed + text.charCodeAt(at));
  return seed;
}
