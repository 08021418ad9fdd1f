// What the table of changes is made of.
import { compoundTag, numberOf, tag, type Tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';
import { asDraft, idIn, idTag, put, take, update, within, words, type Draft } from './draft.ts';

export type DataKind = 'entity' | 'blockEntity' | 'item' | 'components';

export interface RuleSubject {
  /** Without `minecraft:`. Components go by their holder's. */
  readonly id: string;
  /** Reports something for which the version has no room. */
  leaveOut(what: string): void;
}

export type DraftChange = (data: Draft, subject: RuleSubject) => void;

/** Either way, it must leave alone data that lacks what it converts. */
export interface Conversion {
  readonly forwards: DraftChange;
  readonly backwards: DraftChange;
}

export interface Rule extends Conversion {
  readonly kind: DataKind;
  /** Undefined for all. */
  readonly ids: ReadonlySet<string> | undefined;
}

export type Renames = Readonly<Record<string, string>>;
export type TagChange = (value: Tag, subject: RuleSubject) => Tag | undefined;

export const nothing: DraftChange = () => {};

export function inTurn(...conversions: Conversion[]): Conversion {
  const reversed = conversions.toReversed();
  return {
    forwards: (data, subject) => conversions.forEach(({ forwards }) => forwards(data, subject)),
    backwards: (data, subject) => reversed.forEach(({ backwards }) => backwards(data, subject)),
  };
}

/** `ids` has spaces between them, or is `*`. */
const ruleFor =
  (kind: DataKind) =>
  (ids: string, ...conversions: Conversion[]): Rule => ({
    kind,
    ids: ids === '*' ? undefined : new Set(words(ids)),
    ...inTurn(...conversions),
  });

export const entity = ruleFor('entity');
export const blockEntity = ruleFor('blockEntity');
export const item = ruleFor('item');
export const components = ruleFor('components');

/** Applies to each compound at a path, or at any of several with spaces between them. */
export function at(paths: string, ...conversions: Conversion[]): Conversion {
  const { forwards, backwards } = inTurn(...conversions);
  const split = words(paths);
  const inside =
    (step: DraftChange): DraftChange =>
    (data, subject) => {
      for (const path of split) for (const inner of within(data, path)) step(inner, subject);
    };
  return { forwards: inside(forwards), backwards: inside(backwards) };
}

export function inverted(names: Renames): Renames {
  return Object.fromEntries(Object.entries(names).map(([before, after]) => [after, before]));
}

export function lookUp(names: Renames, name: string): string | undefined {
  return Object.hasOwn(names, name) ? names[name] : undefined;
}

export function keys(names: Renames): Conversion {
  const renaming = (pairs: Renames): DraftChange => {
    const entries = Object.entries(pairs);
    return (data) => entries.forEach(([from, to]) => put(data, to, take(data, from)));
  };
  return { forwards: renaming(names), backwards: renaming(inverted(names)) };
}

/** Of one key, or of several with spaces between them. */
export function values(names: string, forwards: TagChange, backwards: TagChange): Conversion {
  const split = words(names);
  const changing =
    (change: TagChange): DraftChange =>
    (data, subject) =>
      split.forEach((key) => update(data, key, (value) => change(value, subject)));
  return { forwards: changing(forwards), backwards: changing(backwards) };
}

/** Ids of the game's own, given without their namespace. */
export function renamed(names: Renames, key = 'id'): Conversion {
  const renaming =
    (pairs: Renames): DraftChange =>
    (data) => {
      const name = lookUp(pairs, idIn(data, key));
      if (name) data.set(key, idTag(name));
    };
  return { forwards: renaming(names), backwards: renaming(inverted(names)) };
}

/** A number gave way to the name at that place in a list. `write` makes the name's tag. */
export function named(key: string, names: readonly string[], number = tag.int, write = idTag): Conversion {
  return values(
    key,
    (value) => {
      const name = names[numberOf(value) ?? -1];
      return name && name !== '-' ? write(name) : value;
    },
    (value, subject) => {
      if (value.type !== 'string') return value;
      const place = names.indexOf(short(value.value));
      return place >= 0 ? number(place) : void subject.leaveOut(value.value);
    },
  );
}

export function retyped(
  key: string,
  before: (value: number) => Tag,
  after: (value: number) => Tag,
): Conversion {
  const as = (make: (value: number) => Tag) => (value: Tag) => make(numberOf(value) ?? 0);
  return values(key, as(after), as(before));
}

/** Keys that were new, and so have no older form. */
export function added(names: string): Conversion {
  return values(
    names,
    (value) => value,
    () => undefined,
  );
}

export function addedComponents(names: string): Rule {
  const ids = words(names).map((name) => `minecraft:${name}`);
  return components('*', {
    forwards: nothing,
    backwards(data, subject) {
      for (const key of [...data.keys()]) {
        if (ids.includes(key.replace('!', '')) && data.delete(key)) subject.leaveOut(key);
      }
    },
  });
}

const XYZ = ['X', 'Y', 'Z'];

/** Three keys, such as `TileX`, `TileY` and `TileZ`, became one array. */
export function packedKeys(prefixes: Renames): Conversion {
  return inTurn(
    ...Object.entries(prefixes).map(([prefix, key]): Conversion => ({
      forwards(data) {
        if (!XYZ.every((axis) => data.has(prefix + axis))) return;
        data.set(key, tag.intArray(XYZ.map((axis) => numberOf(take(data, prefix + axis)) ?? 0)));
      },
      backwards(data) {
        const pos = take(data, key);
        if (pos?.type !== 'intArray') return;
        XYZ.forEach((axis, place) => data.set(prefix + axis, tag.int(pos.value[place])));
      },
    })),
  );
}

/** `{X, Y, Z}` became an array, under a new key. */
export function packedCompounds(names: Renames): Conversion {
  const pack = (value: Tag): Tag =>
    asDraft(value)?.has('X')
      ? tag.intArray(XYZ.map((axis) => numberOf(asDraft(value)?.get(axis)) ?? 0))
      : value;
  const unpack = (value: Tag): Tag => {
    if (value.type !== 'intArray') return value;
    const [X, Y, Z] = Array.from(value.value, tag.int);
    return compoundTag({ X, Y, Z });
  };
  return inTurn(values(Object.keys(names).join(' '), pack, unpack), keys(names));
}
