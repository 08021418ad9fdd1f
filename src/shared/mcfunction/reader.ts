import { MAX_INT, MIN_INT } from '../java-numbers.ts';
import { ParseError, type ParseErrorKind, quoted } from './errors.ts';
import { type GrammarFeature, FEATURES } from './features.ts';
import type { Names } from './names.ts';

/** Offsets in a line, from 0. The end is excluded. */
export interface SourceRange {
  readonly start: number;
  readonly end: number;
}

/** A literal or an argument of a line. */
export interface LineToken extends SourceRange {
  /** `literal`, or the name of the argument's type. */
  readonly type: string;
  /** The literal itself, or the argument's name in its form. */
  readonly name: string;
  readonly value: unknown;
}

export interface Offer {
  readonly start: number;
  readonly names: Names;
}

/** A set of ASCII characters that is quick to ask. */
export function characters(pattern: RegExp): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, code) => Number(pattern.test(String.fromCharCode(code))));
}

const WORD = characters(/[\w.+-]/);
const NUMBER = characters(/[\d.-]/);
const WHITESPACE = characters(/\s/);

/** A cursor in one line, which reads words and numbers as the game's Brigadier does. */
export class Reader {
  readonly text: string;
  readonly dataVersion: number;
  readonly tokens: LineToken[] = [];
  cursor = 0;
  /** How many commands enclose the one being read. */
  depth = 0;
  /** Set while completing, to collect what could have stood at each place. */
  offers: Offer[] | undefined;

  constructor(text: string, dataVersion: number) {
    this.text = text;
    this.dataVersion = dataVersion;
  }

  get atEnd(): boolean {
    return this.cursor >= this.text.length;
  }

  get atArgumentEnd(): boolean {
    return this.cursor >= this.text.length || this.text[this.cursor] === ' ';
  }

  has(feature: GrammarFeature): boolean {
    return this.dataVersion >= FEATURES[feature];
  }

  offer(names: Names): void {
    this.offers?.push({ start: this.cursor, names });
  }

  error(kind: ParseErrorKind, message: string, cursor = this.cursor): ParseError {
    return new ParseError(kind, message, cursor);
  }

  expected(what: string): ParseError {
    return this.error(
      'expected',
      `Expected ${what} but ${this.atEnd ? 'the line ends' : `found "${this.peek()}"`}`,
    );
  }

  /** The next character, or nothing at the end. */
  peek(): string {
    return this.cursor < this.text.length ? this.text[this.cursor] : '';
  }

  /** Steps over the symbol if it is next. */
  accept(symbol: string): boolean {
    if (this.peek() !== symbol) return false;
    this.cursor++;
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.expected(symbol === ' ' ? 'a space' : `"${symbol}"`);
  }

  skipSpace(): void {
    this.skip(WHITESPACE);
  }

  /** Steps over the symbol if it is next, and over spaces on both sides. */
  acceptSpaced(symbol: string): boolean {
    this.skipSpace();
    if (!this.accept(symbol)) return false;
    this.skipSpace();
    return true;
  }

  expectSpaced(symbol: string): void {
    if (!this.acceptSpaced(symbol)) throw this.expected(`"${symbol}"`);
  }

  take(allowed: Uint8Array): string {
    const start = this.cursor;
    this.skip(allowed);
    return this.text.slice(start, this.cursor);
  }

  untilSpace(): string {
    const space = this.text.indexOf(' ', this.cursor);
    return this.text.slice(this.cursor, (this.cursor = space < 0 ? this.text.length : space));
  }

  rest(): string {
    return this.text.slice(this.cursor, (this.cursor = this.text.length));
  }

  /** May be empty. */
  word(): string {
    return this.take(WORD);
  }

  /** A word, or any text in quotes. */
  string(): string {
    const quote = this.peek();
    if (quote !== '"' && (quote !== "'" || !this.has('singleQuotes'))) return this.word();
    const start = this.cursor++;
    let value = '';
    for (let from = this.cursor; !this.atEnd; this.cursor++) {
      const next = this.text[this.cursor];
      if (next === quote) return value + this.text.slice(from, this.cursor++);
      if (next !== '\\') continue;
      value += this.text.slice(from, this.cursor);
      from = ++this.cursor;
      if (!this.atEnd && this.peek() !== quote && this.peek() !== '\\')
        throw this.error('invalid-string', `Unknown escape "\\${this.peek()}"`, this.cursor - 1);
    }
    throw this.error('invalid-string', 'This quote is never closed', start);
  }

  oneOf<const Word extends string>(words: readonly Word[], what: string): Word {
    this.offer(words);
    const start = this.cursor;
    const word = this.word() as Word;
    if (words.includes(word)) return word;
    throw this.error(
      'invalid-choice',
      `Unknown ${what} ${quoted(word)}. Choose from: ${words.join(', ')}.`,
      start,
    );
  }

  boolean(): boolean {
    this.offer(['true', 'false']);
    const start = this.cursor;
    const word = this.string();
    if (word === 'true' || word === 'false') return word === 'true';
    throw this.error('invalid-choice', `Expected true or false but found ${quoted(word)}`, start);
  }

  integer(): number {
    const start = this.cursor;
    return this.toNumber(this.take(NUMBER), true, start);
  }

  double(): number {
    const start = this.cursor;
    return this.toNumber(this.take(NUMBER), false, start);
  }

  /** `digits` holds only digits, points and minus signs. */
  toNumber(digits: string, whole: boolean, start: number): number {
    const what = whole ? 'a whole number' : 'a number';
    if (!digits) throw this.expected(what);
    const value = Number(digits);
    if (Number.isNaN(value) || (whole && digits.includes('.')))
      throw this.error('invalid-number', `${quoted(digits)} is not ${what}`, start);
    if (whole && (value < MIN_INT || value > MAX_INT))
      throw this.error('invalid-number', `${quoted(digits)} does not fit in 32 bits`, start);
    return whole ? value | 0 : value;
  }

  private skip(allowed: Uint8Array): void {
    const { text } = this;
    let { cursor } = this;
    while (cursor < text.length && allowed[text.charCodeAt(cursor)] === 1) cursor++;
    this.cursor = cursor;
  }
}
