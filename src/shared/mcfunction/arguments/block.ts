import { catalogOf, type BlockType } from '../../blocks/catalog.ts';
import type { Properties } from '../../blocks/states.ts';
import { gameVersionOf } from '../../blocks/versions.ts';
import type { Compound } from '../../nbt/tag.ts';
import { hasExactTables } from '../../registries/registries.ts';
import { quoted } from '../errors.ts';
import type { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';
import { type IdOrTag, readId } from './ids.ts';
import { nbtCompound } from './nbt.ts';

export interface BlockInput {
  readonly name: string;
  /** Whole: what was left out has its default. */
  readonly properties: Properties;
  /** Only what was typed. */
  readonly given: Properties;
  readonly nbt: Compound | undefined;
}

export interface BlockPredicate extends IdOrTag {
  /** Only what was typed. */
  readonly properties: Properties;
  readonly nbt: Compound | undefined;
}

export const blockState = argument<BlockInput>('block', (reader) => {
  reader.offer('block');
  const start = reader.cursor;
  const name = readId(reader);
  const type = catalogOf(reader.dataVersion).get(name);
  const checked = hasExactTables(reader.dataVersion);
  // Blocks of other namespaces come from mods and extensions.
  if (!type && (name === 'minecraft:' || (checked && name.startsWith('minecraft:'))))
    throw reader.error(
      'unknown-id',
      `Minecraft ${gameVersionOf(reader.dataVersion)} has no block ${quoted(name)}`,
      start,
    );
  const given = readProperties(reader, checked ? type : undefined);
  return { name, properties: { ...type?.defaults, ...given }, given, nbt: readData(reader) };
});

export const blockPredicate = argument<BlockPredicate>('block_predicate', (reader) => {
  reader.offer('block_tag');
  if (reader.accept('#'))
    return { id: readId(reader), isTag: true, properties: readProperties(reader), nbt: readData(reader) };
  const { name, given, nbt } = blockState.read(reader);
  return { id: name, isTag: false, properties: given, nbt };
});

function readData(reader: Reader): Compound | undefined {
  return reader.peek() === '{' ? nbtCompound.read(reader) : undefined;
}

/** With no type, any property passes. */
function readProperties(reader: Reader, type?: BlockType): Properties {
  if (!reader.accept('[')) return {};
  const given = new Map<string, string>();
  reader.skipSpace();
  while (!reader.accept(']')) {
    reader.skipSpace();
    if (type && reader.offers)
      reader.offer(Object.keys(type.properties).flatMap((key) => (given.has(key) ? [] : `${key}=`)));
    if (reader.atEnd) throw reader.expected('a property or "]"');
    const start = reader.cursor;
    const key = reader.string();
    if (type && !Object.hasOwn(type.properties, key))
      throw reader.error('invalid-property', `${type.name} has no property ${quoted(key)}`, start);
    if (given.has(key))
      throw reader.error('invalid-property', `The property ${quoted(key)} is given twice`, start);
    reader.expectSpaced('=');
    given.set(key, readValue(reader, key, type?.properties[key]));
    reader.skipSpace();
    if (!reader.accept(',') && reader.peek() !== ']') throw reader.expected('"," or "]"');
  }
  return Object.fromEntries(given);
}

function readValue(reader: Reader, key: string, allowed: readonly string[] | undefined): string {
  if (!allowed) return reader.string();
  reader.offer(allowed);
  const start = reader.cursor;
  const typed = reader.string();
  const value = /^[-+]?\d+$/.test(typed) ? String(Number(typed)) : typed;
  if (allowed.includes(value)) return value;
  throw reader.error(
    'invalid-property',
    `${key} cannot be ${quoted(typed)}. Choose from: ${allowed.join(', ')}.`,
    start,
  );
}
