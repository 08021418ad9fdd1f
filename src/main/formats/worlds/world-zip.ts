import { fstatSync } from 'node:fs';
import { UserError } from '#shared/errors.ts';
import { parseRegionName } from '../anvil/region.ts';
import { bedrockFault, someOf } from '../faults.ts';
import { inMebibytes, MAX_FILE_BYTES, MAX_ZIP_RATIO } from '../limits.ts';
import { isSafePath } from '../safe-paths.ts';
import { listZip } from '../zip.ts';
import { filesBeside, suffixesIn } from './server-folders.ts';
import { fileInMemory, NOT_COPIED, REGION_FILE, type WorldFile } from './world-file.ts';

const DIMENSION_FOLDERS = /(^|\/)((DIM[\w-]+|dimensions\/.+)\/)?(region|entities)\/[^/]+$/i;

/** The world nearest the top of a zip, at whatever depth that is. */
export function filesInZip(descriptor: number, warnings: string[]): WorldFile[] {
  const all = listZip(descriptor).map((entry) => ({ ...entry, name: entry.name.replace(/^(\.\/)+/, '') }));
  const unsafe = all.filter(({ name }) => !isSafePath(name)).map(({ name }) => name);
  if (unsafe.length > 0)
    warnings.push(`These entries point outside the zip, and are left out: ${someOf(unsafe)}`);
  const entries = all.filter(
    ({ name }) => isSafePath(name) && !name.startsWith('__MACOSX/') && !NOT_COPIED.test(name),
  );

  const [root, ...others] = rootsOf(entries.map(({ name }) => name));
  const name = root.slice(0, -1);
  const filesUnder = (folder: string): WorldFile[] => {
    const inside = new Map(
      entries.filter((entry) => entry.name.startsWith(folder)).map((entry) => [entry.name, entry]),
    );
    return [...inside.values()]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map((entry) => fileInMemory(entry.name.slice(folder.length), entry.size, entry.read));
  };
  const own = filesUnder(root);
  const files = [
    ...own,
    ...(name ? filesBeside(name, own, (suffix) => filesUnder(`${name}${suffix}/`), warnings) : []),
  ];
  const paths = files.map(({ path }) => path);
  const taken = [root, ...suffixesIn(paths).map((suffix) => `${name}${suffix}/`)];
  const apart = others.filter((other) => !taken.some((folder) => other.startsWith(folder)));
  if (apart.length > 0)
    warnings.push(`The zip holds several worlds. ${root} is imported, and not: ${someOf(apart)}`);

  if (paths.includes('db/CURRENT')) throw bedrockFault('world');
  const total = files.reduce((sum, { size }) => sum + size, 0);
  if (total > Math.max(MAX_FILE_BYTES, MAX_ZIP_RATIO * fstatSync(descriptor).size)) {
    throw new UserError(
      `it is too large: it unpacks to ${inMebibytes(total)}, over the limit of ${MAX_ZIP_RATIO} times its own size`,
    );
  }
  const loose = !paths.includes('level.dat') && paths.some(parseRegionName);
  return loose ? files.map((file) => ({ ...file, path: `region/${file.path}` })) : files;
}

/** The nearest to the top comes first. */
function rootsOf(names: readonly string[]): string[] {
  const foldersOf = (pattern: RegExp, tail = pattern): string[] => [
    ...new Set(names.filter((name) => pattern.test(name)).map((name) => name.replace(tail, '$1'))),
  ];
  const found = [
    foldersOf(/(^|\/)level\.dat$/),
    foldersOf(REGION_FILE, DIMENSION_FOLDERS),
    foldersOf(/(^|\/)r\.-?\d+\.-?\d+\.mca$/),
  ];
  const roots = found.find((folders) => folders.length > 0);
  if (!roots)
    throw new UserError('it is a zip with no Minecraft world in it: it has no level.dat and no region files');
  return roots.sort((a, b) => a.split('/').length - b.split('/').length || (a < b ? -1 : 1));
}
