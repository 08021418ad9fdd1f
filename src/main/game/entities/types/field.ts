// An entity is not a bag of tags: each field that the game loads takes its own type, and has a default.
import { withNamespace } from '#shared/blocks/states.ts';
import { dataVersionOf } from '#shared/blocks/versions.ts';
import { clamp } from '#shared/clamp.ts';
import { toInt } from '#shared/java-numbers.ts';
import { numberOf, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';

interface FieldOwner {
  readonly type: { readonly version: number };
  readonly alive: boolean;
}

export interface Field {
  /** What the game would save after loading this. Undefined if it would save the fallback. */
  read(given: Tag, version: number): Tag | undefined;
  /** Saved when nothing was given. Without one the key is left out. */
  readonly fallback?: Tag;
  /** For a fallback that is saved only along with some other data. */
  fallsBackIf?(data: Compound): boolean;
  readonly since?: string;
  /** The first release without it. */
  readonly until?: string;
  /** For a value that changes with time alone, and so needs no record: what it is some ticks later. */
  advance?(value: Tag, ticks: number, owner: FieldOwner): Tag | undefined;
  /** Writing it may change when something next happens to the entity. */
  readonly timed?: boolean;
  /** A text whose scores and selectors are filled in as it is loaded. */
  readonly resolved?: boolean;
  /** State that the game keeps and does not save. */
  readonly unsaved?: boolean;
  /** It changes only how the entity is drawn, and so is left out of the hash. */
  readonly cosmetic?: boolean;
}

/** A key may have several forms, each for its own versions. */
export type Fields = Readonly<Record<string, Field | readonly Field[]>>;

type Numeric = 'byte' | 'short' | 'int' | 'float' | 'double';

/** A tag's number is rounded down when it is read as a whole one. */
const whole = (value: number): number => toInt(Math.floor(value));

const CASTS: Record<Numeric, (value: number) => number> = {
  byte: (value) => (whole(value) << 24) >> 24,
  short: (value) => (whole(value) << 16) >> 16,
  int: whole,
  float: Math.fround,
  double: (value) => value,
};

function numeric(type: Numeric): (fallback?: number, min?: number, max?: number) => Field {
  const cast = CASTS[type];
  return (fallback, min = -Infinity, max = Infinity) => ({
    fallback: fallback === undefined ? undefined : { type, value: cast(fallback) },
    read(given) {
      const number = numberOf(given);
      if (number === undefined) return undefined;
      const value = clamp(cast(number), min, max);
      return given.type === type && value === number ? given : { type, value };
    },
  });
}

export const byte = numeric('byte');
export const short = numeric('short');
export const int = numeric('int');
export const float = numeric('float');
export const double = numeric('double');

export function long(fallback?: bigint): Field {
  return {
    fallback: fallback === undefined ? undefined : tag.long(fallback),
    read(given) {
      if (given.type === 'long') return given;
      const number = numberOf(given);
      return number !== undefined && Number.isFinite(number)
        ? tag.long(BigInt(Math.floor(number)))
        : undefined;
    },
  };
}

export const [FALSE, TRUE] = [tag.byte(0), tag.byte(1)];

export function isTrue(found: Tag | undefined): boolean {
  return CASTS.byte(numberOf(found) ?? 0) !== 0;
}

/** Always saved. */
export function flag(fallback = false): Field {
  return {
    fallback: fallback ? TRUE : FALSE,
    read: (given) => (numberOf(given) === undefined ? undefined : isTrue(given) ? TRUE : FALSE),
  };
}

/** Saved only while it is true. */
export const rareFlag: Field = { read: (given) => (isTrue(given) ? TRUE : undefined) };

/** Whatever is given. */
export const anything: Field = { read: (given) => given };

export function ofType(type: Tag['type'], fallback?: Tag): Field {
  return { fallback, read: (given) => (given.type === type ? given : undefined) };
}

export function string(fallback?: string): Field {
  return ofType('string', fallback === undefined ? undefined : tag.string(fallback));
}

export function id(fallback?: string): Field {
  return {
    ...string(fallback),
    read: (given) => (given.type === 'string' ? tag.string(withNamespace(given.value)) : undefined),
  };
}

/** The first is the default. */
export function oneOf(...names: string[]): Field {
  return {
    fallback: tag.string(names[0]),
    read: (given) => (given.type === 'string' && names.includes(given.value) ? given : undefined),
  };
}

/** The numbers in a list of exactly so many. */
export function numbersIn(found: Tag | undefined, length: number): number[] | undefined {
  if (found?.type !== 'list' || found.value.length !== length) return undefined;
  const numbers = found.value.map(numberOf);
  return numbers.every((number) => number !== undefined) ? numbers : undefined;
}

export const floats = (values: readonly number[]): Tag => tag.list(values.map(tag.float));

export const since = (release: string, field: Field): Field => ({ ...field, since: release });
export const until = (release: string, field: Field): Field => ({ ...field, until: release });
export const timed = (field: Field): Field => ({ ...field, timed: true });
export const unsaved = (field: Field): Field => ({ ...field, unsaved: true });

/** A number that changes by the rule as ticks pass. */
export function running(field: Field, after: (value: number, ticks: number) => number): Field {
  const advance = (value: Tag, ticks: number): Tag =>
    ({ type: value.type, value: after(numberOf(value) ?? 0, ticks) }) as Tag;
  return { ...field, advance };
}

export function countdown(field: Field): Field {
  return running(field, (value, ticks) => (value > 0 ? Math.max(value - ticks, 0) : value));
}

/** Those of the fields that a version has. */
export function fieldsOf(fields: Fields, version: number): Map<string, Field> {
  const exists = ({ since, until }: Field): boolean =>
    (!since || version >= dataVersionOf(since)) && (!until || version < dataVersionOf(until));
  return new Map(
    Object.entries(fields).flatMap(([key, forms]) =>
      [forms]
        .flat()
        .filter(exists)
        .map((form) => [key, form]),
    ),
  );
}

/** A compound with fields of its own. Other keys are dropped. */
export function record(fields: Fields, fallback?: Compound): Field {
  const byVersion = new Map<number, Map<string, Field>>();
  return {
    fallback: fallback && tag.compound(fallback),
    read(given, version) {
      if (given.type !== 'compound') return undefined;
      let known = byVersion.get(version);
      if (!known) byVersion.set(version, (known = fieldsOf(fields, version)));
      const read = new Map<string, Tag>();
      for (const [key, field] of known) {
        const part = given.value.get(key);
        const value = (part && field.read(part, version)) ?? field.fallback;
        if (value) read.set(key, value);
      }
      return tag.compound(read);
    },
  };
}

/** Left out while it is empty. */
export function unlessEmpty(field: Field): Field {
  return {
    ...field,
    read(given, version) {
      const read = field.read(given, version);
      if (read?.type === 'compound') return read.value.size > 0 ? read : undefined;
      return read?.type === 'list' && read.value.length === 0 ? undefined : read;
    },
  };
}

/** Items that cannot be read are dropped. */
export function listOf(item: Field, fallback?: Tag): Field {
  return {
    fallback,
    read: (given, version) =>
      given.type === 'list'
        ? tag.list(given.value.flatMap((each) => item.read(each, version) ?? []))
        : undefined,
  };
}
