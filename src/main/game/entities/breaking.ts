// What a blow does to things that feel no pain: items, vehicles, frames and armour stands.
import { tag } from '#shared/nbt/tag.ts';
import { namePattern } from '../blocks/family.ts';
import { gameModeOf } from '../players/game-mode.ts';
import { Dice } from './dice.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { lightCart } from './explosions/fuses.ts';
import { stackIn } from './items/contents.ts';
import type { DamageTag } from './living/traits.ts';
import type { DamageSource } from './lookups.ts';
import { dropFrom, dropFromStand, framedDrop, itemOf, spillCargo, spillPacked } from './remains.ts';
import { isTrue } from './types/field.ts';
import { LAST_HURT } from './types/living.ts';
import { WOBBLE } from './types/objects.ts';

const FIREPROOF_ITEMS = namePattern('netherite_* ancient_debris !*_template');
const WOBBLE_PER_POINT = 10;
const MAX_WOBBLE = 40;
/** A TNT minecart that is broken at this speed is lit instead. */
const JOLTING_SPEED_SQUARED = Math.fround(0.01);
/** Two blows this close together break an armour stand. */
const DOUBLE_BLOW_TICKS = 5;

export interface Blow {
  readonly entities: Entities;
  readonly source: DamageSource;
  readonly amount: number;
  is(name: DamageTag): boolean;
}

/** Returns whether the blow took effect. */
type Hit = (entity: Entity, blow: Blow) => boolean;

export const isCreative = (entity: Entity | undefined): boolean =>
  entity?.isPlayer === true && gameModeOf(entity) === 'creative';

/** With no item of its own left behind. */
export function destroy(entities: Entities, entity: Entity): void {
  if (!entity.removed) spillCargo(entity);
  entities.remove(entity);
}

/** Takes down a frame, a painting or a knot. */
export function knockDown(entities: Entities, entity: Entity): void {
  dropFrom(entities, entity, [itemOf(entity), framedDrop(entities, entity)]);
  entities.remove(entity);
}

export const hitArmourStand: Hit = (stand, { entities, source: { attacker }, is }) => {
  if (is('bypasses_invulnerability')) entities.remove(stand);
  if (stand.removed || isTrue(stand.get('Invisible')) || isTrue(stand.get('Marker'))) return false;
  if (is('is_explosion')) {
    dropFromStand(entities, stand, false);
    entities.remove(stand);
    return false;
  }
  const isFatal = is('always_kills_armor_stands');
  if (!isFatal && !is('can_break_armor_stand')) return false;
  if (attacker?.isPlayer && gameModeOf(attacker) === 'adventure') return false;
  if (isCreative(attacker)) entities.remove(stand);
  else if (isFatal || stand.number(LAST_HURT.guard) > 0) {
    dropFromStand(entities, stand, true);
    entities.remove(stand);
  } else stand.set(LAST_HURT.guard, tag.int(DOUBLE_BLOW_TICKS + 1));
  return true;
};

/** For items and experience orbs. */
const wearDown: Hit = (entity, { entities, amount, is }) => {
  const name = stackIn(entity)?.name ?? '';
  if (name === 'nether_star' ? is('is_explosion') : is('is_fire') && FIREPROOF_ITEMS.test(name)) return false;
  entity.set('Health', tag.short(Math.max(Math.trunc(entity.number('Health') - amount), 0)));
  if (entity.number('Health') > 0) return true;
  spillPacked(entity);
  entities.remove(entity);
  return true;
};

const hitVehicle: Hit = (vehicle, { entities, source, amount, is }) => {
  vehicle.set(WOBBLE, tag.float(vehicle.number(WOBBLE) + amount * WOBBLE_PER_POINT));
  const breaks = vehicle.number(WOBBLE) > MAX_WOBBLE;
  const [vx, , vz] = vehicle.velocity;
  const isJolted = breaks && vx * vx + vz * vz >= JOLTING_SPEED_SQUARED;
  if (vehicle.type.id === 'minecraft:tnt_minecart' && (is('is_fire') || is('is_explosion') || isJolted)) {
    const dice = new Dice(entities.world);
    lightCart(vehicle, dice.below(20) + dice.below(20));
  } else if (isCreative(source.attacker)) destroy(entities, vehicle);
  else if (breaks) {
    destroy(entities, vehicle);
    dropFrom(entities, vehicle, [itemOf(vehicle)]);
  }
  return true;
};

/** A frame first gives up its item, unless the blow is a blast. */
const hitHanging: Hit = (entity, { entities, source, is }) => {
  const isFixed = isTrue(entity.get('Fixed'));
  const leavesNothing = isFixed || isCreative(source.attacker);
  if (isFixed && !is('bypasses_invulnerability') && !isCreative(source.attacker)) return false;
  if (stackIn(entity) && !isFixed && !is('is_explosion')) {
    if (!leavesNothing) dropFrom(entities, entity, [framedDrop(entities, entity)]);
    entity.set('Item', undefined);
  } else if (leavesNothing) entities.remove(entity);
  else knockDown(entities, entity);
  return true;
};

export const hitObject: Hit = (entity, blow) => {
  const { fields, hangs, id } = entity.type;
  if (fields.has('Health')) return wearDown(entity, blow);
  if (fields.has(WOBBLE)) return hitVehicle(entity, blow);
  if (hangs) return hitHanging(entity, blow);
  const shatters = id === 'minecraft:end_crystal' || id === 'minecraft:shulker_bullet';
  if (shatters) blow.entities.remove(entity);
  return shatters;
};
