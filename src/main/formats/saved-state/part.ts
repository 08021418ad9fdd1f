import { tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { Documents } from '../../engine/world/documents.ts';
import type { Game } from '../../game/game.ts';
import type { SavedFiles, TagChanges } from './saved-files.ts';

type Entries = Iterable<readonly [key: string, value: Tag]>;

/** One part of the state that a world saves. */
export interface SavedPart {
  /** As the user is told of it. */
  readonly name: string;
  /** It changes as time passes, which alone is no reason to rewrite a file. */
  readonly followsTime?: boolean;
  load?(files: SavedFiles, game: Game): void;
  /** The part as it stands, in pieces. They are only ever compared, to learn which have changed since the import. */
  entries(game: Game): Entries;
  /** Writes the entries that have changed. `before` holds the entries as they were. */
  save(files: SavedFiles, game: Game, changed: readonly string[], before: Compound): void;
}

export function entriesOf(documents: Documents): Entries {
  return documents.keys().map((key) => [key, documents.root(key) as Tag]);
}

export function changesOf(documents: Documents, keys: readonly string[]): TagChanges {
  return Object.fromEntries(keys.map((key) => [key, documents.root(key)]));
}

export function compoundsIn(parent: Compound | undefined): [key: string, value: Compound][] {
  return [...(parent ?? [])].flatMap(([key, { type, value }]) => (type === 'compound' ? [[key, value]] : []));
}

export function flag(on: boolean): Tag {
  return tag.byte(Number(on));
}

export function long(value: number): Tag {
  return tag.long(BigInt(Math.trunc(value)));
}

/** An entry that is a few plain values. */
export function summary(...values: unknown[]): Tag {
  return tag.string(values.join(' '));
}
