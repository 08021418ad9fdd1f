import { globSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import { inMebibytes } from '../../../formats/limits.ts';
import { listZipInMemory } from '../../../formats/zip.ts';

const MAX_ARCHIVE_BYTES = 2 ** 30;
/** Of the files taken from one pack at once, unpacked. */
const MAX_ASSET_BYTES = 2 ** 27;
/** Zipping a pack's folder, and not its contents, puts everything one folder down. */
const ASSET = /^(?:[^/]+\/)??assets\/(.+)$/;

/** Reads the wanted files. Their names begin with their namespace: `minecraft/models/block/stone.json`. */
export type ResourcePack = (wanted: (name: string) => boolean) => Map<string, Uint8Array>;

/** `path` is a zip file, a jar, a folder, or the `pack.mcmeta` in one. */
export function openPack(path: string): ResourcePack {
  if (basename(path) === 'pack.mcmeta') return openPack(dirname(path));
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError('there is no such file or folder');
  if (stats.isDirectory()) return folderPack(join(path, 'assets'));
  if (!stats.isFile()) throw new UserError('it is neither a file nor a folder');
  if (stats.size > MAX_ARCHIVE_BYTES)
    throw new UserError(`it is larger than ${inMebibytes(MAX_ARCHIVE_BYTES)}`);
  return archivePack(readFileSync(path));
}

function folderPack(assets: string): ResourcePack {
  const names = globSync('**/*.{json,png}', { cwd: assets }).map((name) => name.replaceAll(sep, '/'));
  return (wanted) => {
    const spend = budget();
    const files = new Map<string, Uint8Array>();
    for (const name of names.filter(wanted)) {
      const stats = statSync(join(assets, name), { throwIfNoEntry: false });
      if (stats?.isFile() && spend(stats.size))
        files.set(name, new Uint8Array(readFileSync(join(assets, name))));
    }
    return files;
  };
}

function archivePack(archive: Buffer): ResourcePack {
  const entries = catchingRefusal(() => listZipInMemory(archive, { verify: false }));
  if (!entries) throw new UserError('it is not a sound zip file');
  return (wanted) => {
    const spend = budget();
    const files = new Map<string, Uint8Array>();
    for (const entry of entries) {
      const name = ASSET.exec(entry.name)?.[1];
      if (name && wanted(name) && spend(entry.size)) files.set(name, new Uint8Array(entry.read()));
    }
    return files;
  };
}

function budget(): (bytes: number) => true {
  let left = MAX_ASSET_BYTES;
  return (bytes) => {
    if ((left -= bytes) < 0) throw new UserError(`its blocks take more than ${inMebibytes(MAX_ASSET_BYTES)}`);
    return true;
  };
}
