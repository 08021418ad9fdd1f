import type { Fields } from 'tickstone';
import { UserError } from '#shared/errors.ts';
import { conform } from '#shared/fields.ts';
import { add, type Box, type Pos } from '#shared/geometry.ts';
import { compoundsEqual, type Compound } from '#shared/nbt/tag.ts';
import type { WorldEvents } from '../events.ts';
import type { LevelState } from '../world/level-state.ts';
import type { Table } from '../world/table.ts';
import type { WorldState } from '../world/world-state.ts';
import { inPositionOrder, recordKey, STORAGES, type StorageRecord } from './record.ts';
import { StorageIndex } from './storage-index.ts';

/** What is known of a storage that has been declared. Any other id is a plain storage, of version 1. */
interface StorageType {
  readonly version: number;
  /** Without them, a record may hold any NBT. */
  readonly fields?: Fields;
  /** Brings a record from version `from` up to the next. */
  migrate(data: Compound, from: number): Compound;
}

/** Positioned records under namespaced ids. They lie apart from the blocks, so nothing here loads a chunk. */
export class Storages {
  readonly types = new Map<string, StorageType>();
  private readonly world: WorldState;
  private readonly events: WorldEvents;
  private readonly table: Table<StorageRecord>;
  /** By storage, then by dimension. */
  private readonly indexes = new Map<string, StorageIndex[]>();

  constructor(world: WorldState, events: WorldEvents) {
    this.world = world;
    this.events = events;
    this.table = world.addTable(STORAGES, {
      add: (record) => this.indexFor(record).add(record),
      remove: (record) => this.indexFor(record).remove(record),
    });
  }

  /** Those that are declared or hold records, in order. */
  ids(): string[] {
    const used = [...this.indexes].filter(([, indexes]) => indexes.some(({ size }) => size > 0));
    return [...new Set([...this.types.keys(), ...used.map(([id]) => id)])].sort();
  }

  indexOf(storage: string, level: LevelState): StorageIndex {
    return this.indexes.get(storage)?.[level.index] ?? new StorageIndex();
  }

  get(storage: string, level: LevelState, pos: Pos): StorageRecord | undefined {
    return this.table.get(recordKey(storage, level.index, pos));
  }

  /** A record's data in its storage's current version. What is stored stays as it is, so history holds. */
  read({ storage, version, data }: Pick<StorageRecord, 'storage' | 'version' | 'data'>): Compound {
    const type = this.types.get(storage);
    if (!type) return data;
    if (version > type.version) {
      throw new UserError(
        `A record of ${storage} is of version ${version}, but its extension knows only version ${type.version}`,
      );
    }
    for (let from = version; from < type.version; from++) data = type.migrate(data, from);
    return data;
  }

  /** `version` is the one that `data` was written for, if not the current one. Returns whether it changed. */
  set(storage: string, level: LevelState, pos: Pos, data: Compound, version?: number): boolean {
    const type = this.types.get(storage);
    const before = this.get(storage, level, pos);
    const current = this.read({ storage, data, version: version ?? type?.version ?? 1 });
    const record = {
      storage,
      dimension: level.index,
      pos,
      version: type?.version ?? version ?? before?.version ?? 1,
      data: type?.fields ? conform(type.fields, current) : current,
    };
    if (before?.version === record.version && compoundsEqual(before.data, record.data)) return false;
    this.table.put(record);
    this.announce(record, before);
    return true;
  }

  remove(storage: string, level: LevelState, pos: Pos): boolean {
    const before = this.get(storage, level, pos);
    if (!before) return false;
    this.table.delete(STORAGES.key(before));
    this.announce(before, before);
    return true;
  }

  /** By x, then y, then z. */
  inBox(storage: string, level: LevelState, box?: Box): StorageRecord[] {
    const index = this.indexOf(storage, level);
    return (box ? index.inBox(box) : index.all()).sort(inPositionOrder);
  }

  /** Within a distance in three dimensions, nearest first. */
  near(storage: string, level: LevelState, centre: Pos, radius: number): StorageRecord[] {
    const box = { min: add(centre, [-radius, -radius, -radius]), max: add(centre, [radius, radius, radius]) };
    const squared = ({ pos }: StorageRecord): number =>
      (pos[0] - centre[0]) ** 2 + (pos[1] - centre[1]) ** 2 + (pos[2] - centre[2]) ** 2;
    return this.indexOf(storage, level)
      .inBox(box)
      .filter((record) => Math.sqrt(squared(record)) <= radius)
      .sort((a, b) => squared(a) - squared(b) || inPositionOrder(a, b));
  }

  private indexFor({ storage, dimension }: StorageRecord): StorageIndex {
    let indexes = this.indexes.get(storage);
    if (!indexes) this.indexes.set(storage, (indexes = []));
    return (indexes[dimension] ??= new StorageIndex());
  }

  private announce(record: StorageRecord, before: StorageRecord | undefined): void {
    const { events, world } = this;
    if (!events.storageChanged.hasListeners) return;
    const { storage, dimension, pos } = record;
    const key = recordKey(storage, dimension, pos);
    events.defer(key, record, () => {
      if (compoundsEqual(this.table.get(key)?.data, before?.data)) return;
      events.storageChanged.trigger({ storage, dimension: world.levels[dimension].id, pos: [...pos] });
    });
  }
}
