import type { NumberTypes } from 'tickstone';
import { UserError } from '../errors.ts';
import { tag, type Tag } from './tag.ts';

/** Whether a number can be saved as each type. A float may round a fraction, but not a whole number. */
const FITS = {
  byte: (value: number) => Object.is((value << 24) >> 24, value),
  short: (value: number) => Object.is((value << 16) >> 16, value),
  int: (value: number) => Object.is(value | 0, value),
  float: (value: number) => !Number.isInteger(value) || Math.fround(value) === value,
  double: () => true,
};
type NumberType = keyof typeof FITS;

export class NumberOfType {
  readonly tag: Tag;

  constructor(type: NumberType, value: number) {
    if (typeof value !== 'number' || (type !== 'float' && !FITS[type](value)))
      throw new UserError(`${String(value)} cannot be saved as an NBT ${type}`);
    this.tag = tag[type](value);
  }
}

export const numberTypes = Object.fromEntries(
  Object.keys(FITS).map((type) => [type, (value: number) => new NumberOfType(type as NumberType, value)]),
) as unknown as NumberTypes;

/** Of the same type as `like`, where it fits that. */
export function numberTag(value: number, like: Tag | undefined): Tag {
  const kept = typeof like?.value === 'number' ? (like.type as NumberType) : 'int';
  return tag[([kept, 'int'] as const).find((type) => FITS[type](value)) ?? 'double'](value);
}
