// The data packs in an imported world's `datapacks` folder.
import { getCompound, getList, type Compound } from '#shared/nbt/tag.ts';
import { METADATA_FILE } from '../../game/packs/resources.ts';
import type { SourceFiles } from '../../store/source-files.ts';
import { contentsOf, type PackContents } from '../datapack/read-pack.ts';
import { withContext } from '../faults.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { listZipInMemory } from '../zip.ts';

export const PACKS_FOLDER = 'datapacks/';
const PACK = /^datapacks\/(?!\.)([^/]+\.zip$|[^/]+(?=\/pack\.mcmeta$))/i;

export interface WorldPack {
  readonly name: string;
  readonly enabled: boolean;
}

/** In load order. As in the game, a pack that `level.dat` does not mention is enabled, after the others. */
export function worldPacks(source: SourceFiles, level: Compound | undefined): WorldPack[] {
  const present = new Set(source.paths().flatMap((path) => PACK.exec(path)?.[1] ?? []));
  const [enabled, disabled] = ['Enabled', 'Disabled'].map((list) =>
    listedPacks(level, list)
      .flatMap((id) => /^file\/(.*)/s.exec(id)?.[1] ?? [])
      .filter((name) => present.has(name)),
  );
  return [...new Set([...enabled, ...[...present].sort()])].map((name) => ({
    name,
    enabled: enabled.includes(name) || !disabled.includes(name),
  }));
}

/** Such as `vanilla` and `file/NAME`. */
export function listedPacks(level: Compound | undefined, list: string): string[] {
  return getList(getCompound(level, 'DataPacks'), list).flatMap((id) =>
    id.type === 'string' ? id.value : [],
  );
}

export function readWorldPack(source: SourceFiles, name: string): PackContents {
  const path = PACKS_FOLDER + name;
  return withContext(`The data pack ${name} does not load`, () => {
    if (!source.has(`${path}/${METADATA_FILE}`))
      return contentsOf(name, listZipInMemory(source.read(path, 0, MAX_FILE_BYTES)));
    const entries = source
      .paths()
      .filter((each) => each.startsWith(`${path}/`))
      .map((each) => ({
        name: each.slice(path.length + 1),
        size: source.size(each),
        read: () => source.read(each),
      }));
    return contentsOf(name, entries);
  });
}
