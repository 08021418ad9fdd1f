import { toInt } from '../../java-numbers.ts';
import { quoted } from '../errors.ts';
import type { WorldNames } from '../names.ts';
import { characters, type Reader } from '../reader.ts';
import { argument, type GameArgument } from '../syntax.ts';

export const boolean = argument('boolean', (reader) => reader.boolean());
export const word = argument('word', (reader) => reader.word());
/** A word, or any text in quotes. */
export const phrase = argument('string', (reader) => reader.string());
export const restOfLine = argument('string', (reader) => reader.rest());

/** A word that names something in the world. Before 1.18, such names were short. */
function nameOf(kind: WorldNames, oldLimit: number): GameArgument<string> {
  return argument(kind, (reader) => {
    reader.offer(kind);
    const start = reader.cursor;
    const name = reader.word();
    if (name.length > oldLimit && !reader.has('longNames'))
      throw reader.error('too-long', `Before 1.18 this name can have at most ${oldLimit} characters`, start);
    return name;
  });
}

export const objective = nameOf('objective', 16);
export const team = nameOf('team', Infinity);
export const entityTag = nameOf('entity_tag', Infinity);

export const packName = argument('datapack', (reader) => {
  reader.offer('datapack');
  return reader.string();
});

/** Unlike a choice of literals, this is one argument to the game. */
export function enumeration<const Word extends string>(
  name: string,
  words: readonly Word[],
): GameArgument<Word> {
  return argument(name, (reader) => reader.oneOf(words, name.replaceAll('_', ' ')));
}

function bounded(
  name: string,
  min: number,
  max: number,
  read: (reader: Reader) => number,
): GameArgument<number> {
  return argument(name, (reader) => {
    const start = reader.cursor;
    const value = read(reader);
    if (value >= min && value <= max) return value;
    const limit = value < min ? `at least ${Number(min.toPrecision(10))}` : `at most ${max}`;
    throw reader.error(
      'out-of-range',
      `The ${name === 'time' ? 'time in ticks' : 'number'} must be ${limit}`,
      start,
    );
  });
}

export function integer(min = -Infinity, max = Infinity): GameArgument<number> {
  return bounded('integer', min, max, (reader) => reader.integer());
}

export function float(min = -Infinity, max = Infinity): GameArgument<number> {
  return bounded('float', Math.fround(min), max, (reader) => Math.fround(reader.double()));
}

export function double(min = -Number.MAX_VALUE, max = Number.MAX_VALUE): GameArgument<number> {
  return bounded('double', min, max, (reader) => reader.double());
}

const TICKS_PER_UNIT = new Map(Object.entries({ '': 1, t: 1, s: 20, d: 24000 }));

/** In ticks. */
export function time(min = 0): GameArgument<number> {
  return bounded('time', min, Infinity, (reader) => {
    const amount = Math.fround(reader.double());
    reader.offer(['t', 's', 'd']);
    const start = reader.cursor;
    const unit = TICKS_PER_UNIT.get(reader.word());
    if (!unit) throw reader.error('invalid-choice', 'The unit of a time is t, s or d', start);
    return toInt(Math.round(Math.fround(amount * unit)));
  });
}

const UUID_CHARACTERS = characters(/[\da-f-]/i);
const UUID = /^([\da-f]+)-([\da-f]+)-([\da-f]+)-([\da-f]+)-([\da-f]+)$/i;
const UUID_GROUPS = [8, 4, 4, 4, 12];

/** In the usual form, which is lower case with every group full, or undefined if the text is no UUID. */
export function canonicalUuid(text: string): string | undefined {
  const groups = text.length <= 36 && UUID.exec(text.toLowerCase());
  if (!groups) return undefined;
  return UUID_GROUPS.map((width, index) => groups[index + 1].padStart(width, '0').slice(-width)).join('-');
}

export const uuid = argument('uuid', (reader) => {
  const start = reader.cursor;
  const text = reader.take(UUID_CHARACTERS);
  const value = canonicalUuid(text);
  if (!value) throw reader.error('invalid-id', `${quoted(text)} is not a UUID`, start);
  return value;
});
