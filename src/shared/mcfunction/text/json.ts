// JSON read as tags, so that one decoder serves both forms of text.
import { MAX_TAG_DEPTH, tag, type Tag } from '../../nbt/tag.ts';
import { characters, type Reader } from '../reader.ts';

/** Told from other bytes by identity. */
export const [JSON_FALSE, JSON_TRUE] = [tag.byte(0), tag.byte(1)];

const WORD = characters(/[\w.+-]/);
const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?$/;
const PLAIN_TEXT = /[^"\\]*/y;
/** The game's JSON reader also lets a single quote be escaped. */
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', '"': '"', "'": "'", '\\': '\\', '/': '/' }),
);

/** Gives undefined for `null`. */
export function readJson(reader: Reader, depth = 0): Tag | undefined {
  if (depth > MAX_TAG_DEPTH) throw reader.error('too-deep', `JSON is nested more than ${MAX_TAG_DEPTH} deep`);
  reader.skipSpace();
  if (reader.peek() === '"') return tag.string(readString(reader));
  if (reader.accept('[')) {
    const items: Tag[] = [];
    readItems(reader, ']', () => {
      const start = reader.cursor;
      const item = readJson(reader, depth + 1);
      if (!item) throw reader.error('invalid-json', 'A list cannot hold null here', start);
      items.push(item);
    });
    return tag.list(items);
  }
  if (!reader.accept('{')) return readWord(reader);
  const entries = new Map<string, Tag>();
  readItems(reader, '}', () => {
    if (reader.peek() !== '"') throw reader.error('invalid-json', 'Expected a key in double quotes');
    const key = readString(reader);
    if (!reader.acceptSpaced(':')) throw reader.error('invalid-json', 'Expected ":" after the key');
    const value = readJson(reader, depth + 1);
    if (value) entries.set(key, value);
  });
  return tag.compound(entries);
}

function readItems(reader: Reader, close: string, readItem: () => void): void {
  reader.skipSpace();
  if (reader.accept(close)) return;
  do readItem();
  while (reader.acceptSpaced(','));
  if (!reader.accept(close)) throw reader.error('invalid-json', `Expected "," or "${close}"`);
}

function readWord(reader: Reader): Tag | undefined {
  const start = reader.cursor;
  const word = reader.take(WORD).toLowerCase();
  if (word === 'null') return undefined;
  if (word === 'true' || word === 'false') return word === 'true' ? JSON_TRUE : JSON_FALSE;
  if (!NUMBER.test(word))
    throw reader.error('invalid-json', 'Expected JSON, in which text has double quotes', start);
  const value = Number(word);
  return Object.is(value | 0, value) && !word.includes('.') ? tag.int(value) : tag.double(value);
}

function readString(reader: Reader): string {
  const { text } = reader;
  const start = reader.cursor++;
  let value = '';
  for (;;) {
    PLAIN_TEXT.lastIndex = reader.cursor;
    PLAIN_TEXT.test(text);
    value += text.slice(reader.cursor, (reader.cursor = PLAIN_TEXT.lastIndex));
    if (reader.accept('"')) return value;
    if (!reader.accept('\\')) throw reader.error('invalid-json', 'This quote is never closed', start);
    const code = reader.peek() === 'u' ? text.slice(reader.cursor + 1, reader.cursor + 5) : '';
    const escaped = /^[\da-f]{4}$/i.test(code)
      ? String.fromCharCode(parseInt(code, 16))
      : ESCAPES.get(reader.peek());
    if (!escaped)
      throw reader.error('invalid-json', `Unknown escape "\\${reader.peek()}"`, reader.cursor - 1);
    value += escaped;
    reader.cursor += 1 + code.length;
  }
}

/** Bytes become truth values, as that is what they are in text. */
export function printJson(value: Tag): string {
  switch (value.type) {
    case 'compound':
      return `{${Array.from(value.value, ([key, item]) => `${JSON.stringify(key)}:${printJson(item)}`).join(',')}}`;
    case 'list':
      return `[${value.value.map(printJson).join(',')}]`;
    case 'string':
      return JSON.stringify(value.value);
    case 'byte':
      return String(value.value === 0 || value.value === 1 ? value.value === 1 : value.value);
    default:
      return typeof value.value === 'object' ? `[${value.value.join(',')}]` : String(value.value);
  }
}
