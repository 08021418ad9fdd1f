// What the in-page folder browser shows of the disk.
import { existsSync, type Dirent } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FolderListing } from '#shared/api/app.ts';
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

async function describe(entry: Dirent): Promise<Entry> {
  const path = join(entry.parentPath, entry.name);
  const target = entry.isSymbolicLink() ? await stat(path).catch(() => entry) : entry;
  if (!target.isDirectory()) return { name: entry.name, path, kind: 'file' };
  return { name: entry.name, path, kind: existsSync(join(path, 'level.dat')) ? 'world' : 'folder' };
}
