import { numberOf, tag, type Tag } from './tag.ts';

export const WHOLE_BITS = { byte: 8, short: 16, int: 32, long: 64 } as const;
export type WholeType = keyof typeof WHOLE_BITS;

const WHOLE_SUFFIXES: Readonly<Record<string, WholeType>> = { b: 'byte', s: 'short', i: 'int', l: 'long' };
const WHOLE = /^([-+]?)(0x[\da-f][\da-f_]*|0b[01][01_]*|0|[1-9][\d_]*)(?:([su]?)([bsil]))?$/;
const FRACTION = /^([-+]?(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d[\d_]*)?)([fd]?)$/;
const NOT_FINITE = /^(NaN|-?Infinity)([fd])$/;
/** No number needs more characters than this, and longer words would be slow to convert. */
const LONGEST_NUMBER = 400;

/**
 * What an unquoted word means: a number, a truth value, or else itself as text.
 * Gives undefined for a whole number that does not fit its type.
 */
export function tagOfWord(word: string, plainType: WholeType): Tag | undefined {
  if (word.length > LONGEST_NUMBER) return tag.string(word);
  const lower = word.toLowerCase();
  if (lower === 'true' || lower === 'false') return tag.byte(Number(lower === 'true'));

  const whole = WHOLE.exec(lower);
  if (whole) return wholeTag(whole, plainType);

  const fraction = FRACTION.exec(lower) ?? NOT_FINITE.exec(word);
  if (!fraction || /^[-+]?[\d_]+$/.test(word)) return tag.string(word);
  const value = Number(fraction[1].replaceAll('_', ''));
  return fraction[2] === 'f' ? tag.float(value) : tag.double(value);
}

/** Most numbers are like this, and every version reads them alike. */
const SMALL_INT = /^(?:0|-?[1-9]\d{0,8})$/;
const STARTS_AS_NUMBER = /^[\d.+-]/;
const OLD_NUMBER =
  /^[-+]?(?:\d+[bsl]?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?[fd]|(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?)$/i;
/** An underscore that is not between digits, or a sign before what is unsigned. */
const MISPLACED = /(?<![\d_])_|_(?![\d_])/;
const MISPLACED_IN_HEX = /x_|_(?![\da-f_])|^-.*(?<!s[bsil])$/i;

function tagOfPlainWord(word: string): Tag {
  return /^(?:true|false)$/i.test(word) ? tag.byte(Number(word.length === 4)) : tag.string(word);
}

/** Before 1.21.5, whatever is not a number that fits is text. */
export function tagOfOldWord(word: string): Tag {
  if (SMALL_INT.test(word)) return tag.int(Number(word));
  if (word.length > LONGEST_NUMBER || !OLD_NUMBER.test(word)) return tagOfPlainWord(word);
  return tagOfWord(word, 'int') ?? tag.string(word);
}

/** From 1.21.5, what starts as a number must be one, and finite. */
export function tagOfModernWord(word: string, plainType: WholeType): Tag | undefined {
  if (plainType === 'int' && SMALL_INT.test(word)) return tag.int(Number(word));
  if (!STARTS_AS_NUMBER.test(word)) return tagOfPlainWord(word);
  const value = tagOfWord(word, plainType);
  if (!Number.isFinite(numberOf(value))) return undefined;
  return (/^[-+]?0x/i.test(word) ? MISPLACED_IN_HEX : MISPLACED).test(word) ? undefined : value;
}

function wholeTag(match: readonly (string | undefined)[], plainType: WholeType): Tag | undefined {
  const [, sign, digits = '', signedness, suffix] = match;
  const type = suffix ? WHOLE_SUFFIXES[suffix] : plainType;
  const magnitude = BigInt(digits.replaceAll('_', ''));
  const written = sign === '-' ? -magnitude : magnitude;
  const unsigned = signedness ? signedness === 'u' : sign !== '-' && /^0[xb]/.test(digits);

  const value = BigInt.asIntN(WHOLE_BITS[type], written);
  if (written !== (unsigned ? BigInt.asUintN(WHOLE_BITS[type], written) : value)) return undefined;
  return type === 'long' ? tag.long(value) : { type, value: Number(value) };
}

/** The four ints of a UUID, or undefined if the text is not one. */
export function tagOfUuid(text: string): Tag | undefined {
  const groups = /^([\da-f]{1,8})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,4})-([\da-f]{1,12})$/i.exec(text);
  if (!groups) return undefined;
  const digits = [8, 4, 4, 4, 12].map((width, index) => groups[index + 1].padStart(width, '0')).join('');
  return tag.intArray([0, 8, 16, 24].map((start) => parseInt(digits.slice(start, start + 8), 16)));
}
