// A world's saved state, in and out. Export compares the state with a snapshot from the import, and writes only what differs.
import { EMPTY_COMPOUND, getCompound, tag, tagsEqual, type Compound } from '#shared/nbt/tag.ts';
import type { Game } from '../../game/game.ts';
import { VERSION } from '../versions.ts';
import { borders, forcedChunks } from './dimensions.ts';
import { bossbars, commandStorage, randomSequences, stopwatches } from './documents.ts';
import { packList } from './pack-list.ts';
import { entriesOf, type SavedPart } from './part.ts';
import type { SavedFiles } from './saved-files.ts';
import { displaySlots, objectives, scores, teams } from './scoreboard.ts';
import { gameRules, modes, spawn, worldName } from './settings.ts';
import { clocks, gameTime, scheduledFunctions, weather } from './time.ts';

/** Snapshots are stored by these keys. Rules come before the clocks that obey them, and time before what is due in it. */
const PARTS: Readonly<Record<string, SavedPart>> = {
  packList,
  gameRules,
  worldName,
  modes,
  spawn,
  gameTime,
  clocks,
  weather,
  scheduledFunctions,
  stopwatches,
  objectives,
  scores,
  teams,
  displaySlots,
  commandStorage,
  bossbars,
  randomSequences,
  forcedChunks,
  borders,
};

/** What the parts that follow time are worked out from. It changes only when a command sets one. */
const SETTINGS = 'settings';

export function loadSavedState(files: SavedFiles, game: Game): void {
  // Of an older world, only these are kept as 1.13 keeps them.
  const parts = game.version < VERSION.firstNamedRelease ? [gameRules, modes, spawn] : Object.values(PARTS);
  for (const part of parts) part.load?.(files, game);
}

export function snapshotOf(game: Game): Compound {
  const parts = Object.entries(PARTS).map(([key, part]) => [key, part.entries(game)] as const);
  return new Map(
    [...parts, [SETTINGS, entriesOf(game.settings)] as const].map(([key, entries]) => [
      key,
      tag.compound(new Map(entries)),
    ]),
  );
}

/**
 * The snapshot of an import into a project that already had state of its own, which is not in the world's files.
 * What it had, and the import left alone, is kept out, so that it counts as changed.
 */
export function withoutOwnState(after: Compound, before: Compound, blank: Compound): Compound {
  return new Map(
    [...after.keys()].map((part) => {
      const [now = EMPTY_COMPOUND, own, usual] = [after, before, blank].map((each) =>
        getCompound(each, part),
      );
      const entries = [...now].flatMap(([key, value]) => {
        const imported = tagsEqual(value, own?.get(key)) ? usual?.get(key) : value;
        return imported ? [[key, imported] as const] : [];
      });
      return [part, tag.compound(new Map(entries))];
    }),
  );
}

export interface StateChanges {
  /** What has changed, in words. */
  readonly names: readonly string[];
  save(files: SavedFiles): void;
}

export function changesSince(snapshot: Compound, game: Game): StateChanges {
  const now = snapshotOf(game);
  const changedIn = (key: string): string[] => changedKeys(getCompound(snapshot, key), getCompound(now, key));
  const parts = Object.entries(PARTS)
    .map(([key, part]) => ({ key, part, changed: changedIn(key) }))
    .filter(({ changed }) => changed.length > 0);
  // Letting redstone run is no reason to rewrite level.dat. A pack may well depend on the time.
  const timeMatters =
    parts.some(({ part }) => !part.followsTime) ||
    changedIn(SETTINGS).length > 0 ||
    game.packs.installed.list().some(({ enabled }) => enabled);
  const due = timeMatters ? parts : [];
  return {
    names: [...new Set(due.map(({ part }) => part.name))],
    save(files) {
      for (const { key, part, changed } of due)
        part.save(files, game, changed, getCompound(snapshot, key) ?? EMPTY_COMPOUND);
    },
  };
}

function changedKeys(before = EMPTY_COMPOUND, now = EMPTY_COMPOUND): string[] {
  const removed = [...before.keys()].filter((key) => !now.has(key));
  return [
    ...removed,
    ...[...now].filter(([key, value]) => !tagsEqual(value, before.get(key))).map(([key]) => key),
  ];
}
