import type { StringReader } from '@jsprismarine/brigadier';
import { withNamespace } from '../blocks/states.ts';
import { UserError } from '../errors.ts';
import { TICKS_PER_SECOND } from '../timing.ts';
import type { ArgumentType } from './syntax.ts';

interface Bounds {
  readonly min?: number;
  readonly max?: number;
}

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)$/;
const TICKS_PER_UNIT: Record<string, number> = { '': 1, t: 1, s: TICKS_PER_SECOND, d: 24_000 };

/** Reads up to the next space. */
export function readWord(reader: StringReader): string {
  const start = reader.getCursor();
  while (reader.canRead() && reader.peek() !== ' ') reader.skip();
  return reader.getString().slice(start, reader.getCursor());
}

export function expected(what: string, found: string, cursor?: number): UserError {
  return new UserError(found === '' ? `Expected ${what}` : `Expected ${what}, but found "${found}"`, {
    cursor,
  });
}

function bounded(
  value: number,
  { min = -Number.MAX_SAFE_INTEGER, max = Number.MAX_SAFE_INTEGER }: Bounds,
): number {
  if (value < min) throw new UserError(`Expected at least ${min}, but found ${value}`);
  if (value > max) throw new UserError(`Expected at most ${max}, but found ${value}`);
  return value;
}

export function integer(bounds: Bounds = {}): ArgumentType<number> {
  return {
    parse(reader) {
      const text = readWord(reader);
      if (!/^[-+]?\d+$/.test(text)) throw expected('a whole number', text);
      return bounded(Number(text) || 0, bounds);
    },
  };
}

export function number(bounds: Bounds = {}): ArgumentType<number> {
  return {
    parse(reader) {
      const text = readWord(reader);
      if (!DECIMAL.test(text)) throw expected('a number', text);
      return bounded(Number(text), bounds);
    },
  };
}

export const boolean: ArgumentType<boolean> = {
  parse(reader) {
    const text = readWord(reader);
    if (text !== 'true' && text !== 'false') throw expected('true or false', text);
    return text === 'true';
  },
  suggest: () => ['true', 'false'],
};

/** In ticks, from the game's units: `30`, `30t`, `1.5s` or `1d`. */
export function time(bounds: Bounds = {}): ArgumentType<number> {
  return {
    parse(reader) {
      const text = readWord(reader);
      const unit = /[tsd]$/.exec(text)?.[0] ?? '';
      const amount = text.slice(0, text.length - unit.length);
      if (!DECIMAL.test(amount)) throw expected('a time, such as 30, 30t, 1.5s or 1d', text);
      return bounded(Math.round(Number(amount) * TICKS_PER_UNIT[unit]) || 0, bounds);
    },
    suggest: (typed) =>
      DECIMAL.test(typed)
        ? [
            { text: `${typed}t`, tooltip: 'ticks' },
            { text: `${typed}s`, tooltip: 'seconds' },
            { text: `${typed}d`, tooltip: 'days' },
          ]
        : [],
  };
}

export const word: ArgumentType<string> = {
  parse(reader) {
    const text = readWord(reader);
    if (text === '') throw expected('a word', text);
    return text;
  },
};

/** A word, or anything in quotes. A backslash escapes only a quote or itself, so Windows paths can be pasted in. */
export const quotedText: ArgumentType<string> = {
  parse(reader) {
    const quote = reader.peek();
    if (quote !== '"' && quote !== "'") return word.parse(reader);
    reader.skip();
    let text = '';
    while (reader.canRead()) {
      const char = reader.read();
      if (char === quote) return text;
      text += char === '\\' && (reader.peek() === quote || reader.peek() === '\\') ? reader.read() : char;
    }
    throw new UserError(`This text has no closing ${quote}`);
  },
  quote: (text) => (/^(["']).*\1$/.test(text) ? text : quoteText(text)),
};

/** The inverse of `quotedText`. */
export function quoteText(text: string): string {
  return /^[^\s"']+$/.test(text) ? text : `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Everything up to the end of the line. */
export const restOfLine: ArgumentType<string> = {
  parse(reader) {
    const text = reader.getRemaining();
    reader.setCursor(reader.getTotalLength());
    return text;
  },
};

export const nestedCommand: ArgumentType<string> = { ...restOfLine, nestsCommand: true };

/** `namespace:path`, where the namespace is `minecraft` if left out. */
export const id: ArgumentType<string> = {
  parse(reader) {
    const text = readWord(reader);
    if (!/^([a-z0-9_.-]+:)?[a-z0-9_./-]+$/.test(text))
      throw expected('an id in lower case, such as my_map:gate', text);
    return withNamespace(text);
  },
};

/** The same type of argument, with suggestions. */
export function suggesting<Value, Source>(
  type: ArgumentType<Value, Source>,
  suggest: ArgumentType<Value, Source>['suggest'],
): ArgumentType<Value, Source> {
  return { ...type, suggest };
}
