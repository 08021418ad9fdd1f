import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import type { Clip } from '#shared/clip.ts';
import { Listeners } from '#shared/listeners.ts';
import { anyJson } from '#shared/packs/json.ts';
import { registryOf } from '#shared/registries/registries.ts';
import type { Table } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';
import type { ResourceKind } from './folders.ts';
import { InstalledPacks } from './installed-packs.ts';
import type { PackStore } from './pack-store.ts';
import { LOAD_DUE, type PackFile } from './pack-tables.ts';
import { PackProblem } from './problems.ts';
import { Resources } from './resources.ts';
import { Tags, type TagMembers } from './tags.ts';

/**
 * The game's data as commands see it: the enabled packs, over the game's own files, over built-in tables.
 * Nothing is read until it is asked for. Ids may leave out `minecraft:`.
 */
export class Packs {
  readonly installed: InstalledPacks;
  /** Emitted when what was read from here may be out of date. That may be in mid-rewind, so only drop things. */
  readonly changed = new Listeners();
  /** Emitted within a tick, just before `#minecraft:load` runs. */
  readonly loaded = new Listeners();
  private readonly world: World;
  private readonly store: PackStore;
  private readonly loadDue: Table<true>;
  private merged: Resources | undefined;
  private readonly tagsByRegistry = new Map<string, Tags>();
  private readonly values = new Map<string, unknown>();
  private readonly switches: { name: string; enabled: boolean; place?: number }[] = [];
  private readonly clips = new Map<string, Clip>();

  constructor(world: World, store: PackStore) {
    this.world = world;
    this.store = store;
    this.installed = new InstalledPacks(world, store, () => this.forget());
    this.loadDue = world.addTable(LOAD_DUE);
  }

  get resources(): Resources {
    if (this.merged) return this.merged;
    const enabled = this.installed.list().filter((pack) => pack.enabled);
    const files = new Map(enabled.map(({ name }) => [name, this.installed.filesOf(name)]));
    return (this.merged = new Resources(files, this.store, this.world.info.dataVersion));
  }

  /** Sorted. */
  ids(kind: ResourceKind): string[] {
    return this.resources.ids(kind);
  }

  /** The file that a resource comes from. */
  file(kind: ResourceKind, id: string): PackFile | undefined {
    const file = this.resources.top(kind, id);
    return file?.fault ? undefined : file;
  }

  /** For a `function` or a `test`. It is read again each time. */
  text(kind: ResourceKind, id: string): string | undefined {
    const file = this.file(kind, id);
    return file && this.store.text(file.digest);
  }

  /** Undefined if it is missing, or is not JSON. The value is shared: do not change it. */
  json(kind: ResourceKind, id: string): unknown {
    const file = this.file(kind, id);
    if (!file) return undefined;
    if (!this.values.has(file.digest)) this.values.set(file.digest, this.resources.json(file, anyJson));
    const value = this.values.get(file.digest);
    return value instanceof PackProblem ? undefined : value;
  }

  /** Throws a `UserError` if the file is damaged. The clip is shared: do not change it. */
  structure(id: string): Clip | undefined {
    const digest = this.file('structure', id)?.digest;
    if (digest === undefined) return undefined;
    if (!this.clips.has(digest)) this.clips.set(digest, this.store.clip(digest));
    return this.clips.get(digest);
  }

  /** A registry is `block`, `item`, `entity_type`, `worldgen/biome` and so on. The id has no `#`. */
  tag(registry: string, id: string): TagMembers | undefined {
    return this.tags(registry).get(id);
  }

  tags(registry: string): Tags {
    let tags = this.tagsByRegistry.get(registry);
    if (!tags) {
      tags = this.tagsWhere(registry, (id) => this.isRegistered(registry, id));
      this.tagsByRegistry.set(registry, tags);
    }
    return tags;
  }

  /** Tags for which the caller says what exists, as only the runtime knows which functions load. Drop them on a change. */
  tagsWhere(registry: string, exists: (id: string) => boolean): Tags {
    return new Tags(this.resources, registry, exists);
  }

  /** One from another namespace may be a mod's, and passes. */
  hasBiome(id: string): boolean {
    const { dataVersion } = this.world.info;
    if (registryOf('biome', dataVersion).ids.includes(id) || this.file('worldgen/biome', id)) return true;
    return !id.startsWith('minecraft:') || dataVersion > NEWEST_TABLE;
  }

  /** Has `#minecraft:load` run in the next tick. */
  requestLoad(): void {
    if (this.loadDue.size === 0) this.loadDue.put(true);
  }

  get isLoadDue(): boolean {
    return this.loadDue.size > 0;
  }

  finishLoad(): void {
    this.loadDue.delete(0);
    this.loaded.emit();
  }

  /** For a command, which goes on with the packs that it began with. */
  switchSoon(name: string, enabled: boolean, place?: number): void {
    this.switches.push({ name, enabled, place });
  }

  /** Called once a command is over. What one that did not finish asked for is dropped. */
  settle(finished: boolean): void {
    if (this.switches.length === 0) return;
    for (const { name, enabled, place } of this.switches.splice(0))
      if (finished && this.installed.setEnabled(name, enabled, place)) this.requestLoad();
  }

  forget(): void {
    if (!this.merged) return;
    this.merged = undefined;
    for (const cache of [this.tagsByRegistry, this.values, this.clips]) cache.clear();
    this.changed.emit();
  }

  private isRegistered(registry: string, id: string): boolean {
    if (registry === 'function') return this.file(registry, id) !== undefined;
    const { catalog, info } = this.world;
    if (registry === 'block') return catalog.get(id) !== undefined || info.dataVersion > NEWEST_TABLE;
    if (registry === 'item' || registry === 'entity_type')
      return registryOf(registry, info.dataVersion).accepts(id);
    return true;
  }
}
