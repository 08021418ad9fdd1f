// Declared fields: their defaults, their checks and their NBT form. Blocks and storages both use them.
import type { Field, Fields, FieldValue, NumberField } from 'tickstone';
import { UserError } from './errors.ts';
import { printSnbt } from './nbt/snbt.ts';
import { numberOf, tag, type Compound, type Tag } from './nbt/tag.ts';

export type FieldValues = Readonly<Record<string, FieldValue>>;

const INT_LIMIT = 2 ** 31;

export function defaultOf(field: Field): FieldValue {
  const given = field.default;
  // By way of its tag, which copies it, completes a compound, and makes a long's digits a bigint.
  if (given !== undefined)
    return demandOf(field, given) ? given : (valueOf(field, tagOf(field, given)) as FieldValue);
  switch (field.type) {
    case 'boolean':
      return false;
    case 'number':
      return Math.min(Math.max(0, field.min ?? 0), field.max ?? Infinity);
    case 'long':
      return 0n;
    case 'compound':
      return readFields(field.fields, undefined);
    case 'string':
      return field.colour ? '#ffffff' : '';
    case 'enum':
      return field.values[0];
    case 'list':
      return [];
  }
}

/** What the value would have to be, if it will not do. */
export function demandOf(field: Field, value: unknown): string | undefined {
  switch (field.type) {
    case 'boolean':
      return typeof value === 'boolean' ? undefined : 'true or false';
    case 'number':
      return numberDemand(field, value);
    case 'long':
      return isLong(value) ? undefined : 'a whole number of at most 64 bits';
    case 'compound':
      return compoundDemand(field.fields, value);
    case 'string':
      if (typeof value !== 'string') return 'text';
      return !field.colour || /^#[0-9a-f]{6}$/i.test(value) ? undefined : 'a colour such as "#ff8800"';
    case 'enum':
      return field.values.includes(value as string) ? undefined : `one of ${field.values.join(', ')}`;
    case 'list': {
      if (!Array.isArray(value)) return 'a list';
      const demand = value.map((item) => demandOf(field.of, item)).find(Boolean);
      return demand && `a list in which each item is ${demand}`;
    }
  }
}

/** Checks some of a record's values, and gives their tags. */
export function writeFields(fields: Fields, values: Readonly<Record<string, unknown>>): Compound {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return new Map(
    given.map(([key, value]) => {
      const field = fieldNamed(fields, key);
      const demand = demandOf(field, value);
      if (demand) throw new UserError(`${key} must be ${demand}, but is ${shown(value)}`);
      return [key, tagOf(field, value as FieldValue)];
    }),
  );
}

/** Every field's value. One that is missing or will not do has its default, as in the game. */
export function readFields(fields: Fields, nbt: Compound | undefined): FieldValues {
  return Object.fromEntries(
    Object.entries(fields).map(([key, field]) => {
      const value = valueOf(field, nbt?.get(key));
      return [key, demandOf(field, value) ? defaultOf(field) : (value as FieldValue)];
    }),
  );
}

/** Refuses tags that do not fit the fields, and gives the whole record in its proper types. */
export function conform(fields: Fields, nbt: Compound): Compound {
  for (const [key, found] of nbt) {
    const field = fieldNamed(fields, key);
    const demand = demandOf(field, valueOf(field, found));
    if (demand) throw new UserError(`${key} must be ${demand}, but is ${printSnbt(found)}`);
  }
  return writeFields(fields, readFields(fields, nbt));
}

/** JSON has no longs, so they travel as their digits, which a long field takes too. */
export function asJson<Value>(value: Value): Value {
  const simplify = (_key: string, item: unknown): unknown => (typeof item === 'bigint' ? String(item) : item);
  return JSON.parse(JSON.stringify(value, simplify)) as Value;
}

function shown(value: unknown): string {
  return typeof value === 'string' || typeof value === 'object'
    ? JSON.stringify(asJson(value))
    : String(value);
}

function fieldNamed(fields: Fields, key: string): Field {
  if (Object.hasOwn(fields, key)) return fields[key];
  throw new UserError(`There is no field "${key}". There are: ${Object.keys(fields).join(', ') || 'none'}.`);
}

function numberDemand({ integer, min, max }: NumberField, value: unknown): string | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'a number';
  if (integer && !Number.isInteger(value)) return 'a whole number';
  const low = Math.max(min ?? -Infinity, integer ? -INT_LIMIT : -Infinity);
  const high = Math.min(max ?? Infinity, integer ? INT_LIMIT - 1 : Infinity);
  if (value < low) return `at least ${low}`;
  return value > high ? `at most ${high}` : undefined;
}

function isLong(value: unknown): boolean {
  const isWhole =
    typeof value === 'bigint' ||
    Number.isSafeInteger(value) ||
    (typeof value === 'string' && /^-?\d+$/.test(value));
  return isWhole && BigInt.asIntN(64, BigInt(value as string)) === BigInt(value as string);
}

function compoundDemand(fields: Fields, value: unknown): string | undefined {
  if (Object.prototype.toString.call(value) !== '[object Object]') return 'a compound';
  for (const [key, item] of Object.entries(value as object)) {
    if (!Object.hasOwn(fields, key)) return `a compound with no "${key}"`;
    const demand = item !== undefined && demandOf(fields[key], item);
    if (demand) return `a compound whose ${key} is ${demand}`;
  }
  return undefined;
}

function tagOf(field: Field, value: FieldValue): Tag {
  switch (field.type) {
    case 'boolean':
      return tag.byte(Number(value));
    case 'number':
      return field.integer ? tag.int((value as number) | 0) : tag.double(value as number);
    case 'long':
      return tag.long(BigInt(value as string));
    case 'compound': {
      const { fields } = field;
      return tag.compound(writeFields(fields, readFields(fields, writeFields(fields, value as FieldValues))));
    }
    case 'list':
      return tag.list((value as FieldValue[]).map((item) => tagOf(field.of, item)));
    default:
      return tag.string(value as string);
  }
}

function valueOf(field: Field, found: Tag | undefined): unknown {
  if (field.type === 'long' && found?.type === 'long') return found.value;
  if (field.type === 'compound' && found?.type === 'compound') {
    const { fields } = field;
    const entries = [...found.value].map(([key, item]) => [
      key,
      Object.hasOwn(fields, key) ? valueOf(fields[key], item) : item,
    ]);
    return { ...readFields(fields, undefined), ...Object.fromEntries(entries) };
  }
  const number = numberOf(found);
  if (field.type === 'long') return Number.isSafeInteger(number) ? BigInt(number as number) : undefined;
  if (field.type === 'boolean' && number !== undefined) return number !== 0;
  if (field.type === 'list' && found?.type === 'list')
    return found.value.map((item) => valueOf(field.of, item));
  return number ?? (found?.type === 'string' ? found.value : undefined);
}
