// What the welcome screen and the in-page folder browser show of the disk.
import { existsSync, type Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FolderListing, SavedWorld } from '#shared/api/app.ts';
import { UserError } from '#shared/errors.ts';

type Entry = FolderListing['entries'][number];

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such folder',
  ENOTDIR: 'it is not a folder',
  EACCES: 'you may not read it',
};

const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** Folders come first, and hidden files are left out. The game's own folder is not taken for hidden. */
export async function listFolder(path: string): Promise<FolderListing> {
  const found = await readdir(path, { withFileTypes: true }).catch((error) => {
    throw new UserError(`${path} cannot be listed: ${REASONS[error.code] ?? error.message}`);
  });
  const shown = found.filter(({ name }) => !name.startsWith('.') || name === '.minecraft');
  const entries = await Promise.all(shown.map(describe));
  entries.sort((a, b) => Number(a.kind === 'file') - Number(b.kind === 'file') || byName(a.name, b.name));
  return { path, parent: dirname(path) === path ? null : dirname(path), entries };
}

/** The most recently played come first. */
export async function savedWorlds(saves: string): Promise<SavedWorld[]> {
  const { entries } = await listFolder(saves);
  const worlds = await Promise.all(entries.filter(({ kind }) => kind === 'world').map(describeWorld));
  return worlds.sort((a, b) => (b.lastPlayed ?? 0) - (a.lastPlayed ?? 0));
}

async function describe(entry: Dirent): Promise<Entry> {
  const path = join(entry.parentPath, entry.name);
  const target = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry;
  if (!target.isDirectory()) return { name: entry.name, path, kind: 'file' };
  return { name: entry.name, path, kind: existsSync(join(path, 'level.dat')) ? 'world' : 'folder' };
}

async function describeWorld({ name, path }: Entry): Promise<SavedWorld> {
  // The NBT library compiles itself as it loads, which a start without the welcome screen is spared.
  const { summarizeWorld } = await import('../formats/worlds/level-dat.ts');
  // If its level.dat cannot be read, opening it will say what is wrong.
  const summary = summarizeWorld(path);
  return {
    path,
    name: summary?.name ?? name,
    gameVersion: summary?.gameVersion ?? null,
    lastPlayed: summary?.lastPlayed ?? null,
  };
}
