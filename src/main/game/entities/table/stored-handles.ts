import type { Compound } from '#shared/nbt/tag.ts';
import { homeOf, importedId } from '../../../engine/world/entities.ts';
import type { World } from '../../../engine/world/world.ts';
import type { Entity } from '../entity.ts';
import type { EntityIndex } from './entity-index.ts';

type HandleMaker = (dimension: number, id: string, nbt: Compound) => Entity[];

/**
 * An entity from a file or from the editor stays the compound that it is until the game changes it. Meanwhile the game
 * sees it through handles that are made from that compound, and which leave no record.
 */
export class StoredHandles {
  private readonly world: World;
  private readonly index: EntityIndex;
  private readonly makeHandles: HandleMaker;
  /** By the id of the stored entity: its handle, and those of its passengers. */
  private readonly made = new Map<string, readonly Entity[]>();
  private readonly outdated = new Set<string>();
  /** The chunks whose imported entities have handles, or are about to. */
  private readonly admitted = new Set<string>();
  private readonly arriving: [dimension: number, cx: number, cz: number][] = [];
  /** A schematic is loaded whole. */
  private awaitsAll: boolean;
  /** Some have been deleted, or have come back. */
  private chunksChanged = false;

  constructor(world: World, index: EntityIndex, makeHandles: HandleMaker) {
    this.world = world;
    this.index = index;
    this.awaitsAll = world.info.source !== undefined && world.info.source.kind !== 'world';
    this.makeHandles = makeHandles;
    world.entityIndex.watcher = ({ id }) => this.outdate(id);
    world.deletedChunks.changed.add(() => (this.chunksChanged = true));
  }

  admitChunk(dimension: number, cx: number, cz: number): void {
    const key = String([dimension, cx, cz]);
    if (!this.world.info.source || this.admitted.has(key)) return;
    this.admitted.add(key);
    this.arriving.push([dimension, cx, cz]);
  }

  outdate(id: string): void {
    this.outdated.add(id);
  }

  refresh(): void {
    if (this.awaitsAll) this.admitAll();
    if (this.chunksChanged) this.admitAgain();
    for (let chunk; (chunk = this.arriving.at(-1)); this.arriving.pop()) {
      const [dimension, cx, cz] = chunk;
      const { entities, readOnly } = this.world.levels[dimension].chunks.imported(cx, cz);
      if (!readOnly) entities.forEach((_nbt, place) => this.outdate(importedId(dimension, cx, cz, place)));
    }
    if (this.outdated.size === 0) return;
    for (const id of this.outdated) {
      for (const entity of this.made.get(id) ?? [])
        if (!entity.inTable && !entity.removed) this.index.delete(entity);
      this.made.delete(id);
      if (!this.index.byId.has(id)) this.make(id);
    }
    this.outdated.clear();
  }

  private admitAll(): void {
    for (const { index } of this.world.levels)
      for (const [cx, cz] of this.world.source.list(index)) this.admitChunk(index, cx, cz);
    this.awaitsAll = false;
  }

  private admitAgain(): void {
    for (const id of this.made.keys()) this.outdate(id);
    for (const [dimension, cx, cz] of this.admitted.values().map((key) => key.split(',').map(Number)))
      this.arriving.push([dimension, cx, cz]);
    this.chunksChanged = false;
  }

  private make(id: string): void {
    const home = homeOf(id);
    for (const { index, entities } of this.world.levels) {
      const isLazy = home && !this.admitted.has(String(home)) && !entities.stored.isEdited(id);
      const nbt = isLazy ? undefined : entities.stored.get(id);
      if (!nbt) continue;
      const handles = this.makeHandles(index, id, nbt);
      this.made.set(id, handles);
      for (const entity of handles) this.index.add(entity);
    }
  }
}
