import type { Compound } from '../../nbt/tag.ts';
import type { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';
import { nbtCompound } from './nbt.ts';

export type PathStep =
  /** `{pattern}`, only as the first step. */
  | { readonly kind: 'root'; readonly pattern: Compound }
  /** `key` or `key{pattern}`. */
  | { readonly kind: 'key'; readonly key: string; readonly pattern: Compound | undefined }
  /** `[n]`, which counts from the end if it is negative. */
  | { readonly kind: 'index'; readonly index: number }
  /** `[]` or `[{pattern}]`. */
  | { readonly kind: 'elements'; readonly pattern: Compound | undefined };

export interface NbtPath {
  readonly steps: readonly PathStep[];
  /** As it was typed. */
  readonly text: string;
}

const KEY = /[^ "'[\].{}]*/y;
const KEY_WITH_APOSTROPHES = /[^ "[\].{}]*/y;

export const nbtPath = argument<NbtPath>('nbt_path', (reader) => {
  const start = reader.cursor;
  const steps: PathStep[] = [];
  do {
    steps.push(readStep(reader, steps.length === 0));
    if (!reader.atArgumentEnd && reader.peek() !== '[' && reader.peek() !== '{') reader.expect('.');
  } while (!reader.atArgumentEnd);
  return { steps, text: reader.text.slice(start, reader.cursor) };
});

function readStep(reader: Reader, first: boolean): PathStep {
  if (reader.peek() === '{') {
    if (!first) throw reader.error('invalid-path', 'A pattern must follow a key or start the path');
    return { kind: 'root', pattern: nbtCompound.read(reader) };
  }
  if (!reader.accept('[')) return { kind: 'key', key: readKey(reader), pattern: readPattern(reader) };
  const next = reader.peek();
  const step: PathStep =
    next === '{' || next === ']'
      ? { kind: 'elements', pattern: readPattern(reader) }
      : { kind: 'index', index: reader.integer() };
  reader.expect(']');
  return step;
}

function readKey(reader: Reader): string {
  const start = reader.cursor;
  const singleQuotes = reader.has('singleQuotesInPaths');
  if (reader.peek() === '"' || (singleQuotes && reader.peek() === "'")) {
    const key = reader.string();
    if (!key && reader.has('mixedLists')) throw reader.error('invalid-path', 'A key cannot be empty', start);
    return key;
  }
  const pattern = singleQuotes ? KEY : KEY_WITH_APOSTROPHES;
  pattern.lastIndex = start;
  pattern.test(reader.text);
  if (pattern.lastIndex === start) throw reader.error('invalid-path', 'Expected a key in the NBT path');
  return reader.text.slice(start, (reader.cursor = pattern.lastIndex));
}

function readPattern(reader: Reader): Compound | undefined {
  return reader.peek() === '{' ? nbtCompound.read(reader) : undefined;
}
