// Bukkit and the servers built on it keep the Nether and the End beside `world`, in `world_nether` and `world_the_end`.
// A project holds their files among the world's own, under `BESIDE` and the folder's suffix.

const BESIDE = '.beside/';

const DIMENSION_FOLDERS = {
  _nether: ['DIM-1/', 'dimensions/minecraft/the_nether/'],
  _the_end: ['DIM1/', 'dimensions/minecraft/the_end/'],
};

/** `filesOf` lists the folder whose name is the world's with a suffix. */
export function filesBeside<File extends { readonly path: string }>(
  name: string,
  own: readonly File[],
  filesOf: (suffix: string) => readonly File[],
  warnings: string[],
): File[] {
  return Object.entries(DIMENSION_FOLDERS).flatMap(([suffix, folders]) => {
    const holdsIt = ({ path }: File): boolean =>
      folders.some((folder) => path.startsWith(`${folder}region/r.`));
    const files = filesOf(suffix);
    if (!files.some(holdsIt)) return [];
    if (!own.some(holdsIt))
      return files.map((file) => ({ ...file, path: `${BESIDE}${suffix}/${file.path}` }));
    warnings.push(
      `${name}${suffix} lies beside it, but is not imported, since ${name} has that dimension itself.`,
    );
    return [];
  });
}

/** Which folder a project's file belongs in, by its suffix, and its path there. The world's own has no suffix. */
export function placeOf(path: string): [suffix: string, path: string] {
  if (!path.startsWith(BESIDE)) return ['', path];
  const end = path.indexOf('/', BESIDE.length);
  const suffix = path.slice(BESIDE.length, end);
  return Object.hasOwn(DIMENSION_FOLDERS, suffix) ? [suffix, path.slice(end + 1)] : ['', path];
}

export function suffixesIn(paths: readonly string[]): string[] {
  return [...new Set(paths.map((path) => placeOf(path)[0]))].filter(Boolean);
}
