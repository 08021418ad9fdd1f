import { MAX_COORDINATE, type Pos } from '#shared/geometry.ts';
import { getCompounds, getString, type Compound } from '#shared/nbt/tag.ts';
import { registryOf } from '#shared/registries/registries.ts';
import type { Level } from '../../engine/world/level.ts';
import { Failure, LoggedFailure } from '../runtime/outcome.ts';
import type { Entities } from './entities.ts';
import { MAX_RIDING_DEPTH, type Entity } from './entity.ts';
import { hang } from './hanging.ts';
import { initializeLiving } from './newborn.ts';
import { planTurn } from './next-turn.ts';
import { canCarry, RIDES_TOO_DEEP } from './riding.ts';
import { sectionOf } from './table/section-index.ts';
import { typeIdOf } from './table/stored-entities.ts';
import { PLAYER } from './types/types.ts';
import { readUuid } from './uuid.ts';

/** Of those that the game has made or changed. The game itself has no such limit. */
export const MAX_ENTITIES = 100_000;
const MAX_HEIGHT = 20_000_000;

export const OUT_OF_BOUNDS = new Failure('That position is beyond the edge of the world');
const TOO_MANY = new LoggedFailure(
  'error',
  `There are too many entities: the limit is ${MAX_ENTITIES.toLocaleString('en')}`,
);
const DUPLICATE = new Failure('Another entity has that UUID');

export function isInBounds([x, y, z]: Pos): boolean {
  const within = (value: number, limit: number): boolean => value >= -limit && value < limit;
  return within(x, MAX_COORDINATE) && within(z, MAX_COORDINATE) && within(y, MAX_HEIGHT);
}

/** A chunk that cannot be edited is exported as it came, so an entity in it would be lost. */
export function refusalAt(level: Level, pos: Pos): Failure | undefined {
  if (!isInBounds(pos)) return OUT_OF_BOUNDS;
  if (level.world.info.source?.kind !== 'world') return undefined;
  const [cx, cz] = [sectionOf(pos[0]), sectionOf(pos[2])];
  const { readOnly } = level.chunks.imported(cx, cz);
  return readOnly
    ? new LoggedFailure('error', `Chunk ${cx}, ${cz} cannot be edited: ${readOnly}`)
    : undefined;
}

/** Makes an entity and its `Passengers` at a position, whatever `Pos` their data gives. */
export function summon(
  entities: Entities,
  type: string,
  level: Level,
  pos: Pos,
  nbt?: Compound,
): Entity | Failure {
  const failure = refusalAt(level, pos) ?? check(entities, nbt);
  if (failure) return failure;

  const made: Entity[] = [];
  const make = (id: string, data: Compound | undefined, vehicle?: Entity): void => {
    const entity = entities.create(id, level, pos, data && readUuid(data));
    made.push(entity);
    if (data)
      entity.loadKeys(
        data,
        [...data.keys()].filter((key) => key !== 'Pos' && key !== 'Health'),
      );
    initializeLiving(entity, data);
    if (entity.type.hangs) hang(entity);
    planTurn(entity, entities.table);
    if (vehicle && canCarry(vehicle)) entity.ride(vehicle);
    for (const passenger of passengersIn(entities, data)) make(typeIdOf(passenger), passenger, entity);
  };
  make(type, nbt);
  for (const entity of made) entities.onAdded.emit(entity);
  return made[0];
}

/** The game skips those that it cannot make. */
function passengersIn(entities: Entities, nbt: Compound | undefined): Compound[] {
  if (!nbt?.has('Passengers')) return [];
  const types = registryOf('entity_type', entities.world.info.dataVersion);
  return getCompounds(nbt, 'Passengers').filter(
    (passenger) =>
      getString(passenger, 'id') && typeIdOf(passenger) !== PLAYER && types.accepts(typeIdOf(passenger)),
  );
}

function check(entities: Entities, nbt: Compound | undefined): Failure | undefined {
  const uuids = new Set<string>();
  let count = nbt ? 0 : 1;
  for (let tier = nbt ? [nbt] : [], depth = 0; tier.length > 0; depth++) {
    if (depth > MAX_RIDING_DEPTH) return RIDES_TOO_DEEP;
    count += tier.length;
    for (const uuid of tier.flatMap((each) => readUuid(each) ?? [])) {
      if (uuids.has(uuid) || entities.isTaken(uuid)) return DUPLICATE;
      uuids.add(uuid);
    }
    tier = tier.flatMap((each) => passengersIn(entities, each));
  }
  return entities.table.size + count > MAX_ENTITIES ? TOO_MANY : undefined;
}
