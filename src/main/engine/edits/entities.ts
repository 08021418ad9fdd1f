import { withNamespace } from '#shared/blocks/states.ts';
import { mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { MAX_COORDINATE, type Pos, type Region } from '#shared/geometry.ts';
import { getList, getString, numberOf, type Compound } from '#shared/nbt/tag.ts';
import { positionOf, type EntityEntry } from '../world/entities.ts';
import type { Level } from '../world/level.ts';
import { scramble } from '../world/random.ts';
import { tokenOf } from '../world/token.ts';
import { moveEntity, withNewUuid } from './entity-tags.ts';
import { openChunk } from './guards.ts';
import { columnsOf, covers } from './patches.ts';

export function entitiesIn(level: Level, region: Region): EntityEntry[] {
  return columnsOf(region, level.world.reportProgress)
    .flatMap((column) =>
      level.entities.inChunk(column.cx, column.cz).filter(({ nbt }) => covers(column, positionOf(nbt))),
    )
    .toArray();
}

export function findEntity(level: Level, id: string): Compound {
  const entity = level.entities.get(id);
  if (!entity) throw new UserError(`There is no entity ${id} in ${level.id}`);
  return entity;
}

/** Adds a copy with a UUID of its own, and returns its id. */
export function addEntity(level: Level, entity: Compound, pos: Pos): string {
  const { world } = level;
  // Seeds start over in each project, so the source is mixed in: it may hold what an earlier project added.
  const salt = [...`${world.info.source?.digest} ${pos}`].reduce(
    (sum, char) => scramble(sum + char.charCodeAt(0)),
    0,
  );
  const id = tokenOf(world.allocateId());
  putEntity(
    level,
    id,
    withNewUuid(moveEntity(entity, pos), () => scramble(world.newSeed() ^ salt)),
  );
  announce(level, 'entitySpawn', id, entity, pos);
  return id;
}

/** Replaces an entity's data, which may move it. */
export function changeEntity(level: Level, id: string, entity: Compound): void {
  openChunkOf(level, findEntity(level, id));
  putEntity(level, id, entity);
}

export function removeEntity(level: Level, id: string): void {
  const entity = findEntity(level, id);
  openChunkOf(level, entity);
  // The game tells of those that it has taken over.
  if (!level.world.liveEntities?.has(id)) announce(level, 'entityRemove', id, entity, positionOf(entity));
  level.entities.remove(id);
}

function announce(
  { world: { events }, index }: Level,
  event: 'entitySpawn' | 'entityRemove',
  id: string,
  entity: Compound,
  pos: Pos,
): void {
  events.noteLater(
    events[event],
    { dimension: index, pos },
    { id, type: withNamespace(getString(entity, 'id') ?? '') },
  );
}

/** For data that a user typed. */
export function checkEntity(entity: Compound): void {
  if (!getString(entity, 'id'))
    throw new UserError('An entity needs an id, such as id:"minecraft:armor_stand"');
  const pos = getList(entity, 'Pos').map(numberOf);
  if (pos.length !== 3 || !pos.every(Number.isFinite))
    throw new UserError("An entity's Pos must be three numbers");
}

function putEntity(level: Level, id: string, entity: Compound): void {
  if (positionOf(entity).some((value) => Math.abs(value) > MAX_COORDINATE)) {
    throw new UserError(`An entity cannot go beyond the edge of the world (±${MAX_COORDINATE})`);
  }
  openChunkOf(level, entity);
  level.entities.set(id, entity);
}

function openChunkOf(level: Level, entity: Compound): void {
  const [x, , z] = mapPos(positionOf(entity), Math.floor);
  openChunk(level, x >> 4, z >> 4);
}
