import { type Compound, numberOf, type Tag } from '../../nbt/tag.ts';
import type { ParseError } from '../errors.ts';
import type { Reader } from '../reader.ts';
import { JSON_FALSE, JSON_TRUE } from './json.ts';

/** What text is decoded for. */
export interface Decoding {
  /** Gives the version. */
  readonly reader: Reader;
  /** Where the text starts. Tags have no positions, so faults are put there. */
  readonly start: number;
  /** Stored text may be in any version's form, and what is wrong with a style is left out. */
  readonly stored: boolean;
}

export function invalid({ reader, start }: Decoding, message: string): ParseError {
  return reader.error('invalid-text', message, start);
}

/** Before 1.20.3, any plain value served as text, and the game passed over much that it now refuses. */
export function isStrict({ reader, stored }: Decoding): boolean {
  return !stored && reader.has('strictText');
}

export function textOfValue(value: Tag): string | undefined {
  if (value === JSON_TRUE || value === JSON_FALSE) return String(value === JSON_TRUE);
  return typeof value.value === 'object' ? undefined : String(value.value);
}

export function optionalString(fields: Compound, key: string, decoding: Decoding): string | undefined {
  const value = fields.get(key);
  if (!value || value.type === 'string') return value?.value;
  const text = isStrict(decoding) ? undefined : textOfValue(value);
  if (text === undefined) throw invalid(decoding, `"${key}" must be a string`);
  return text;
}

export function requiredString(fields: Compound, key: string, decoding: Decoding): string {
  const text = optionalString(fields, key, decoding);
  if (text === undefined) throw invalid(decoding, `"${key}" is missing`);
  return text;
}

export function optionalFlag(fields: Compound, key: string, decoding: Decoding): boolean | undefined {
  const value = fields.get(key);
  if (!value) return undefined;
  const number = numberOf(value);
  if (number !== undefined) return number !== 0;
  if (isStrict(decoding)) throw invalid(decoding, `"${key}" must be true or false`);
  return value.type === 'string' && value.value.toLowerCase() === 'true';
}
