// Whom `execute on` finds from an entity.
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { equipmentOf } from './living/equipment.ts';
import { isTrue } from './types/field.ts';
import { LAST_HURT } from './types/living.ts';
import { readUuid, uuidOfTag } from './uuid.ts';

type Relation = (entity: Entity, entities: Entities) => Entity | readonly Entity[] | undefined;

const isMob = ({ type }: Entity): boolean => type.category === 'monster' || type.category === 'creature';
const isInteraction = ({ type }: Entity): boolean => type.id === 'minecraft:interaction';

function named(entity: Entity, entities: Entities, key: string, inner = 'UUID'): Entity | undefined {
  const value = entity.get(key);
  const uuid = value?.type === 'compound' ? readUuid(value.value, inner) : uuidOfTag(value);
  return uuid === undefined ? undefined : entities.byUuid(uuid);
}

function controllerOf(vehicle: Entity): Entity | undefined {
  const first = vehicle.passengers.at(0);
  if (!first?.type.living) return undefined;
  if (/(boat|raft)$/.test(vehicle.type.id)) return first;
  if (!isMob(vehicle)) return undefined;
  const saddled = equipmentOf(vehicle).has('saddle') || vehicle.get('SaddleItem') !== undefined;
  return (first.isPlayer ? saddled : isMob(first) && !isTrue(vehicle.get('NoAI'))) ? first : undefined;
}

export const RELATIONS = {
  vehicle: (entity) => entity.vehicle,
  passengers: (entity) => entity.passengers,
  controller: controllerOf,
  owner: (entity, entities) => (isMob(entity) ? named(entity, entities, 'Owner') : undefined),
  leasher: (entity, entities) => named(entity, entities, 'leash') ?? named(entity, entities, 'Leash'),
  origin(entity, entities) {
    const key = entity.type.id === 'minecraft:item' ? 'Thrower' : 'Owner';
    return (
      named(entity, entities, 'owner') ?? (entity.type.living ? undefined : named(entity, entities, key))
    );
  },
  // A mob has no mind, and so no target.
  target: (entity, entities) =>
    isInteraction(entity) ? named(entity, entities, 'interaction', 'player') : undefined,
  attacker(entity, entities) {
    if (isInteraction(entity)) return named(entity, entities, 'attack', 'player');
    return entity.number(LAST_HURT.memory) > 0 ? named(entity, entities, LAST_HURT.attacker) : undefined;
  },
} satisfies Record<string, Relation>;
