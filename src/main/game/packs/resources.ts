import { withNamespace } from '#shared/blocks/states.ts';
import type { JsonSchema } from '#shared/packs/json.ts';
import { admitsFormat, filtersOut, metadataSchema, type PackMetadata } from '#shared/packs/metadata.ts';
import { packFormatOf } from '#shared/packs/pack-formats.ts';
import { extensionOf, folderOf, type ResourceKind } from './folders.ts';
import type { PackStore } from './pack-store.ts';
import type { PackFile } from './pack-tables.ts';
import { PackProblem, readJson } from './problems.ts';

export const METADATA_FILE = 'pack.mcmeta';
/** The name of the game's own pack, which lies below all others. */
export const VANILLA = 'vanilla';
const OVERLAYS_FROM = 3578;
/** The game passes over a file whose name could not be an id. */
const RESOURCE = /^[a-z0-9_.-]+\/[a-z0-9_./-]+$/;

/** The files of the enabled packs, laid over one another. A resource goes by its path under `data/`. */
export class Resources {
  /** Of the packs that do not load at all. */
  readonly problems: PackProblem[] = [];
  readonly dataVersion: number;
  private readonly store: PackStore;
  /** Every pack's file for a resource, the lowest first. */
  private readonly stacks = new Map<string, PackFile[]>();
  private readonly filters: PackMetadata[] = [];

  /** Takes each pack's files by path, in load order. */
  constructor(packs: Map<string, ReadonlyMap<string, PackFile>>, store: PackStore, dataVersion: number) {
    this.store = store;
    this.dataVersion = dataVersion;
    for (const [pack, files] of packs) {
      const file = files.get(METADATA_FILE);
      const metadata = file
        ? this.json(file, metadataSchema)
        : new PackProblem({ pack, path: METADATA_FILE }, 'The file is missing, so the pack does not load');
      if (metadata instanceof PackProblem) this.problems.push(metadata);
      else this.lay(files, metadata);
    }
  }

  /** The files that the packs hold for their resources, including those that a higher pack replaces. */
  entries(): Iterable<[resource: string, stack: readonly PackFile[]]> {
    return this.stacks;
  }

  stack(kind: ResourceKind, id: string): readonly PackFile[] {
    return this.stacks.get(this.resourceOf(kind, id)) ?? [];
  }

  /** The file that counts: the highest pack's, or else the game's own. */
  top(kind: ResourceKind, id: string): PackFile | undefined {
    return this.stack(kind, id).at(-1) ?? this.gameFile(kind, id);
  }

  gameFile(kind: ResourceKind, id: string): PackFile | undefined {
    if (!this.comesFromGame(kind, id)) return undefined;
    const path = `data/${this.resourceOf(kind, id)}`;
    const digest = this.store.gameFile(path);
    return digest === undefined ? undefined : { pack: VANILLA, path, digest };
  }

  /** Whether the game's own resource of this id would load, if it has one. */
  comesFromGame(kind: ResourceKind, id: string): boolean {
    const resource = this.resourceOf(kind, id);
    return resource.startsWith('minecraft/') && !this.filters.some((filter) => hides(filter, resource));
  }

  hasGameFiles(kind: ResourceKind): boolean {
    return this.gameFilesOf(kind).length > 0;
  }

  /** Sorted. */
  ids(kind: ResourceKind): string[] {
    const own = this.gameFilesOf(kind).map((path) => path.slice('data/'.length));
    const fromGame = this.idsAmong(kind, own).filter((id) => this.comesFromGame(kind, id));
    return [...new Set([...this.idsInPacks(kind), ...fromGame])].sort();
  }

  idsInPacks(kind: ResourceKind): string[] {
    return this.idsAmong(kind, this.stacks.keys()).sort();
  }

  json<Value>(file: PackFile, schema: JsonSchema<Value>): Value | PackProblem {
    if (file.fault) return new PackProblem(file, file.fault);
    return readJson(file, this.store.text(file.digest), this.dataVersion, schema);
  }

  private gameFilesOf(kind: ResourceKind): readonly string[] {
    return this.store.gameFilesIn(`data/minecraft/${folderOf(kind, this.dataVersion)}/`);
  }

  private idsAmong(kind: ResourceKind, resources: Iterable<string>): string[] {
    const folder = `/${folderOf(kind, this.dataVersion)}/`;
    const extension = extensionOf(kind);
    const ids: string[] = [];
    for (const resource of resources) {
      const slash = resource.indexOf('/');
      if (resource.startsWith(folder, slash) && resource.endsWith(extension))
        ids.push(`${resource.slice(0, slash)}:${resource.slice(slash + folder.length, -extension.length)}`);
    }
    return ids;
  }

  private resourceOf(kind: ResourceKind, id: string): string {
    return withNamespace(id).replace(':', `/${folderOf(kind, this.dataVersion)}/`) + extensionOf(kind);
  }

  private lay(files: ReadonlyMap<string, PackFile>, metadata: PackMetadata): void {
    if (metadata.filter) {
      this.filters.push(metadata);
      for (const resource of this.stacks.keys()) if (hides(metadata, resource)) this.stacks.delete(resource);
    }
    const own = new Map<string, PackFile>();
    for (const root of ['data/', ...this.overlaysOf(metadata)]) {
      for (const [path, file] of files) if (path.startsWith(root)) own.set(path.slice(root.length), file);
    }
    for (const [resource, file] of own) {
      if (RESOURCE.test(resource)) this.stacks.set(resource, [...(this.stacks.get(resource) ?? []), file]);
    }
  }

  private overlaysOf({ overlays }: PackMetadata): string[] {
    if (!overlays || this.dataVersion < OVERLAYS_FROM) return [];
    const format = packFormatOf(this.dataVersion);
    return overlays.entries
      .filter((overlay) => admitsFormat(overlay, format))
      .map(({ directory }) => `${directory}/data/`);
  }
}

function hides(metadata: PackMetadata, resource: string): boolean {
  const slash = resource.indexOf('/');
  return filtersOut(metadata, resource.slice(0, slash), resource.slice(slash + 1));
}
