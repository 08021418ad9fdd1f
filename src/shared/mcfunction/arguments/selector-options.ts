import type { Reader } from '../reader.ts';
import { readId, readKnownId } from './ids.ts';
import { nbtCompound } from './nbt.ts';
import { boolean, entityTag, team } from './primitives.ts';
import { floatRange, intRange, type NumberRange, readAngleRange } from './range.ts';
import {
  type AdvancementTest,
  GAME_MODES,
  type Selector,
  type SelectorFilter,
  SORTS,
} from './selector-types.ts';

/** A selector while it is read. */
export type SelectorDraft = { -readonly [Key in keyof Selector]: Selector[Key] } & {
  filters: SelectorFilter[];
};

interface Option {
  /** Whether it takes `!`, and so may be repeated. */
  readonly negatable?: true;
  /** Whether it may still follow, plain, after a `!` of its kind. */
  readonly mixes?: true;
  /** Gives false if the option may not be used again. */
  readonly read: (reader: Reader, draft: SelectorDraft, negated: boolean) => boolean;
}

function once(read: (reader: Reader, draft: SelectorDraft) => void): Option {
  return {
    read(reader, draft) {
      read(reader, draft);
      return false;
    },
  };
}

function filterOnce(read: (reader: Reader, draft: SelectorDraft) => SelectorFilter): Option {
  return once((reader, draft) => draft.filters.push(read(reader, draft)));
}

function repeatable(read: (reader: Reader, negated: boolean) => SelectorFilter): Option {
  return {
    negatable: true,
    mixes: true,
    read(reader, draft, negated) {
      draft.filters.push(read(reader, negated));
      return true;
    },
  };
}

function placing(key: 'x' | 'y' | 'z' | 'dx' | 'dy' | 'dz'): Option {
  return once((reader, draft) => {
    draft[key] = reader.double();
    draft.currentDimension = true;
  });
}

function readNotNegative(reader: Reader, type: typeof intRange, what: string): NumberRange {
  const start = reader.cursor;
  const range = type.read(reader);
  if (range.max < 0 || (range.min < 0 && range.min > -Infinity))
    throw reader.error('out-of-range', `${what} cannot be negative`, start);
  return range;
}

/** `{key=value,…}`, in which the game lets the commas be left out. */
function readMap<T>(
  reader: Reader,
  readKey: (reader: Reader) => string,
  readValue: (reader: Reader) => T,
): Map<string, T> {
  const entries = new Map<string, T>();
  reader.expect('{');
  reader.skipSpace();
  while (!reader.accept('}')) {
    reader.skipSpace();
    const key = readKey(reader);
    if (reader.atEnd && !key) throw reader.expected('"}"');
    reader.expectSpaced('=');
    entries.set(key, readValue(reader));
    reader.skipSpace();
    reader.accept(',');
  }
  return entries;
}

function readObjective(reader: Reader): string {
  reader.offer('objective');
  return reader.word();
}

function readIdOf(reader: Reader, names: 'advancement' | 'predicate'): string {
  reader.offer(names);
  return readId(reader);
}

function readAdvancementTest(reader: Reader): AdvancementTest {
  return reader.peek() === '{' ? readMap(reader, () => reader.word(), boolean.read) : reader.boolean();
}

export const SELECTOR_OPTIONS: ReadonlyMap<string, Option> = new Map(
  Object.entries<Option>({
    x: placing('x'),
    y: placing('y'),
    z: placing('z'),
    dx: placing('dx'),
    dy: placing('dy'),
    dz: placing('dz'),
    distance: once((reader, draft) => {
      draft.distance = readNotNegative(reader, floatRange, 'A distance');
      draft.currentDimension = true;
    }),
    limit: once((reader, draft) => {
      const start = reader.cursor;
      draft.limit = reader.integer();
      if (draft.limit < 1) throw reader.error('out-of-range', 'The limit must be at least 1', start);
    }),
    sort: once((reader, draft) => (draft.sort = reader.oneOf(SORTS, 'sort'))),
    level: filterOnce((reader, draft) => {
      draft.playersOnly = true;
      return { kind: 'level', range: readNotNegative(reader, intRange, 'A level') };
    }),
    x_rotation: filterOnce((reader) => ({ kind: 'x_rotation', range: readAngleRange(reader) })),
    y_rotation: filterOnce((reader) => ({ kind: 'y_rotation', range: readAngleRange(reader) })),
    scores: filterOnce((reader) => ({
      kind: 'scores',
      scores: readMap(reader, readObjective, intRange.read),
    })),
    advancements: filterOnce((reader, draft) => {
      const advancements = readMap(reader, () => readIdOf(reader, 'advancement'), readAdvancementTest);
      if (advancements.size > 0) draft.playersOnly = true;
      return { kind: 'advancements', advancements };
    }),
    tag: repeatable((reader, negated) => ({ kind: 'tag', negated, name: entityTag.read(reader) })),
    nbt: repeatable((reader, negated) => ({ kind: 'nbt', negated, pattern: nbtCompound.read(reader) })),
    predicate: repeatable((reader, negated) => ({
      kind: 'predicate',
      negated,
      id: readIdOf(reader, 'predicate'),
    })),
    team: {
      negatable: true,
      mixes: true,
      read(reader, draft, negated) {
        draft.filters.push({ kind: 'team', negated, name: team.read(reader) });
        return negated;
      },
    },
    name: {
      negatable: true,
      read(reader, draft, negated) {
        draft.filters.push({ kind: 'name', negated, name: reader.string() });
        return negated;
      },
    },
    gamemode: {
      negatable: true,
      read(reader, draft, negated) {
        draft.filters.push({ kind: 'gamemode', negated, mode: reader.oneOf(GAME_MODES, 'game mode') });
        draft.playersOnly = true;
        return negated;
      },
    },
    type: {
      negatable: true,
      read(reader, draft, negated) {
        reader.offer('entity_type_tag');
        const isTag = reader.has('entityTypeTags') && reader.acceptSpaced('#');
        const id = isTag ? readId(reader) : readKnownId(reader, 'entity_type');
        draft.filters.push({ kind: 'type', negated, type: { id, isTag } });
        if (!isTag && !negated && id === 'minecraft:player') draft.playersOnly = true;
        return negated || isTag;
      },
    },
  }),
);
