import { UserError } from '#shared/errors.ts';
import { getCompounds, tag, tagsEqual, type Compound } from '#shared/nbt/tag.ts';
import type { EntityEntry } from '../../engine/world/entities.ts';
import type { LiveEntities, LivePlace } from '../../engine/world/level-entities.ts';
import { tokenOf } from '../../engine/world/token.ts';
import type { World } from '../../engine/world/world.ts';
import { BODY_FIELDS, tagsIn } from './body-fields.ts';
import { MAX_RIDING_DEPTH, type Entity } from './entity.ts';
import { inOrder } from './table/entity-set.ts';
import type { EntityTable } from './table/entity-table.ts';
import { dataPartOf, motionOf, typeIdOf } from './table/stored-entities.ts';
import { readUuid } from './uuid.ts';

interface Lifecycle {
  remove(entity: Entity): void;
  newUuid(): string;
}

/** As a chunk holds it. What was adopted keeps the keys that it came with, and gains no defaults. */
function storedForm(entity: Entity): Compound {
  const { type, data, identity } = entity;
  const stored = new Map([['id', tag.string(type.id)], ...data]);
  const keys = identity.adopted ? type.running : type.fields.keys();
  for (const key of [...BODY_FIELDS.keys(), ...keys]) {
    const value = entity.get(key);
    const usual = identity.adopted && !data.has(key) && type.fields.get(key)?.fallback;
    if (value && !(usual && tagsEqual(usual, value))) stored.set(key, value);
  }
  for (const [key, field] of type.fields) if (field.unsaved) stored.delete(key);
  const passengers = entity.savePassengers(storedForm);
  return passengers ? stored.set('Passengers', passengers) : stored;
}

/** Shows the table's entities to the editor, which knows each as one compound with its passengers inside. */
export class EditorView implements LiveEntities {
  private readonly world: World;
  private readonly table: EntityTable;
  private readonly lifecycle: Lifecycle;

  constructor(world: World, table: EntityTable, lifecycle: Lifecycle) {
    this.world = world;
    this.table = table;
    this.lifecycle = lifecycle;
  }

  has(id: string): boolean {
    return this.find(id) !== undefined;
  }

  get(dimension: number, id: string): Compound | undefined {
    const entity = this.find(id);
    return entity?.level.index === dimension ? storedForm(entity) : undefined;
  }

  /** Players are no part of a chunk. */
  inChunk(dimension: number, cx: number, cz: number): EntityEntry[] {
    const found =
      this.table.recorded.bySection.between(dimension, [cx, -Infinity, cz], [cx, Infinity, cz]) ?? [];
    return found
      .filter(({ inTable, isPlayer, vehicle }) => inTable && !isPlayer && (!vehicle || vehicle.isPlayer))
      .sort(inOrder)
      .map((entity) => ({ id: entity.id, nbt: storedForm(entity) }));
  }

  places(): LivePlace[] {
    return this.table.recorded.all.list.flatMap(({ inTable, isPlayer, id, level, pos }) =>
      inTable && !isPlayer ? { id, dimension: level.index, pos } : [],
    );
  }

  set(id: string, nbt: Compound): void {
    const entity = this.find(id);
    if (entity) this.rewrite(entity, nbt, 0);
  }

  remove(id: string): void {
    const entity = this.find(id);
    if (entity?.isPlayer)
      throw new UserError(`${entity.name} is a stand-in player: use "dummy ${entity.name} leave"`);
    if (entity) this.removeWithPassengers(entity);
  }

  private find(id: string): Entity | undefined {
    const entity = this.table.recorded.byId.get(id);
    return entity?.inTable ? entity : undefined;
  }

  private removeWithPassengers(entity: Entity): void {
    for (const each of entity.withPassengers) if (!each.isPlayer) this.lifecycle.remove(each);
  }

  private rewrite(old: Entity, nbt: Compound, depth: number): Entity {
    if (depth > MAX_RIDING_DEPTH) throw new UserError(`Entities can ride at most ${MAX_RIDING_DEPTH} deep`);
    const entity = this.withIdentity(old, typeIdOf(nbt), readUuid(nbt) ?? old.uuid);
    const [before, after] = [dataPartOf(storedForm(entity)), dataPartOf(nbt)];
    for (const key of new Set([...before.keys(), ...after.keys()])) {
      const was = before.get(key);
      const value = after.get(key);
      if (was && tagsEqual(was, value)) continue;
      if (entity.type.fields.has(key)) entity.set(key, value);
      else entity.store(key, value);
    }
    const { alive } = entity;
    this.table.writeMotion(entity, motionOf(nbt, entity.level.index, false));
    entity.setFlag('dead', !alive);
    entity.setTags(tagsIn(nbt));
    if (entity.passengers.some(({ isPlayer }) => isPlayer)) entity.needTurn();
    this.rewritePassengers(entity, getCompounds(nbt, 'Passengers'), depth + 1);
    return entity;
  }

  /** A type and a UUID never change, so another entity takes this one's id and its place in the order. */
  private withIdentity(old: Entity, type: string, uuid: string): Entity {
    if (type === old.type.id && uuid === old.uuid) return old;
    if (old.isPlayer) throw new UserError("A stand-in player's type and UUID cannot be changed");
    this.table.delete(old);
    const entity = this.table.create({ ...old.identity, type, uuid }, old.motion);
    this.table.writeState(entity, { vehicle: old.state.vehicle, seat: old.state.seat });
    entity.needTurn();
    return entity;
  }

  private rewritePassengers(vehicle: Entity, wanted: readonly Compound[], depth: number): void {
    const left = new Map(
      vehicle.passengers.flatMap((each) => (each.isPlayer ? [] : [[each.uuid, each] as const])),
    );
    for (const nbt of wanted) {
      const uuid = readUuid(nbt) ?? this.lifecycle.newUuid();
      let passenger = left.get(uuid);
      if (!passenger) {
        const id = tokenOf(this.world.allocateId());
        passenger = this.table.create(
          { id, type: typeIdOf(nbt), uuid, name: undefined, adopted: false },
          vehicle.motion,
        );
        passenger.ride(vehicle);
      }
      left.delete(uuid);
      this.rewrite(passenger, nbt, depth);
    }
    for (const passenger of left.values()) this.removeWithPassengers(passenger);
  }
}
