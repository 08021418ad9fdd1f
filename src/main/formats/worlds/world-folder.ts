import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { UserError } from '#shared/errors.ts';
import { parseRegionName } from '../anvil/region.ts';
import { bedrockFault, someOf } from '../faults.ts';
import { isWithin } from '../safe-paths.ts';
import { layerOfRegion } from './lone-region.ts';
import { filesBeside } from './server-folders.ts';
import { fileOnDisk, NOT_COPIED, REGION_FILE, type WorldFile } from './world-file.ts';

/** Of a world, or of a folder that holds only regions. */
export function filesInFolder(folder: string, warnings: string[]): WorldFile[] {
  const names = readdirSync(folder);
  if (
    names.includes('db') &&
    names.some((name) => /^level(\.dat|name\.txt)$/.test(name)) &&
    !names.includes('region')
  ) {
    throw bedrockFault('world');
  }
  if (names.some((name) => /^(level\.dat|region|dimensions|DIM-?1)$/.test(name))) {
    const filesOf = (suffix: string): WorldFile[] =>
      statSync(resolve(folder) + suffix, { throwIfNoEntry: false })?.isDirectory()
        ? filesUnder(resolve(folder) + suffix, '').filter(({ path }) => !NOT_COPIED.test(path))
        : [];
    const files = filesOf('');
    if (files.some(({ path }) => path === 'level.dat' || REGION_FILE.test(path)))
      return [...files, ...filesBeside(basename(resolve(folder)), files, filesOf, warnings)];
  }
  const regions = names.filter(parseRegionName).sort();
  if (regions.length > 0) {
    const layer =
      regions
        .values()
        .map((name) => layerOfRegion(join(folder, name)))
        .find(Boolean) ?? 'region';
    const externals = names.filter((name) => name.endsWith('.mcc')).sort();
    return [...regions, ...externals].map((name) => fileOnDisk(`${layer}/${name}`, join(folder, name)));
  }

  const worlds = names.filter((name) => existsSync(join(folder, name, 'level.dat')));
  const advice = worlds.length > 0 ? ` Choose one of the worlds in it: ${someOf(worlds)}.` : '';
  throw new UserError(`it is not a Minecraft world: it has no level.dat and no region files.${advice}`);
}

/** Follows links, as servers use them for large folders, but never into a folder that it is already in. */
export function filesUnder(folder: string, prefix: string, ancestors: readonly string[] = []): WorldFile[] {
  if (ancestors.some((ancestor) => isWithin(folder, ancestor))) return [];
  return readdirSync(folder)
    .sort()
    .flatMap((name) => {
      const location = join(folder, name);
      const stats = statSync(location, { throwIfNoEntry: false });
      if (stats?.isDirectory()) return filesUnder(location, `${prefix}${name}/`, [...ancestors, folder]);
      return stats?.isFile() ? [fileOnDisk(prefix + name, location)] : [];
    });
}
