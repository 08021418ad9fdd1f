import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, extname, join, resolve } from 'node:path';

const EXTENSION = '.tickstone';
/** File systems stop at 255 bytes, and suffixes are added to a project's name. */
const MAX_NAME_BYTES = 200;

/** A path as someone typed it, where no shell has seen to `~`. */
export function expandPath(typed: string, from = process.cwd()): string {
  return resolve(from, typed.replace(/^~(?=$|[\\/])/, homedir));
}

/** Whether to open this, or to import it. */
export function isProject(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  return extname(path).toLowerCase() === EXTENSION || isDatabase(path);
}

function isDatabase(path: string): boolean {
  const start = Buffer.alloc(6);
  const file = openSync(path, 'r');
  try {
    readSync(file, start);
  } finally {
    closeSync(file);
  }
  return start.toString('latin1') === 'SQLite';
}

/** A file's name, without its extension. */
export function stemOf(path: string): string {
  return basename(path, extname(path));
}

export function nameForImport(source: string): string {
  if (/^(level\.dat|pack\.mcmeta)$/i.test(basename(source))) return basename(dirname(source));
  return statSync(source).isDirectory() ? basename(source) : stemOf(source);
}

/** A path in `folder` that is as near to `name` as every system allows, and is neither there nor `taken`. */
export function freePath(folder: string, name: string, taken: ReadonlySet<string>): string {
  const letters = [...name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ').replace(/^[\s.]+|[\s.]+$/g, '')];
  while (Buffer.byteLength(letters.join('')) > MAX_NAME_BYTES) letters.pop();
  const stem = letters.join('').replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_') || 'Untitled';
  for (let copy = 1; ; copy++) {
    const path = join(folder, (copy === 1 ? stem : `${stem} ${copy}`) + EXTENSION);
    if (!existsSync(path) && !taken.has(path)) return path;
  }
}
