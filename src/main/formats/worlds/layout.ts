// Where a world keeps each dimension's regions.
import { chunkKey, type ChunkPos } from '#shared/geometry.ts';
import { LruCache } from '#shared/lru-cache.ts';
import { OVERWORLD } from '#shared/project.ts';
import { parseRegionName, RegionFile, regionName, type Files } from '../anvil/region.ts';
import { VERSION } from '../versions.ts';
import { placeOf } from './server-folders.ts';

export type Layer = 'region' | 'entities' | 'poi';

const OLD_FOLDERS = new Map([
  [OVERWORLD, ''],
  ['minecraft:the_nether', 'DIM-1/'],
  ['minecraft:the_end', 'DIM1/'],
]);
const REGION_PATH = /^((?:[^/]+\/)*?)(region|entities|poi)\/([^/]+)$/;
const ANY_REGION = /(^|\/)r\.-?\d+\.-?\d+\.(mca|linear)$/;
const OPEN_REGIONS = 64;

export class WorldLayout {
  /** Folders that hold regions, but are no dimension's in any known layout. */
  readonly unknownFolders = new Set<string>();
  private readonly files: Files;
  private readonly dataVersion: number;
  /** Ending in a slash, or empty for the world's own folder. */
  private readonly folders = new Map<string, string>();
  /** For each folder of regions, their paths by `chunkKey` of their coordinates. */
  private readonly regions = new Map<string, Map<number, { path: string; at: ChunkPos }>>();
  private readonly open = new LruCache<string, RegionFile>(OPEN_REGIONS);

  constructor(files: Files, paths: readonly string[], dataVersion: number) {
    this.files = files;
    this.dataVersion = dataVersion;
    for (const path of paths) {
      const [, folder, layer, name] = REGION_PATH.exec(path) ?? [];
      const at = name ? parseRegionName(name) : undefined;
      const id = at && dimensionIn(placeOf(folder)[1]);
      if (!id && ANY_REGION.test(path)) this.unknownFolders.add(path.replace(/[^/]*$/, '') || './');
      if (!at || !id) continue;
      // An upgraded world can hold a dimension twice, and the game reads the one in its version's place.
      if (!this.folders.has(id) || folder === this.usualFolder(id)) this.folders.set(id, folder);
      const regions = this.regions.get(folder + layer) ?? new Map();
      this.regions.set(folder + layer, regions.set(chunkKey(...at), { path, at }));
    }
  }

  /** Those that have regions. */
  dimensions(): string[] {
    return [...this.folders.keys()];
  }

  regionPath(dimension: string, layer: Layer, rx: number, rz: number): string {
    const folder = this.folderOf(dimension) + layer;
    return this.regions.get(folder)?.get(chunkKey(rx, rz))?.path ?? `${folder}/${regionName(rx, rz)}`;
  }

  *regionsOf(dimension: string, layer: Layer): Generator<RegionFile> {
    for (const { path, at } of this.regions.get(this.folderOf(dimension) + layer)?.values() ?? []) {
      yield this.openRegion(path, at);
    }
  }

  /** The region that a chunk would be in. */
  regionAt(dimension: string, layer: Layer, cx: number, cz: number): RegionFile | undefined {
    const found = this.regions.get(this.folderOf(dimension) + layer)?.get(chunkKey(cx >> 5, cz >> 5));
    return found && this.openRegion(found.path, found.at);
  }

  /** Ending in a slash, or empty for the world's own folder. */
  folderOf(dimension: string): string {
    return this.folders.get(dimension) ?? this.usualFolder(dimension);
  }

  private usualFolder(dimension: string): string {
    const old = this.dataVersion < VERSION.dimensionFolders ? OLD_FOLDERS.get(dimension) : undefined;
    return old ?? `dimensions/${dimension.replace(':', '/')}/`;
  }

  private openRegion(path: string, at: ChunkPos): RegionFile {
    return this.open.getOrCreate(path, () => new RegionFile(this.files, path, at));
  }
}

/** Mods before 1.16 numbered their dimensions: `DIM7` becomes `legacy:dim7`. */
function dimensionIn(folder: string): string | undefined {
  const named = /^dimensions\/([a-z0-9_.-]+)\/([a-z0-9_./-]+)\/$/.exec(folder);
  if (named) return `${named[1]}:${named[2]}`;
  const numbered = /^(DIM[\w-]+)\/$/.exec(folder);
  return (
    [...OLD_FOLDERS].find(([, old]) => old === folder)?.[0] ??
    (numbered ? `legacy:${numbered[1].toLowerCase()}` : undefined)
  );
}
