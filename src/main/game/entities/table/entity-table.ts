import type { ByteWriter } from '#shared/bytes.ts';
import { EMPTY_COMPOUND, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { PendingChanges } from '../../../engine/history/journal.ts';
import type { SourceLine } from '../../../engine/history/records.ts';
import type { RowKey } from '../../../engine/ports.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { WorldTable } from '../../../engine/world/table.ts';
import type { World } from '../../../engine/world/world.ts';
import type { EntityHost } from '../body.ts';
import { Entity } from '../entity.ts';
import { EntityTypes } from '../types/types.ts';
import { digestEntities } from './digest.ts';
import { EntityIndex } from './entity-index.ts';
import { EntityRows } from './entity-rows.ts';
import { NEVER, sameMotion, type Identity, type Motion, type State } from './rows.ts';
import { handlesOf, rootIdOf } from './stored-entities.ts';
import { StoredHandles } from './stored-handles.ts';

const NO_TAGS: readonly string[] = [];

/**
 * Keeps the handles, their indexes and the stored rows in step. Writes go to the handle, and are recorded once a step.
 * Rewinds go to the rows, and the handles catch up when next asked for.
 */
export class EntityTable implements EntityHost, WorldTable, PendingChanges {
  readonly name = 'entityTable';
  readonly types: EntityTypes;
  readonly rows: EntityRows;
  readonly stored: StoredHandles;
  /** Whether the tick under way has yet to reach the entities. */
  awaitsTurn: () => boolean = () => false;
  resolveText: (entity: Entity, text: Tag) => Tag = (_entity, text) => text;

  private readonly world: World;
  private readonly indexed = new EntityIndex();
  /** What was written in this step, and by which line. */
  private readonly unrecorded = new Map<string, SourceLine | undefined>();
  /** Takes the place of `unrecorded` while one entity's motion is all that was written, as in most entities' turns. */
  private onlyMoved: Entity | undefined = undefined;
  private entered = 0;
  private left = 0;

  constructor(world: World) {
    this.world = world;
    this.types = new EntityTypes(world.info.dataVersion);
    this.rows = new EntityRows(world);
    world.register(this);
    this.stored = new StoredHandles(world, this.indexed, (dimension, id, nbt) =>
      handlesOf(this, this.types, dimension, id, nbt),
    );
  }

  get levels(): readonly Level[] {
    return this.world.levels;
  }

  get clock(): number {
    return this.world.tick - Number(this.awaitsTurn());
  }

  get dataRevision(): number {
    return this.rows.data.revision;
  }

  /** Up to date for the entities in the table. It reads no chunk. */
  get recorded(): EntityIndex {
    if (this.rows.restored.size > 0) this.followRows();
    return this.indexed;
  }

  /** Up to date for all. */
  get index(): EntityIndex {
    const index = this.recorded;
    this.stored.refresh();
    return index;
  }

  /** How many are in the table. */
  get size(): number {
    return this.rows.size + this.entered - this.left;
  }

  /** Without a number, it comes last in the order. */
  create(identity: Omit<Identity, 'number' | 'born'> & { number?: number }, motion: Motion): Entity {
    const next = this.nextNumber();
    const { id, type, uuid, name, adopted, number = next } = identity;
    const state = { id, tags: NO_TAGS, vehicle: undefined, seat: 0, asOf: this.clock, due: NEVER };
    const entity = new Entity(
      this,
      this.types.get(type),
      { id, number, type, uuid, name, adopted, born: this.clock },
      state,
      motion,
    );
    this.recorded.add(entity);
    this.note(id);
    return entity;
  }

  /** Gives a stored entity its number, and starts its time. */
  enter(entity: Entity): void {
    if (!entity.inTable) this.open(entity);
  }

  /** Leaves its passengers to the caller. */
  delete(entity: Entity): void {
    if (!this.open(entity)) return;
    entity.detachedData = entity.data;
    this.left++;
    this.indexed.delete(entity);
    this.rows.data.set(entity.id, undefined);
    if (entity.type.hangs) this.hangingChanged(entity);
    if (entity.identity.adopted) for (const { entities } of this.levels) entities.stored.remove(entity.id);
  }

  writeState(entity: Entity, change: Partial<State>): void {
    if (this.open(entity)) this.indexed.setState(entity, { ...entity.state, ...change });
    else entity.state = { ...entity.state, ...change };
  }

  writeMotion(entity: Entity, motion: Motion): void {
    if (!sameMotion(entity.motion, motion) && (this.openToMove(entity) || this.open(entity)))
      this.indexed.setMotion(entity, motion);
    else entity.motion = motion;
  }

  writeData(entity: Entity, data: Compound): void {
    if (!this.open(entity)) return void (entity.detachedData = data);
    this.rows.data.set(entity.id, data.size > 0 ? data : undefined);
    this.indexed.watcherOf(entity)?.changed(entity);
    if (entity.type.hangs) this.hangingChanged(entity);
  }

  dataOf(id: string): Compound {
    return this.rows.data.get(id) ?? EMPTY_COMPOUND;
  }

  byId(id: string): Entity | undefined {
    return this.indexed.byId.get(id);
  }

  passengersOf(entity: Entity): readonly Entity[] {
    return this.indexed.byVehicle.list(entity.id);
  }

  flush(): void {
    if (this.onlyMoved) {
      this.rows.writeMove(this.onlyMoved);
      this.onlyMoved = undefined;
      return;
    }
    // Data goes first, so that each entity's last record is the one that says most: that it moved, died or went.
    this.rows.data.flush();
    for (const [id, line] of this.unrecorded) {
      const entity = this.byId(id);
      if (entity) entity.motionRow = undefined;
      this.rows.write(id, entity?.inTable ? entity : undefined, line);
    }
    this.rows.writeCount(this.rows.count + this.entered);
    this.unrecorded.clear();
    this.entered = this.left = 0;
  }

  load(): void {
    if (this.onlyMoved) this.rows.restored.add(this.onlyMoved.id);
    this.onlyMoved = undefined;
    for (const id of this.unrecorded.keys()) this.rows.restored.add(id);
    this.unrecorded.clear();
    this.entered = this.left = 0;
  }

  /** Its parts save themselves. */
  save(): RowKey[] {
    return [];
  }

  digest(writer: ByteWriter): void {
    digestEntities(
      writer,
      this.recorded.all.list.filter(({ inTable }) => inTable),
    );
  }

  /** Comes before every write. Returns false for an entity that has been removed. */
  private open(entity: Entity): boolean {
    if (entity.removed) return false;
    if (!entity.inTable) this.adopt(entity);
    this.note(entity.id);
    return true;
  }

  private openToMove(entity: Entity): boolean {
    const { journal } = this.world;
    if (journal.line || entity.removed || !entity.inTable || this.unrecorded.size > 0) return false;
    if (!this.onlyMoved) journal.flushLater(this);
    return (this.onlyMoved ??= entity) === entity;
  }

  /** Comparators read item frames. */
  private hangingChanged({ level, x, y, z, inTable, type }: Entity): void {
    if (!inTable || !type.fields.has('ItemRotation')) return;
    this.world.mechanics.updates.noteChange();
    level.at(Math.floor(x), Math.floor(y), Math.floor(z)).notifyComparators();
  }

  private note(id: string): void {
    const { journal } = this.world;
    if (this.onlyMoved) this.unrecorded.set(this.onlyMoved.id, undefined);
    this.onlyMoved = undefined;
    if (this.unrecorded.size === 0) journal.flushLater(this);
    this.unrecorded.set(id, journal.line);
  }

  private nextNumber(): number {
    return this.rows.count + ++this.entered;
  }

  /** A stored entity enters the table with its vehicle and passengers, and from then on stands in for its compound. */
  private adopt({ id }: Entity): void {
    const { clock } = this;
    for (const entity of this.byId(rootIdOf(id))?.withPassengers ?? []) {
      const { data, state, type } = entity;
      entity.identity = { ...entity.identity, number: this.nextNumber(), born: clock };
      entity.detachedData = undefined;
      this.indexed.setState(entity, {
        ...state,
        asOf: clock,
        due: type.living || type.ticksLeft ? clock + 1 : NEVER,
      });
      this.writeData(entity, data);
    }
  }

  private followRows(): void {
    for (const id of this.rows.restored) {
      const entity = this.byId(id);
      const rows = this.rows.read(id);
      if (entity && entity.identity === rows?.identity) {
        entity.motionRow = undefined;
        this.indexed.setMotion(entity, rows.motion);
        if (entity.state !== rows.state) this.indexed.setState(entity, rows.state);
        continue;
      }
      if (entity) this.indexed.delete(entity);
      if (rows)
        this.indexed.add(
          new Entity(this, this.types.get(rows.identity.type), rows.identity, rows.state, rows.motion),
        );
      this.stored.outdate(rootIdOf(id));
    }
    this.rows.restored.clear();
  }
}
