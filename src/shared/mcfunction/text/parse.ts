// Text as a command's argument, and as a world or a pack stores it.
import type { Tag } from '../../nbt/tag.ts';
import { nbtTag } from '../arguments/nbt.ts';
import { attempt, type Parsed } from '../errors.ts';
import { FEATURES } from '../features.ts';
import { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';
import { decodeText } from './decode.ts';
import { type Decoding, invalid } from './fields.ts';
import { readJson } from './json.ts';
import { decodeStyle } from './style.ts';
import type { Style, Text } from './text.ts';

function readValue(decoding: Decoding, asNbt: boolean): Tag {
  const value = asNbt ? nbtTag.read(decoding.reader) : readJson(decoding.reader);
  if (!value) throw invalid(decoding, 'Text cannot be null');
  return value;
}

export const text = argument<Text>('text', (reader) => {
  const decoding = { reader, start: reader.cursor, stored: false };
  return decodeText(readValue(decoding, reader.has('textAsNbt')), decoding);
});

export const style = argument<Style>('style', (reader) => {
  const decoding = { reader, start: reader.cursor, stored: false };
  const value = readValue(decoding, reader.has('textAsNbt'));
  if (value.type !== 'compound') throw invalid(decoding, 'A style is written in braces');
  return decodeStyle(value.value, decoding, (inner) => decodeText(inner, decoding));
});

function storedIn(source: string, dataVersion: number): Decoding {
  return { reader: new Reader(source, dataVersion), start: 0, stored: true };
}

export function textFromTag(value: Tag, dataVersion: number): Parsed<Text> {
  return attempt(() => decodeText(value, storedIn('', dataVersion)));
}

export function textFromJson(json: string, dataVersion: number): Parsed<Text> {
  return attempt(() => {
    const decoding = storedIn(json, dataVersion);
    const value = readValue(decoding, false);
    decoding.reader.skipSpace();
    if (!decoding.reader.atEnd) throw decoding.reader.error('invalid-json', 'Expected the end of the JSON');
    return decodeText(value, decoding);
  });
}

/** From NBT as this version keeps text in it: as tags, or as JSON in a string. */
export function textFromStored(value: Tag, dataVersion: number): Parsed<Text> {
  const isJson = value.type === 'string' && dataVersion < FEATURES.textAsNbt;
  return isJson ? textFromJson(value.value, dataVersion) : textFromTag(value, dataVersion);
}

export function styleFromTag(value: Tag, dataVersion: number): Parsed<Style> {
  const decoding = storedIn('', dataVersion);
  return attempt(() =>
    value.type === 'compound'
      ? decodeStyle(value.value, decoding, (inner) => decodeText(inner, decoding))
      : {},
  );
}
