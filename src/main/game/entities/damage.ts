import { dataVersionOf } from '#shared/blocks/versions.ts';
import { tag } from '#shared/nbt/tag.ts';
import { gameModeOf } from '../players/game-mode.ts';
import { destroy, hitArmourStand, hitObject, isCreative, type Blow } from './breaking.ts';
import type { Entities } from './entities.ts';
import type { Entity } from './entity.ts';
import { effectLevel } from './living/effects.ts';
import { afterProtection } from './living/protection.ts';
import { damageIs, isFireproof, type DamageTag } from './living/traits.ts';
import type { DamageSource } from './lookups.ts';
import { isTrue } from './types/field.ts';
import { LAST_HURT } from './types/living.ts';
import { uuidTag } from './uuid.ts';

const GENERIC_KILL_FROM = dataVersionOf('1.20');
const MAX_FLOAT = 3.4028234663852886e38;

/** For this long after a blow, only the excess of a harder one counts. */
const GUARDED_TICKS = 10;
const REMEMBERED_TICKS = 100;
const KNOCKBACK = Math.fround(0.4);

/** As `kill` does: the living die, and anything else is gone at once. */
export function kill(entities: Entities, entity: Entity): void {
  const { living, id, version } = entity.type;
  const type = version >= GENERIC_KILL_FROM ? 'minecraft:generic_kill' : 'minecraft:out_of_world';
  if (living && id !== 'minecraft:armor_stand' && id !== 'minecraft:ender_dragon')
    hurt(entities, entity, { type }, MAX_FLOAT);
  else destroy(entities, entity);
}

/** Returns whether the blow took effect. */
export function hurt(entities: Entities, entity: Entity, source: DamageSource, amount: number): boolean {
  const is = (name: DamageTag): boolean => damageIs(source, name, entities.lookups);
  if (!entity.alive || (is('is_fire') && isFireproof(entity))) return false;
  if (!is('bypasses_invulnerability') && isInvulnerable(entity, source)) return false;
  const blow = { entities, source, amount: Math.fround(amount), is };
  if (entity.type.id === 'minecraft:armor_stand') return hitArmourStand(entity, blow);
  if (!entity.type.living) return hitObject(entity, blow);
  if (!entity.isPlayer) return hitLiving(entity, blow);
  const left = entities.lookups.damageToPlayer(entity, source, blow.amount);
  return left > 0 && hitLiving(entity, { ...blow, amount: Math.fround(left) });
}

export function heal(entity: Entity, amount: number): void {
  if (entity.alive) entity.setHealth(entity.number('Health') + amount);
}

function isInvulnerable(entity: Entity, { attacker }: DamageSource): boolean {
  if (entity.isPlayer && ['creative', 'spectator'].includes(gameModeOf(entity))) return true;
  return isTrue(entity.get('Invulnerable')) && !isCreative(attacker);
}

function hitLiving(entity: Entity, blow: Blow): boolean {
  const { entities, source, amount, is } = blow;
  if (is('is_fire') && effectLevel(entity, 'fire_resistance') > 0) return false;
  const isKill = amount === MAX_FLOAT;
  const guarded = entity.number(LAST_HURT.guard) > 0 && !is('bypasses_cooldown');
  const excess = guarded ? Math.fround(amount - entity.number(LAST_HURT.amount)) : amount;
  if (guarded && excess <= 0 && !isKill) return false;
  entity.set(LAST_HURT.amount, tag.float(amount));
  if (!guarded) {
    entity.set(LAST_HURT.guard, tag.int(GUARDED_TICKS));
    entity.set('HurtTime', tag.short(GUARDED_TICKS));
    if (!is('no_knockback')) knockBack(entity, source);
  }
  if (source.attacker?.type.living) {
    entity.set(LAST_HURT.attacker, uuidTag(source.attacker.uuid));
    entity.set(LAST_HURT.memory, tag.int(REMEMBERED_TICKS));
  }

  const through = afterProtection(entity, isKill ? amount : excess, is);
  const absorption = entity.number('AbsorptionAmount');
  const taken = Math.max(Math.fround(through - absorption), 0);
  entity.set('AbsorptionAmount', tag.float(absorption - through));
  entity.setHealth(entity.number('Health') - taken);
  if (!entity.alive) entities.onDeath.emit({ entity, source });
  entities.onHurt.emit({ entity, source, dealt: amount, taken });
  return true;
}

function knockBack(entity: Entity, { pos, direct }: DamageSource): void {
  const [x, , z] = pos ?? direct?.pos ?? entity.pos;
  const [dx, dz] = [entity.x - x, entity.z - z];
  const distance = Math.sqrt(dx * dx + dz * dz);
  const strength = KNOCKBACK * (1 - entity.attribute('knockback_resistance'));
  if (distance === 0 || strength <= 0) return;
  const [vx, vy, vz] = entity.velocity;
  const lift = entity.is('onGround') ? Math.min(0.4, vy / 2 + strength) : vy;
  entity.setVelocity(vx / 2 + (dx / distance) * strength, lift, vz / 2 + (dz / distance) * strength);
}
