import { zipSync } from 'fflate';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import type { InstalledPacks } from '../../game/packs/installed-packs.ts';
import { METADATA_FILE } from '../../game/packs/resources.ts';
import { digestOf } from '../../store/attachments.ts';
import type { ProjectFile } from '../../store/project-file.ts';
import { isSafePath } from '../safe-paths.ts';
import { PACKS_FOLDER, readWorldPack } from './world-packs.ts';

/** By path in the world. Undefined leaves out a file that was imported. */
export type FileChanges = Map<string, Uint8Array | undefined>;

/** How a world's `datapacks` folder must change to hold the project's packs. A zip that differs at all is packed afresh. */
export function packFileChanges(
  installed: InstalledPacks,
  { source, attachments }: ProjectFile,
): FileChanges {
  const changes: FileChanges = new Map();
  for (const { name } of installed.list()) {
    const imported = catchingRefusal(() => readWorldPack(source, name).files);
    const files = installed.filesOf(name);
    const sound = [...files.values()]
      .filter(({ fault }) => !fault)
      .sort((a, b) => (a.path < b.path ? -1 : 1));
    const removed = [...(imported?.keys() ?? [])].filter((path) => !files.has(path));
    const written = sound.filter(({ path, digest }) => {
      const original = imported?.get(path);
      return !(original instanceof Uint8Array) || digestOf(original) !== digest;
    });
    if (removed.length + written.length === 0) continue;

    const place = PACKS_FOLDER + name;
    const unsafe = sound.find(({ path }) => !isSafePath(path));
    if (unsafe) throw new UserError(`the pack ${name} has a file with the unsafe name ${unsafe.path}`);
    if (/\.zip$/i.test(name) && !source.has(`${place}/${METADATA_FILE}`)) {
      changes.set(
        place,
        zipSync(Object.fromEntries(sound.map(({ path, digest }) => [path, attachments.read(digest)]))),
      );
    } else {
      for (const path of removed) changes.set(`${place}/${path}`, undefined);
      for (const { path, digest } of written) changes.set(`${place}/${path}`, attachments.read(digest));
    }
  }
  return changes;
}
