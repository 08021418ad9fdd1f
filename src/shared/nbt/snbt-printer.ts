import { snbtRulesOf } from './snbt-rules.ts';
import { type Compound, tag, type Tag } from './tag.ts';

interface PrintOptions {
  /** Spreads compounds over indented lines, where they are too long for one. */
  readonly pretty?: boolean;
}

const INDENT = '  ';
const LINE_WIDTH = 100;
const FLOAT_DIGITS = 9;
const PLAIN_KEY = /^[\w.+-]+$/;
const NEEDS_ESCAPE = /[\\"'\p{Cc}\p{Cs}\u2028\u2029]/gu;
const ESCAPES = new Map(Object.entries({ '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' }));

/** The parts of the text that the game writes in its own way. */
interface Spelling {
  readonly fraction: (value: number) => string;
  readonly escape: (character: string) => string;
  readonly plainKey: RegExp;
  readonly sorted: boolean;
}

const LOSSLESS: Spelling = {
  fraction,
  escape: (character) => ESCAPES.get(character) ?? `\\u${hex(character, 4)}`,
  plainKey: PLAIN_KEY,
  sorted: false,
};
const OLD_GAME: Spelling = {
  fraction: javaFraction,
  escape: (character) => (character === '\\' ? '\\\\' : character),
  plainKey: PLAIN_KEY,
  sorted: true,
};
const GAME_ESCAPES = new Map([...ESCAPES, ['\b', '\\b'], ['\f', '\\f']]);
const MODERN_GAME: Spelling = {
  ...OLD_GAME,
  escape: (character) =>
    GAME_ESCAPES.get(character) ?? (character < ' ' ? `\\x${hex(character, 2).toUpperCase()}` : character),
  plainKey: /^(?!true$|false$)[a-z._][\w.+-]*$/i,
};

/** As that version of the game prints a tag, into a macro for one: compact, and with sorted keys. */
export function printAsGame(value: Tag, dataVersion: number): string {
  return print(value, undefined, snbtRulesOf(dataVersion).extended ? MODERN_GAME : OLD_GAME);
}

export function printSnbt(value: Tag, { pretty = false }: PrintOptions = {}): string {
  return print(value, pretty ? '' : undefined, LOSSLESS);
}

export function printCompound(value: Compound, options?: PrintOptions): string {
  return printSnbt(tag.compound(value), options);
}

/** With no margin, everything goes on one line without spaces. */
function print(found: Tag, margin: string | undefined, spelling: Spelling): string {
  const inner = margin === undefined ? undefined : margin + INDENT;
  const space = margin === undefined ? '' : ' ';
  switch (found.type) {
    case 'byte':
      return `${found.value}b`;
    case 'short':
      return `${found.value}s`;
    case 'int':
      return `${found.value}`;
    case 'long':
      return `${found.value}L`;
    case 'float':
      return `${spelling.fraction(shortestFloat(found.value))}f`;
    case 'double':
      return `${spelling.fraction(found.value)}d`;
    case 'string':
      return quote(found.value, spelling);
    case 'byteArray':
      return printArray('B', found.value, 'B', space);
    case 'intArray':
      return printArray('I', found.value, '', space);
    case 'longArray':
      return printArray('L', found.value, 'L', space);
    case 'list': {
      const items = found.value.map((item) => print(item, inner, spelling));
      return `[${layOut(items, margin)}]`;
    }
    case 'compound': {
      const pairs = spelling.sorted ? [...found.value].sort(([a], [b]) => (a < b ? -1 : 1)) : found.value;
      const entries = Array.from(pairs, ([key, value]) => {
        return `${spelling.plainKey.test(key) ? key : quote(key, spelling)}:${space}${print(value, inner, spelling)}`;
      });
      return `{${layOut(entries, margin)}}`;
    }
  }
}

function printArray(prefix: string, items: Iterable<number | bigint>, suffix: string, space: string): string {
  return `[${prefix};${Array.from(items, (item) => `${space}${item}${suffix}`).join(',')}]`;
}

function layOut(items: readonly string[], margin: string | undefined): string {
  if (margin === undefined) return items.join(',');
  const width = items.reduce((sum, item) => sum + item.length + ', '.length, margin.length);
  if (width <= LINE_WIDTH || items.length === 0) return items.join(', ');
  const lineStart = `\n${margin}${INDENT}`;
  return `${lineStart}${items.join(`,${lineStart}`)}\n${margin}`;
}

/** The number with the fewest digits that reads back as the same 32-bit float. */
function shortestFloat(value: number): number {
  for (let digits = 1; value !== 0 && digits <= FLOAT_DIGITS; digits++) {
    const rounded = Number(value.toPrecision(digits));
    if (Math.fround(rounded) === value) return rounded;
  }
  return value;
}

function fraction(value: number): string {
  const text = Object.is(value, -0) ? '-0' : String(value);
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

/** Java has an exponent below a thousandth, and from ten million on. */
function javaFraction(value: number): string {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size) || (size >= 1e-3 && size < 1e7)) return fraction(value);
  const [mantissa, exponent] = value.toExponential().split('e');
  return `${mantissa.includes('.') ? mantissa : `${mantissa}.0`}E${Number(exponent)}`;
}

function hex(character: string, digits: number): string {
  return character.charCodeAt(0).toString(16).padStart(digits, '0');
}

/** Like the game, picks the kind of quote that the text does not use first. */
function quote(text: string, spelling: Spelling): string {
  const mark = /["']/.exec(text)?.[0] === '"' ? "'" : '"';
  const escaped = text.replace(NEEDS_ESCAPE, (character) => {
    if (character === '"' || character === "'") return character === mark ? `\\${mark}` : character;
    return spelling.escape(character);
  });
  return mark + escaped + mark;
}
