import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../../engine/world/level.ts';
import { aabbOf, inflated } from '../aabb.ts';
import { hurt } from '../damage.ts';
import { Dice } from '../dice.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';
import { isIntangible, traitsOf } from '../movement/traits.ts';
import { isTrue } from '../types/field.ts';
import { clearBlocks, markBlocks } from './crater.ts';
import { exposureTo } from './exposure.ts';

interface Blast {
  readonly power: number;
  readonly source: Entity;
  /** A lit TNT minecart leaves rails and what they lie on. */
  readonly sparesRails?: boolean;
}

const ignoresBlasts = (entity: Entity): boolean =>
  isIntangible(entity) || (entity.type.id === 'minecraft:armor_stand' && isTrue(entity.get('Invisible')));

function hitEntities(entities: Entities, level: Level, centre: Pos, { power, source }: Blast): void {
  const reach = 2 * power;
  const { nearby } = entities.index;
  const around = inflated([...centre, ...centre], reach + 1);
  const exposureOf = exposureTo(level, centre);
  const damageSource = { type: 'minecraft:explosion', direct: source, pos: centre };
  for (const entity of [...nearby.overlapping(level, around), ...nearby.hanging.overlapping(level, around)]) {
    const [dx, dy, dz] = [entity.x - centre[0], entity.y - centre[1], entity.z - centre[2]];
    const nearness = 1 - Math.sqrt(dx * dx + dy * dy + dz * dz) / reach;
    if (!(nearness >= 0) || entity.removed || ignoresBlasts(entity)) continue;
    const { physics, living } = entity.type;
    const impact = nearness * exposureOf(aabbOf(entity));
    if (physics !== 'tnt') hurt(entities, entity, damageSource, 7 * power * (impact * impact + impact) + 1);

    const up = physics === 'tnt' ? dy : dy + entity.eyeHeight;
    const length = Math.sqrt(dx * dx + up * up + dz * dz);
    if (!physics || impact === 0 || length < 1e-5 || (living && traitsOf(entity).flying)) continue;
    const force = (impact * (living ? 1 - entity.attribute('explosion_knockback_resistance') : 1)) / length;
    const [vx, vy, vz] = entity.velocity;
    entity.setVelocity(vx + dx * force, vy + up * force, vz + dz * force);
  }
}

export function explode(entities: Entities, level: Level, centre: Pos, blast: Blast): void {
  const { world, lookups } = entities;
  const { power, source, sparesRails = false } = blast;
  const dice = new Dice(world);
  const isByMob = source.type.physics === 'projectile';
  const marked =
    isByMob && !lookups.isOn('mob_griefing') ? [] : markBlocks(level, centre, power, dice, sparesRails);
  hitEntities(entities, level, centre, blast);
  const decays = lookups.isOn(isByMob ? 'mob_explosion_drop_decay' : 'tnt_explosion_drop_decay');
  clearBlocks(marked, dice, decays ? power : undefined);
  // One tick of a great chain can take long, and must still be open to cancelling.
  world.reportProgress(0, 0);
}
