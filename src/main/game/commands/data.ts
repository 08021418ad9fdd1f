import { toInt } from '#shared/java-numbers.ts';
import type { NbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { FEATURES } from '#shared/mcfunction/features.ts';
import type { DataOperation, DataSource } from '#shared/mcfunction/forms/data.ts';
import { printAsGame } from '#shared/nbt/snbt.ts';
import {
  compoundsEqual,
  EMPTY_COMPOUND,
  MAX_TAG_DEPTH,
  numberOf,
  tag,
  type Compound,
  type Tag,
} from '#shared/nbt/tag.ts';
import { mergeTags } from '../../engine/edits/tags.ts';
import { dataSizeOf, LARGE_DATA, MAX_DATA_SIZE, TOO_DEEP, TOO_LARGE } from '../data/data-size.ts';
import { PathEdit } from '../data/path-edit.ts';
import { reachOfMerge } from '../data/path-reading.ts';
import type { Game } from '../game.ts';
import type { Resolver } from '../runtime/linked.ts';
import { Failure, type Outcome } from '../runtime/outcome.ts';
import { linkDataHolder, linkDataReader, type DataHolder } from './data-holders.ts';
import type { ConditionLinkers, Linkers } from './linker.ts';
import { linkLoadingHolder } from './loading-holders.ts';

const UNCHANGED = new Failure('Nothing changed: the data already has those values');

const nothingAt = (path: NbtPath | undefined): Failure => new Failure(`Found nothing at ${path?.text}`);

/** Writes through a path, and gives how many of its targets changed. */
export function editData(
  holder: DataHolder,
  path: NbtPath,
  { version }: Game,
  change: (edit: PathEdit, data: Compound) => Compound,
  /** How large each thing is that the change puts in. */
  addedSize = 0,
): Outcome {
  const edit = new PathEdit(path, version >= FEATURES.mixedLists);
  const data = holder.read();
  const edited = change(edit, data);
  if (addedSize * edit.changed >= LARGE_DATA && dataSizeOf(tag.compound(edited)).values > MAX_DATA_SIZE)
    return TOO_LARGE;
  const failure = edit.failure ?? (edit.changed === 0 ? UNCHANGED : undefined);
  // Where data is edited in place, the parents that a failed write has made remain.
  if (failure && !(holder.isEditedInPlace && data.size > 0)) return failure;
  return holder.write(edited) ?? failure ?? edit.changed;
}

function apply(operation: DataOperation, values: readonly Tag[], edit: PathEdit, data: Compound): Compound {
  switch (operation.kind) {
    case 'set':
      return edit.set(data, values[values.length - 1]);
    case 'append':
      return edit.insert(data, -1, values);
    case 'prepend':
      return edit.insert(data, 0, values);
    case 'insert':
      return edit.insert(data, operation.index, values);
    case 'merge':
      return edit.merge(data, values.map(({ value }) => value as Compound).reduce(mergeTags, EMPTY_COMPOUND));
  }
}

/** Never gives an empty list. */
function linkValues(from: DataSource, game: Game): Resolver<readonly Tag[]> {
  if (from.kind === 'value') {
    const values = [from.value];
    return () => values;
  }
  const read = linkDataReader(from.source, from.path, game);
  const nothing = nothingAt(from.path);
  return (source) => {
    const found = read(source);
    if (found instanceof Failure) return found;
    if (found.length === 0) return nothing;
    if (from.kind === 'from') return found;
    const parts = found.map((each) => substring(each, from.start ?? 0, from.end, game.version));
    return parts.find((part) => part instanceof Failure) ?? (parts as Tag[]);
  };
}

function substring(found: Tag, start: number, end: number | undefined, version: number): Tag | Failure {
  if (typeof found.value === 'object')
    return new Failure(`Expected a string or a number, but found a ${found.type}`);
  const text = found.type === 'string' ? found.value : printAsGame(found, version);
  const [from, to] = [start, end ?? text.length].map((index) => (index < 0 ? text.length + index : index));
  if (from < 0 || to > text.length || from > to)
    return new Failure(`Invalid substring: from ${from} to ${to}`);
  return tag.string(text.slice(from, to));
}

function measure(found: Tag, scale: number | undefined): Outcome {
  const number = numberOf(found);
  if (number !== undefined) return toInt(Math.floor(number * (scale ?? 1)));
  if (scale !== undefined) return new Failure(`Only a number can be scaled, and this is a ${found.type}`);
  return found.type === 'compound' ? found.value.size : (found.value as ArrayLike<unknown>).length;
}

export const dataCommands: Linkers = {
  'data.get'({ target, path, scale }, game) {
    const read = linkDataReader(target, path, game);
    const nothing = nothingAt(path);
    return (source) => {
      const found = read(source);
      if (found instanceof Failure) return found;
      if (found.length > 1) return new Failure(`${path?.text} leads to more than one value`);
      if (found.length === 0) return nothing;
      return path ? measure(found[0], scale) : 1;
    };
  },

  'data.merge'({ target, nbt }, game) {
    const find = linkLoadingHolder(target, undefined, game, reachOfMerge(nbt));
    return (source) => {
      const holder = find(source);
      if (holder instanceof Failure) return holder;
      const data = holder.read();
      const merged = mergeTags(data, nbt);
      return compoundsEqual(merged, data) ? UNCHANGED : (holder.write(merged) ?? 1);
    };
  },

  'data.remove'({ target, path }, game) {
    const find = linkDataHolder(target, path, game);
    return (source) => {
      const holder = find(source);
      return holder instanceof Failure
        ? holder
        : editData(holder, path, game, (edit, data) => edit.remove(data));
    };
  },

  'data.modify'({ target, path, operation, source: from }, game) {
    const find = linkLoadingHolder(target, path, game);
    const valuesFor = linkValues(from, game);
    return (source) => {
      const values = valuesFor(source);
      if (values instanceof Failure) return values;
      const holder = find(source);
      if (holder instanceof Failure) return holder;
      let added = 0;
      for (const value of values) {
        const size = dataSizeOf(value);
        if (size.depth + path.steps.length >= MAX_TAG_DEPTH) return TOO_DEEP;
        if (operation.kind === 'merge' && value.type !== 'compound')
          return new Failure(`Only a compound can be merged, and this is a ${value.type}`);
        added += size.values;
      }
      return editData(holder, path, game, (edit, data) => apply(operation, values, edit, data), added);
    };
  },
};

export const dataConditions: ConditionLinkers = {
  data({ source: target, path }, game) {
    const read = linkDataReader(target, path, game);
    return (source) => {
      const found = read(source);
      return found instanceof Failure ? found : found.length;
    };
  },
};
