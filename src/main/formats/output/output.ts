// An export is written under a temporary name and renamed when whole, so its target never holds half of one.
import { randomBytes } from 'node:crypto';
import { closeSync, fsyncSync, lstatSync, mkdirSync, openSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { UserError } from '#shared/errors.ts';
import { removeIfPossible, renameWhenFree } from '../../store/renaming.ts';
import { isSafePath } from '../safe-paths.ts';
import { refuseOpenWorld } from '../worlds/session-lock.ts';

/** Without Zip64, a zip's offsets take 32 bits and its count 16. */
const [MAX_ZIP_BYTES, MAX_ZIP_ENTRIES] = [2 ** 32 - 2 ** 26, 65_535];
/** As much of a target's name as is sure to leave room for the rest of a temporary one. */
const NAME_LENGTH = 60;
const ALREADY_COMPRESSED = /\.(mcc|dat|nbt|png|zip)$/;

/** Adds a file to a folder or a zip. */
export type AddFile = (path: string, parts: Iterable<Uint8Array>) => void;

export function writeOneFile(target: string, bytes: Uint8Array): void {
  writeInParts(target, (write) => write(bytes));
}

/** For a file too long to hold in memory. */
export function writeInParts(target: string, fill: (write: (bytes: Uint8Array) => void) => void): void {
  replace(target, (temporary) => writeDurably(temporary, fill));
}

/** A folder, or a zip if the target is named as one. */
export function writeTree(target: string, fill: (add: AddFile) => void): void {
  const checked = (add: AddFile): void =>
    fill((path, parts) => {
      if (!isSafePath(path))
        throw new UserError(`the project holds a file whose name, "${path}", points outside it`);
      add(path, parts);
    });
  replace(target, (temporary) => (isZipName(target) ? writeZip : writeFolder)(temporary, checked));
}

/** For a caller who can tell early how many files there will be at least. */
export function checkFileCount(target: string, files: number): void {
  if (files > MAX_ZIP_ENTRIES && isZipName(target)) throw tooLargeForZip();
}

export function isZipName(target: string): boolean {
  return /\.zip$/i.test(target);
}

function tooLargeForZip(): UserError {
  return new UserError('it is too large for a zip. Export it as a folder.');
}

function writeFolder(folder: string, fill: (add: AddFile) => void): void {
  mkdirSync(folder);
  fill((path, parts) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeDurably(join(folder, path), (write) => {
      for (const part of parts) write(part);
    });
  });
}

function writeZip(file: string, fill: (add: AddFile) => void): void {
  writeDurably(file, (write) => {
    let [written, entries] = [0, 0];
    const zip = new Zip((error, bytes) => {
      if (error) throw error;
      if ((written += bytes.length) > MAX_ZIP_BYTES || entries > MAX_ZIP_ENTRIES) throw tooLargeForZip();
      write(bytes);
    });
    fill((path, parts) => {
      const entry = ALREADY_COMPRESSED.test(path)
        ? new ZipPassThrough(path)
        : new ZipDeflate(path, { level: 3 });
      entries++;
      zip.add(entry);
      for (const part of parts) entry.push(part);
      entry.push(new Uint8Array(), true);
    });
    zip.end();
  });
}

function writeDurably(path: string, fill: (write: (bytes: Uint8Array) => void) => void): void {
  const descriptor = openSync(path, 'wx');
  try {
    fill((bytes) => writeFileSync(descriptor, bytes));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function replace(target: string, write: (temporary: string) => void): void {
  const [folder, start] = [dirname(target), basename(target).slice(0, NAME_LENGTH)];
  const [prefix, mark] = [`.${start}.`, randomBytes(4).toString('hex')];
  const temporary = join(folder, `${prefix}${mark}.partial`);
  mkdirSync(folder, { recursive: true });
  // What a killed export left would show in the game's list of worlds.
  for (const name of readdirSync(folder)) {
    const isLeftOver = name.startsWith(prefix) && /^[\da-f]{8}\.partial$/.test(name.slice(prefix.length));
    if (isLeftOver && basename(target).length <= NAME_LENGTH) removeIfPossible(join(folder, name));
  }
  try {
    write(temporary);
    const existing = lstatSync(target, { throwIfNoEntry: false });
    if (existing && (existing.isDirectory() || lstatSync(temporary).isDirectory()))
      exchange(temporary, target, join(folder, `${start} (old ${mark})`));
    else renameWhenFree(temporary, target);
  } finally {
    removeIfPossible(temporary);
  }
}

/** A folder cannot be renamed over another, so the old one steps `aside`: a kill leaves it there, whole and in sight. */
function exchange(fresh: string, old: string, aside: string): void {
  // The game may have opened it while the export was written.
  refuseOpenWorld(old);
  renameWhenFree(old, aside);
  try {
    renameWhenFree(fresh, old);
  } catch (error) {
    renameWhenFree(aside, old);
    throw error;
  }
  try {
    // Under the temporary name it is removed out of sight.
    renameWhenFree(aside, fresh);
  } catch {
    // The export is whole all the same, and so is the old folder beside it.
  }
}
