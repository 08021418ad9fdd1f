import { anyJson } from '#shared/packs/json.ts';
import { kindOfFolder, misspelledFolders } from './folders.ts';
import type { Packs } from './packs.ts';
import { PackProblem } from './problems.ts';
import type { Resources } from './resources.ts';
import type { Tags } from './tags.ts';

/** A resource's folder is its first, but for tags, and among those for the registries of world generation. */
const FOLDER = /^[^/]+\/(tags\/(?:worldgen\/)?[^/]+|[^/]+)\//;

/** What does not load from the enabled packs, apart from the lines of functions. */
export function packProblems(packs: Packs, functionTags: Tags = packs.tags('function')): PackProblem[] {
  const { resources } = packs;
  const misspelled = misspelledFolders(resources.dataVersion);
  const problems = [...resources.problems];
  const folders = new Set<string>();
  for (const [resource, stack] of resources.entries()) {
    const folder = FOLDER.exec(resource)?.[1] ?? '';
    folders.add(folder);
    if (misspelled.has(folder) || folder.startsWith('tags/')) continue;
    const [file] = stack.slice(-1);
    const read = file.fault || resource.endsWith('.json') ? resources.json(file, anyJson) : undefined;
    if (read instanceof PackProblem) problems.push(read);
  }
  for (const folder of [...folders].filter((each) => each.startsWith('tags/') && !misspelled.has(each))) {
    const kind = kindOfFolder(folder, resources.dataVersion);
    const tags = kind === 'tags/function' ? functionTags : packs.tags(kind.slice('tags/'.length));
    for (const id of resources.idsInPacks(kind)) tags.get(id);
    problems.push(...tags.problems);
  }
  return [...problems, ...unreadFolders(resources, misspelled)].sort((a, b) => (a.text < b.text ? -1 : 1));
}

/** A pack for several versions has both spellings. One with only the wrong one is for another version. */
function unreadFolders(resources: Resources, misspelled: ReadonlyMap<string, string>): PackProblem[] {
  const places = new Map<string, { pack: string; path: string; folder: string }>();
  for (const [resource, stack] of resources.entries()) {
    const [start, folder] = FOLDER.exec(resource) ?? ['', ''];
    for (const { pack } of stack) places.set(`${pack}/${start}`, { pack, path: `data/${start}`, folder });
  }
  return [...places].flatMap(([key, place]) => {
    const right = misspelled.get(place.folder);
    if (!right || places.has(`${key.slice(0, -place.folder.length - 1)}${right}/`)) return [];
    return new PackProblem(place, `This version of the game reads ${right}, and passes over ${place.folder}`);
  });
}
