import { SnbtReader } from '../../nbt/snbt-reader.ts';
import { snbtRulesOf } from '../../nbt/snbt-rules.ts';
import type { Compound, Tag } from '../../nbt/tag.ts';
import { ParseError } from '../errors.ts';
import type { WorldNames } from '../names.ts';
import type { Reader } from '../reader.ts';
import { argument, type GameArgument } from '../syntax.ts';
import { readId, toId } from './ids.ts';

const invalidNbt = (message: string, cursor: number): ParseError =>
  new ParseError('invalid-nbt', message, cursor);

function readSnbt<T>(reader: Reader, read: (snbt: SnbtReader) => T): T {
  const snbt = new SnbtReader(reader.text, reader.cursor, snbtRulesOf(reader.dataVersion), invalidNbt);
  const value = read(snbt);
  reader.cursor = snbt.cursor;
  return value;
}

export const nbtTag = argument<Tag>('nbt', (reader) => readSnbt(reader, (snbt) => snbt.value()));
export const nbtCompound = argument<Compound>('nbt', (reader) => readSnbt(reader, (snbt) => snbt.compound()));

/** A pack's file by its id, or the same content written out in the command. */
export type IdOrInline =
  { readonly kind: 'id'; readonly id: string } | { readonly kind: 'inline'; readonly value: Tag };

/** The names, if it has any, serve completion. */
function idOrInline(names?: WorldNames): GameArgument<IdOrInline> {
  return argument(names ?? 'id', (reader): IdOrInline => {
    if (names) reader.offer(names);
    const start = reader.cursor;
    if (!reader.has('inlineLoot') || !/[[{"']/.test(reader.peek())) return { kind: 'id', id: readId(reader) };
    const value = nbtTag.read(reader);
    if (value.type !== 'string') return { kind: 'inline', value };
    const id = toId(value.value);
    if (!id) throw reader.error('invalid-id', 'Expected an id such as namespace:path', start);
    return { kind: 'id', id };
  });
}

export const lootTable = idOrInline('loot_table');
export const predicate = idOrInline('predicate');
export const itemModifier = idOrInline('item_modifier');
export const dialog = idOrInline('dialog');
export const resource = idOrInline();
