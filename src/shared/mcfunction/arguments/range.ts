import type { Reader } from '../reader.ts';
import { argument } from '../syntax.ts';

/** Both ends are included. An open end is infinite. */
export interface NumberRange {
  readonly min: number;
  readonly max: number;
}

export const intRange = argument('range', (reader) => readOrdered(reader, true));
export const floatRange = argument('range', (reader) => readOrdered(reader, false));

/** Its minimum may be the greater, as angles wrap around. */
export function readAngleRange(reader: Reader): NumberRange {
  const { min, max } = readRange(reader, false);
  return { min: Math.fround(min), max: Math.fround(max) };
}

function readOrdered(reader: Reader, whole: boolean): NumberRange {
  const start = reader.cursor;
  const range = readRange(reader, whole);
  if (range.min > range.max)
    throw reader.error('out-of-range', 'The minimum is greater than the maximum', start);
  return range;
}

function readRange(reader: Reader, whole: boolean): NumberRange {
  const start = reader.cursor;
  const min = readEnd(reader, whole);
  let max = min;
  if (reader.text.startsWith('..', reader.cursor)) {
    reader.cursor += 2;
    max = readEnd(reader, whole);
  }
  if (min === undefined && max === undefined)
    throw reader.error('expected', 'Expected a number, or a range such as 1..5', start);
  return { min: min ?? -Infinity, max: max ?? Infinity };
}

function readEnd(reader: Reader, whole: boolean): number | undefined {
  const { text, cursor: start } = reader;
  for (; ; reader.cursor++) {
    const next = reader.peek();
    const inNumber =
      next === '.' ? text[reader.cursor + 1] !== '.' : next === '-' || (next >= '0' && next <= '9');
    if (!inNumber) break;
  }
  return reader.cursor > start ? reader.toNumber(text.slice(start, reader.cursor), whole, start) : undefined;
}
