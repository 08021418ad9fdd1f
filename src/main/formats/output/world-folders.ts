import { basename, extname } from 'node:path';
import { placeOf } from '../worlds/server-folders.ts';
import { isZipName, writeTree, type AddFile } from './output.ts';

/** The folders that a server's world takes beside its own. A zip holds them all. */
export function targetsBeside(target: string, suffixes: readonly string[]): string[] {
  return isZipName(target) ? [] : suffixes.map((suffix) => target + suffix);
}

/** Like `writeTree`, but a server's dimensions go back to folders of their own. None appears until all are written. */
export function writeWorldFolders(
  target: string,
  suffixes: readonly string[],
  fill: (add: AddFile) => void,
): void {
  if (suffixes.length === 0) return writeTree(target, fill);
  const adders = new Map<string, AddFile>();
  const route: AddFile = (stored, parts) => {
    const [suffix, path] = placeOf(stored);
    adders.get(suffix)?.(path, parts);
  };
  if (isZipName(target)) {
    const name = basename(target, extname(target));
    return writeTree(target, (add) => {
      for (const suffix of ['', ...suffixes])
        adders.set(suffix, (path, parts) => add(`${name}${suffix}/${path}`, parts));
      fill(route);
    });
  }
  const open = ([suffix, ...others]: readonly string[]): void =>
    writeTree(target + suffix, (add) => {
      adders.set(suffix, add);
      if (others.length > 0) open(others);
      else fill(route);
    });
  open(['', ...suffixes]);
}
