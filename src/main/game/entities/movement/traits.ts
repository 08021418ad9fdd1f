// What an entity's type and data say of how it moves.
import { gameModeOf, hasAbility } from '../../players/game-mode.ts';
import type { Entity } from '../entity.ts';
import { effectLevel } from '../living/effects.ts';
import { isTrue } from '../types/field.ts';

interface Traits {
  /** A spectator or a marker stand: nothing moves it or senses it. */
  readonly intangible: boolean;
  /** It stays where it is put, whatever its velocity. */
  readonly pinned: boolean;
  readonly flying: boolean;
  readonly gravity: number;
  readonly stepHeight: number;
  /** The levels of these effects. */
  readonly levitation: number;
  readonly slowFalling: number;
}

function readTraits(entity: Entity): Traits {
  const { data, isPlayer } = entity;
  const isStand = entity.type.id === 'minecraft:armor_stand';
  return {
    intangible: isPlayer ? gameModeOf(entity) === 'spectator' : isStand && isTrue(data.get('Marker')),
    pinned: entity.type.solid === true || (!isStand && isTrue(data.get('NoAI') ?? data.get('immovable'))),
    flying: isPlayer && hasAbility(entity, 'flying'),
    gravity: entity.attribute('gravity'),
    stepHeight: entity.attribute('step_height'),
    levitation: effectLevel(entity, 'levitation'),
    slowFalling: effectLevel(entity, 'slow_falling'),
  };
}

/** For the living. */
export const traitsOf = (entity: Entity): Traits => entity.remembered(readTraits);

export const isIntangible = (entity: Entity): boolean => entity.type.living && traitsOf(entity).intangible;

/** An armour stand with no gravity passes through everything. */
export const isGhost = (entity: Entity): boolean =>
  entity.type.id === 'minecraft:armor_stand' && entity.is('noGravity');

/** Of the living: whether others push it, and carts run into it. */
export function isPushable(entity: Entity): boolean {
  const { id } = entity.type;
  return entity.alive && id !== 'minecraft:armor_stand' && id !== 'minecraft:bat' && !isIntangible(entity);
}

export const rootOf = (entity: Entity): Entity => (entity.vehicle ? rootOf(entity.vehicle) : entity);
