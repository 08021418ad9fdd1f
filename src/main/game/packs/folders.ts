// Where a pack keeps each kind of resource. Kinds go by their present names, whatever the version.

/** Any folder under `data/NAMESPACE` is a kind: `predicate`, `loot_table`, `worldgen/biome`, `tags/block`… */
export type ResourceKind = string;

const SINGULAR_FROM = 3953;

const PLURAL_BEFORE = new Set([
  'advancement',
  'function',
  'item_modifier',
  'loot_table',
  'predicate',
  'recipe',
  'structure',
  'test',
  'tags/block',
  'tags/entity_type',
  'tags/fluid',
  'tags/function',
  'tags/game_event',
  'tags/item',
]);

const EXTENSIONS: Readonly<Record<ResourceKind, string | undefined>> = {
  function: '.mcfunction',
  test: '.mcfunction',
  structure: '.nbt',
};

export function folderOf(kind: ResourceKind, dataVersion: number): string {
  return dataVersion < SINGULAR_FROM && PLURAL_BEFORE.has(kind) ? `${kind}s` : kind;
}

export function extensionOf(kind: ResourceKind): string {
  return EXTENSIONS[kind] ?? '.json';
}

/** The folders that another version would read and this one does not, each with the one that it reads. */
export function misspelledFolders(dataVersion: number): Map<string, string> {
  const other = dataVersion < SINGULAR_FROM ? SINGULAR_FROM : 0;
  return new Map([...PLURAL_BEFORE].map((kind) => [folderOf(kind, other), folderOf(kind, dataVersion)]));
}

export function kindOfFolder(folder: string, dataVersion: number): ResourceKind {
  return [...PLURAL_BEFORE].find((kind) => folderOf(kind, dataVersion) === folder) ?? folder;
}
