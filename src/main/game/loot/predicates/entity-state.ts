// The parts of an entity predicate that test its flags, place, speed, effects and items.
import { withNamespace } from '#shared/blocks/states.ts';
import { SLOT } from '#shared/mcfunction/arguments/slots.ts';
import { TICKS_PER_SECOND } from '#shared/timing.ts';
import type { Entity } from '../../entities/entity.ts';
import { INFINITE, type StatusEffect } from '../../entities/living/effect-list.ts';
import { effectsOf } from '../../entities/living/effects.ts';
import { isTrue } from '../../entities/types/field.ts';
import { PLAYER_STATE } from '../../entities/types/player-fields.ts';
import { entitySlot } from '../../items/slots.ts';
import { NO_STACK } from '../../items/stack.ts';
import { hasAbility } from '../../players/game-mode.ts';
import { magnitude } from '../../trigonometry.ts';
import type { LootContext } from '../context.ts';
import type { PackNode } from '../node.ts';
import { about, every, inRange, isFlag, linkTests, since, type Test, type TestTable } from './combinators.ts';
import { linkItemPredicate } from './item.ts';
import { blockAt } from './location.ts';

const isSprinting = (entity: Entity): boolean => isTrue(entity.get(PLAYER_STATE.sprinting));
const isInWater = (entity: Entity): boolean => blockAt(entity).fluid?.source === 'minecraft:water';

export const ENTITY_FLAGS: TestTable<Entity> = {
  is_on_fire: isFlag((entity) => entity.number('Fire') > 0),
  is_sneaking: isFlag((entity) => entity.is('crouching')),
  is_sprinting: isFlag(isSprinting),
  is_swimming: isFlag((entity) => isSprinting(entity) && isInWater(entity)),
  is_baby: isFlag(
    (entity) =>
      entity.type.living && (entity.number('Age') < 0 || isTrue(entity.get('IsBaby') ?? entity.get('Small'))),
  ),
  is_on_ground: since(
    '1.21',
    isFlag((entity) => entity.is('onGround')),
  ),
  is_flying: since(
    '1.21',
    isFlag((entity) => isTrue(entity.get('FallFlying')) || hasAbility(entity, 'flying')),
  ),
  is_in_water: since('1.21.11', isFlag(isInWater)),
  is_fall_flying: since(
    '1.21.11',
    isFlag((entity) => isTrue(entity.get('FallFlying'))),
  ),
};

const apart = (...axes: number[]) =>
  inRange(({ pos }: Entity, context: LootContext) =>
    magnitude(axes.map((axis) => pos[axis] - context.pos[axis])),
  );
export const DISTANCE: TestTable<Entity> = {
  x: apart(0),
  y: apart(1),
  z: apart(2),
  horizontal: apart(0, 2),
  absolute: apart(0, 1, 2),
};

const along = (axis: number) => inRange(({ velocity }: Entity) => velocity[axis] * TICKS_PER_SECOND);
const speed = (...axes: number[]) =>
  inRange(({ velocity }: Entity) => magnitude(axes.map((axis) => velocity[axis])) * TICKS_PER_SECOND);
export const MOVEMENT: TestTable<Entity> = {
  x: along(0),
  y: along(1),
  z: along(2),
  speed: speed(0, 1, 2),
  horizontal_speed: speed(0, 2),
  vertical_speed: speed(1),
  fall_distance: inRange((entity) => entity.number('fall_distance') + entity.number('FallDistance')),
};

const EFFECT: TestTable<StatusEffect> = {
  amplifier: inRange(({ amplifier }) => amplifier),
  duration: inRange(({ duration }) => (duration === INFINITE ? -1 : duration)),
  ambient: isFlag(({ ambient }) => ambient),
  visible: isFlag(({ showParticles }) => showParticles),
};

export function linkEffects({ entries }: PackNode): Test<Entity> {
  return every(
    entries.map(([name, wanted]) => {
      const id = withNamespace(name);
      const find = (entity: Entity): StatusEffect | undefined =>
        effectsOf(entity).find((effect) => effect.id === id);
      return about(find, (node) => linkTests(node, EFFECT))(wanted);
    }),
  );
}

export function inSlots(slots: readonly number[], node: PackNode): Test<Entity> {
  const passes = linkItemPredicate(node);
  return (entity, context) =>
    slots.some((number) => {
      const slot = entitySlot(entity, number);
      return slot !== undefined && passes(slot.stack ?? NO_STACK, context);
    });
}

export const EQUIPMENT: TestTable<Entity> = Object.fromEntries(
  (['mainhand', 'offhand', 'head', 'chest', 'legs', 'feet', 'body'] as const).map((name) => [
    name,
    (node: PackNode) => inSlots([SLOT[name]], node),
  ]),
);
