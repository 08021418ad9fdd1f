// A pack's JSON as tags.
import { JSON_FALSE, JSON_TRUE } from '#shared/mcfunction/text/json.ts';
import { MAX_TAG_DEPTH, tag, type Tag } from '#shared/nbt/tag.ts';

/** Thrown while a file is compiled, where the game would not load it. */
export class Refusal extends Error {}

export function tagOfJson(json: unknown, depth = 0): Tag {
  if (depth > MAX_TAG_DEPTH) throw new Refusal(`It is nested more than ${MAX_TAG_DEPTH} deep`);
  if (typeof json === 'string') return tag.string(json);
  if (typeof json === 'boolean') return json ? JSON_TRUE : JSON_FALSE;
  if (typeof json === 'number') return (json | 0) === json ? tag.int(json) : tag.double(json);
  if (Array.isArray(json)) return tag.list(json.map((item) => tagOfJson(item, depth + 1)));
  const entries = Object.entries(json ?? {}).filter(([, value]) => value !== null);
  return tag.compound(new Map(entries.map(([key, value]) => [key, tagOfJson(value, depth + 1)])));
}

/** JSON has one kind of number, and the game gives each the smallest type that holds it. */
export function narrowed(value: Tag): Tag {
  if (value.type === 'compound')
    return tag.compound(new Map([...value.value].map(([key, each]) => [key, narrowed(each)])));
  if (value.type === 'list') return tag.list(value.value.map(narrowed));
  if (value.type !== 'int' && value.type !== 'double') return value;
  const number = value.value;
  if (number === (number << 24) >> 24) return tag.byte(number);
  if (number === (number << 16) >> 16) return tag.short(number);
  if (value.type === 'int') return value;
  if (Number.isSafeInteger(number)) return tag.long(BigInt(number));
  return Math.fround(number) === number ? tag.float(number) : value;
}
