import { stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { SavedWorld } from '#shared/api/app.ts';
import { realPath } from '../formats/safe-paths.ts';
import type { Folders } from '../project/folders.ts';
import { listFolder } from './browse.ts';
import { savesFolders } from './launchers.ts';

/** Each one's level.dat is read while the windows wait. */
const MAX_SAVED_WORLDS = 200;

interface Found {
  readonly path: string;
  readonly instance: string | null;
  readonly savedAt: number;
}

/** Those of every launcher, the most recently played first. */
export async function savedWorlds(folders: Folders): Promise<SavedWorld[]> {
  // Players link their instances to one saves folder, so a world may be found many times.
  const found = new Map<string, Found>();
  for (const { path: saves, instance } of await savesFolders(folders)) {
    const listing = await listFolder(saves).catch(() => undefined);
    for (const { path } of listing?.entries ?? []) {
      const level = await stat(join(path, 'level.dat')).catch(() => undefined);
      const real = realPath(path);
      if (level && !found.has(real)) found.set(real, { path, instance, savedAt: level.mtimeMs });
    }
  }
  const latest = [...found.values()].sort((a, b) => b.savedAt - a.savedAt).slice(0, MAX_SAVED_WORLDS);
  const worlds = await Promise.all(latest.map(describeWorld));
  return worlds.sort((a, b) => (b.lastPlayed ?? 0) - (a.lastPlayed ?? 0));
}

async function describeWorld({ path, instance }: Found): Promise<SavedWorld> {
  // The NBT library compiles itself as it loads, which a start without the welcome screen is spared.
  const { summarizeWorld } = await import('../formats/worlds/level-dat.ts');
  // If its level.dat cannot be read, opening it will say what is wrong.
  const summary = summarizeWorld(path);
  return {
    path,
    instance,
    name: summary?.name ?? basename(path),
    gameVersion: summary?.gameVersion ?? null,
    lastPlayed: summary?.lastPlayed ?? null,
  };
}
