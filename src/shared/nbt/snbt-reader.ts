import { UserError } from '../errors.ts';
import { LongList } from './long-list.ts';
import { LENIENT, type SnbtRules } from './snbt-rules.ts';
import { tagOfUuid, WHOLE_BITS, type WholeType } from './snbt-words.ts';
import { type Compound, MAX_TAG_DEPTH, numberOf, tag, type Tag } from './tag.ts';

/** A backslash at the end of a line joins it to the next, as it does in the game's functions. */
const SPACE = /(?:\s|\\[ \t]*\r?\n)*/y;
const SPACE_IN_LINE = /\s*/y;
const CONTINUATION = /[ \t]*\r?\n[ \t]*/y;
const WORD = /[\w.+-]*/y;
const ARRAY_PREFIX = /(?:[BIL]\s*;)?/y;
const OLD_ARRAY_PREFIX = /(?:[BIL];)?/y;
const CHARACTER_NAME = /\{[\w -]+\}/y;
const PLAIN_TEXT = /[^\\"']*/y;

const ARRAY_ELEMENTS: Readonly<Record<string, WholeType>> = { B: 'byte', I: 'int', L: 'long' };
const CODE_DIGITS: Readonly<Partial<Record<string, number>>> = { x: 2, u: 4, U: 8 };
const ESCAPES = new Map(
  Object.entries({ b: '\b', f: '\f', n: '\n', r: '\r', s: ' ', t: '\t', '\\': '\\', '"': '"', "'": "'" }),
);
const LAST_CODE_POINT = 0x10ffff;
const LONGEST_QUOTE = 400;
/** Bounds the memory that a text can claim. A bracket counts for more, as it takes more. */
const MAX_VALUES = 16_000_000;
const VALUES_PER_BRACKET = 2;
/** In a text this long, equal words and strings share one tag, which saves most of a structure's memory. */
const LONG_TEXT = 2 ** 20;
const MAX_SHARED = 65_536;

type MakeError = (message: string, cursor: number) => unknown;

export class SnbtReader {
  cursor: number;
  private readonly text: string;
  private readonly rules: SnbtRules;
  private readonly makeError: MakeError | undefined;
  private shared: Map<string, Tag> | undefined;
  private keys: Map<string, string> | undefined;
  private depth = 0;
  private values = 0;

  /** Throws a `UserError` with the line and column, unless `makeError` makes something else. */
  constructor(text: string, start: number, rules = LENIENT, makeError?: MakeError) {
    this.rules = rules;
    this.makeError = makeError;
    this.text = text;
    this.cursor = start;
  }

  value(plainType: WholeType = 'int'): Tag {
    const next = this.peek();
    if (this.isQuote(next)) return this.share(this.cursor, tag.string(this.quoted()));
    if (next === '{') return tag.compound(this.compound());
    if (next === '[') return this.listOrArray();

    const start = this.cursor;
    const word = this.take(WORD);
    if (!word) throw this.expected('a value');
    if (this.rules.extended && this.text[this.cursor] === '(') return this.call(word, start);
    const known = plainType === 'int' ? this.shared?.get(word) : undefined;
    if (known) return known;
    const value = this.rules.word(word, plainType);
    if (value) return plainType === 'int' ? this.share(start, value) : value;
    const problem = this.rules.inCommand
      ? 'is malformed or does not fit its type. Put text in quotes.'
      : 'does not fit its type';
    throw this.error(`The number ${word.slice(0, LONGEST_QUOTE)} ${problem}`, start);
  }

  /** With `isLazy`, a long text's outermost lists are checked now, but their items are made only when wanted. */
  compound(isLazy = false): Compound {
    const entries = new Map<string, Tag>();
    this.expect('{');
    this.items('}', () => {
      const key = this.key();
      this.expect(':');
      const isLong = isLazy && this.text.length >= LONG_TEXT && this.peek() === '[';
      entries.set(key, isLong ? this.listOrArray(true) : this.value());
    });
    return entries;
  }

  expectEnd(): void {
    if (this.peek()) throw this.expected('the end of the text');
  }

  private key(): string {
    if (this.isQuote(this.peek())) {
      const start = this.cursor;
      const key = this.quoted();
      if (!key && this.rules.inCommand) throw this.error('A key cannot be empty', start);
      return key;
    }
    const key = this.take(WORD);
    if (!key) throw this.expected('a key');
    if (this.text.length < LONG_TEXT) return key;
    const known = (this.keys ??= new Map<string, string>()).get(key);
    if (!known && this.keys.size < MAX_SHARED) this.keys.set(key, key);
    return known ?? key;
  }

  private listOrArray(isLazy = false): Tag {
    this.expect('[');
    if (this.rules.extended) this.peek();
    const prefix = this.take(this.rules.extended ? ARRAY_PREFIX : OLD_ARRAY_PREFIX);
    if (prefix) return this.array(ARRAY_ELEMENTS[prefix[0]]);
    if (isLazy) return this.longList();
    const items: Tag[] = [];
    this.items(']', () => {
      const start = this.cursor;
      const item = this.value();
      if (!this.rules.extended && items.length > 0 && item.type !== items[0].type)
        throw this.error(`Before 1.21.5, a list of ${items[0].type}s cannot hold this ${item.type}`, start);
      items.push(item);
    });
    // A short array that was pushed to is mostly spare capacity, and a copy has none.
    return tag.list(items.slice());
  }

  private longList(): Tag {
    const starts: number[] = [];
    this.items(']', () => {
      starts.push(this.cursor);
      this.value();
    });
    return new LongList(starts, (start) => {
      [this.cursor, this.values] = [start, 0];
      return this.value();
    });
  }

  /** `value` has just been read from `start` on. */
  private share(start: number, value: Tag): Tag {
    if (this.text.length < LONG_TEXT) return value;
    const source = this.text.slice(start, this.cursor);
    const known = (this.shared ??= new Map<string, Tag>()).get(source);
    if (!known && this.shared.size < MAX_SHARED) this.shared.set(source, value);
    return known ?? value;
  }

  private array(element: WholeType): Tag {
    const items: (number | bigint)[] = [];
    this.items(']', () => {
      const start = this.cursor;
      const { type, value } = this.value(element);
      const isSmaller = type in WHOLE_BITS && WHOLE_BITS[type as WholeType] < WHOLE_BITS[element];
      const fits = type === element || (isSmaller && this.rules.extended);
      if (!fits) throw this.error(`An array of ${element}s cannot hold this ${type}`, start);
      items.push(value as number | bigint);
    });
    if (element === 'long') return tag.longArray(BigInt64Array.from(items, BigInt));
    return element === 'int' ? tag.intArray(items.map(Number)) : tag.byteArray(Int8Array.from(items, Number));
  }

  /** `bool(…)` and `uuid(…)`. */
  private call(name: string, start: number): Tag {
    const given: Tag[] = [];
    this.expect('(');
    this.items(')', () => given.push(this.value()));
    const only = given.length === 1 ? given[0] : undefined;
    const number = numberOf(only);
    if (name === 'bool' && number !== undefined) return tag.byte(Number(number !== 0));
    const uuid = name === 'uuid' && only?.type === 'string' && tagOfUuid(only.value);
    if (uuid) return uuid;
    throw this.error('Expected bool(NUMBER) or uuid("UUID")', start);
  }

  /** Reads up to the closing bracket. A comma may follow the last item. */
  private items(close: string, readItem: () => void): void {
    if (++this.depth > MAX_TAG_DEPTH) throw this.error(`Tags are nested more than ${MAX_TAG_DEPTH} deep`);
    this.values += VALUES_PER_BRACKET;
    while (this.peek() !== close) {
      if (++this.values > MAX_VALUES)
        throw this.error(`The text is too large: it passes the limit of ${MAX_VALUES} values`);
      readItem();
      if (this.peek() === ',') this.cursor++;
      else if (this.peek() !== close) throw this.expected(`"," or "${close}"`);
    }
    this.cursor++;
    this.depth--;
  }

  private isQuote(character: string): boolean {
    return character === '"' || (character === "'" && this.rules.singleQuotes);
  }

  private quoted(): string {
    const start = this.cursor;
    const quote = this.text[this.cursor++];
    let value = '';
    for (;;) {
      value += this.take(PLAIN_TEXT);
      const next = this.text.charAt(this.cursor++);
      if (next === quote) return value;
      if (!next) throw this.error('This quote is never closed', start);
      value += next === '\\' ? this.escape(quote) : next;
    }
  }

  private escape(quote: string): string {
    const start = this.cursor - 1;
    if (!this.rules.inCommand && this.take(CONTINUATION)) return '';
    const letter = this.text.charAt(this.cursor++);
    if (!this.rules.extended && letter !== quote && letter !== '\\')
      throw this.error(
        `Before 1.21.5, only a backslash and the quote can be escaped, not "${letter}"`,
        start,
      );
    // Unicode's names would outweigh the whole grammar, so a named character becomes the replacement character.
    if (letter === 'N' && this.rules.inCommand && this.take(CHARACTER_NAME)) return '\uFFFD';
    const simple = ESCAPES.get(letter);
    if (simple) return simple;

    const length = CODE_DIGITS[letter];
    if (!length) throw this.error(`Unknown escape "\\${letter}"`, start);
    const digits = this.text.slice(this.cursor, (this.cursor += length));
    const code = /^[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : Infinity;
    if (code > LAST_CODE_POINT) throw this.error(`"\\${letter}" needs a code of ${length} hex digits`, start);
    return String.fromCodePoint(code);
  }

  /** The next character that is not a space, or nothing at the end. */
  private peek(): string {
    while (this.text[this.cursor] === ' ') this.cursor++;
    const next = this.text.charAt(this.cursor);
    if (next > ' ' && next <= '~' && next !== '\\') return next;
    this.take(this.rules.inCommand ? SPACE_IN_LINE : SPACE);
    return this.text.charAt(this.cursor);
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.cursor;
    if (!pattern.test(this.text)) return '';
    return this.text.slice(this.cursor, (this.cursor = pattern.lastIndex));
  }

  private expect(symbol: string): void {
    if (this.peek() !== symbol) throw this.expected(`"${symbol}"`);
    this.cursor++;
  }

  private expected(what: string): unknown {
    const found = this.text.charAt(this.cursor);
    return this.error(`Expected ${what} but ${found ? `found "${found}"` : 'the text ends'}`);
  }

  private error(message: string, cursor = this.cursor): unknown {
    if (this.makeError) return this.makeError(message, Math.min(cursor, this.text.length));
    let [line, lineStart] = [1, 0];
    for (const { index, 0: ending } of this.text.slice(0, cursor).matchAll(/\r\n?|\n/g)) {
      line++;
      lineStart = index + ending.length;
    }
    return new UserError(`${message} at line ${line}, column ${cursor - lineStart + 1}`, { cursor });
  }
}
