import type { Entity } from '../entity.ts';
import { EntityGroups, EntitySet, inOrder } from './entity-set.ts';
import { Nearby } from './nearby.ts';
import { inSameBlock, NEVER, type Motion, type State } from './rows.ts';
import { inSameSection, SectionIndex } from './section-index.ts';

/** Hears of the entities that move, through replays too. */
export interface IndexWatcher {
  added(entity: Entity): void;
  deleted(entity: Entity): void;
  /** For a move, it is called both before and after. */
  changed(entity: Entity): void;
}

/** Every way of finding an entity. It is derived from the rows, and never stored. */
export class EntityIndex {
  readonly all = new EntitySet<Entity>();
  readonly byId = new Map<string, Entity>();
  /** A file may give two entities one UUID. */
  readonly byUuid = new EntityGroups<string, Entity>();
  readonly byType = new EntityGroups<string, Entity>();
  readonly byTag = new EntityGroups<string, Entity>();
  readonly byVehicle = new EntityGroups<string, Entity>(
    (a, b) => a.state.seat - b.state.seat || inOrder(a, b),
  );
  readonly byDueTick = new EntityGroups<number, Entity>();
  readonly bySection = new SectionIndex();
  readonly nearby = new Nearby();
  watcher: IndexWatcher | undefined = undefined;

  watcherOf({ type }: Entity): IndexWatcher | undefined {
    return type.physics && this.watcher;
  }

  add(entity: Entity): void {
    this.byId.set(entity.id, entity);
    this.file(entity, 'add');
    this.watcherOf(entity)?.added(entity);
  }

  delete(entity: Entity): void {
    entity.removed = true;
    this.byId.delete(entity.id);
    this.file(entity, 'delete');
    this.watcherOf(entity)?.deleted(entity);
  }

  setMotion(entity: Entity, motion: Motion): void {
    const watcher = this.watcherOf(entity);
    watcher?.changed(entity);
    if (inSameBlock(entity.motion, motion)) entity.motion = motion;
    else this.refile(entity, motion);
    watcher?.changed(entity);
  }

  setState(entity: Entity, state: State): void {
    this.fileState(entity, 'delete', entity.state, state);
    this.fileState(entity, 'add', state, entity.state);
    const { vehicle } = entity;
    entity.state = state;
    for (const each of [entity, vehicle, entity.vehicle]) if (each) this.watcherOf(each)?.changed(each);
  }

  private refile(entity: Entity, motion: Motion): void {
    const leaves = !inSameSection(entity.motion, motion);
    if (leaves) this.bySection.delete(entity);
    this.nearby.gridOf(entity)?.move(entity, motion);
    entity.motion = motion;
    if (leaves) this.bySection.add(entity);
  }

  private file(entity: Entity, action: 'add' | 'delete'): void {
    this.all[action](entity);
    this.byUuid[action](entity.uuid, entity);
    this.byType[action](entity.type.id, entity);
    this.bySection[action](entity);
    this.nearby.gridOf(entity)?.[action](entity);
    this.fileState(entity, action, entity.state);
  }

  /** Leaves alone whatever `state` has in common with `other`. */
  private fileState(entity: Entity, action: 'add' | 'delete', state: State, other?: State): void {
    const { tags, vehicle, seat, due } = state;
    if (tags !== other?.tags)
      for (const name of tags) if (!other?.tags.includes(name)) this.byTag[action](name, entity);
    if (vehicle !== undefined && (vehicle !== other?.vehicle || seat !== other.seat))
      this.byVehicle[action](vehicle, entity);
    if (due !== NEVER && due !== other?.due) this.byDueTick[action](due, entity);
  }
}
