// Arrows, thrown things and fireballs fly, and stop at the first block or body in their way.
import { tag } from '#shared/nbt/tag.ts';
import { isArrow } from '../../blocks/redstone/sensing.ts';
import { magnitude } from '../../trigonometry.ts';
import { aabbOf, entryInto, inflated, stretched } from '../aabb.ts';
import { hurt } from '../damage.ts';
import type { Entity } from '../entity.ts';
import { explode } from '../explosions/explosion.ts';
import type { Ballistics } from '../types/entity-type.ts';
import { FALSE, isTrue, TRUE } from '../types/field.ts';
import { uuidOfTag } from '../uuid.ts';
import { checkFluids } from './currents.ts';
import { hitBlock } from './impacts.ts';
import type { Mover } from './mover.ts';
import { blockObstacles } from './obstacles.ts';
import { firstBlockOn } from './rays.ts';
import { touchBlocks } from './touching.ts';
import { isIntangible } from './traits.ts';

const TARGET_MARGIN = 0.3;
/** An arrow stops this far short of the face that it hits. */
const SHAFT = 0.05;

function firstBodyOn({ entities, entity, level, box, x, y, z }: Mover, by: number[]): Entity | undefined {
  const owner = uuidOfTag(entity.get('Owner'));
  const around = inflated(stretched(box, by), TARGET_MARGIN);
  let [first, least]: [Entity | undefined, number] = [undefined, Infinity];
  for (const body of entities.index.nearby.overlapping(level, around)) {
    const { living, solid, physics } = body.type;
    if (!(living || solid || physics === 'minecart') || body.uuid === owner || isIntangible(body)) continue;
    const share = entryInto(inflated(aabbOf(body), TARGET_MARGIN), [x, y, z], by);
    if (share > 0 && share < least && body.alive) [first, least] = [body, share];
  }
  return first;
}

function finish(mover: Mover, { damage, damageType, power }: Ballistics, victim: Entity | undefined): void {
  const { entities, entity, level, x, y, z, vx, vy, vz } = mover;
  mover.store();
  entities.remove(entity);
  const owner = uuidOfTag(entity.get('Owner'));
  const source = { type: damageType, direct: entity, attacker: owner ? entities.byUuid(owner) : undefined };
  const amount = damage ?? Math.ceil(magnitude([vx, vy, vz]) * entity.number('damage'));
  if (victim) hurt(entities, victim, source, amount);
  const blast = entity.type.fields.has('ExplosionPower') ? entity.number('ExplosionPower') : power;
  if (blast) explode(entities, level, [x, y, z], { power: blast, source: entity });
}

function fly(mover: Mover, ballistics: Ballistics): void {
  const { entity, level, x, y, z, vx, vy, vz } = mover;
  const hit = firstBlockOn(level, [x, y, z], [vx, vy, vz]);
  const by = [vx, vy, vz].map((part) => part * (hit?.share ?? 1));
  const victim = firstBodyOn(mover, by);
  mover.place(x + by[0], y + by[1], z + by[2]);
  if (hit && !victim) hitBlock(mover, hit.ref);
  if (victim || (hit && !isArrow(entity))) return finish(mover, ballistics, victim);
  if (hit) {
    mover.place(
      mover.x - Math.sign(vx) * SHAFT,
      mover.y - Math.sign(vy) * SHAFT,
      mover.z - Math.sign(vz) * SHAFT,
    );
    mover.scale(0, 0);
    entity.set('inGround', TRUE);
    entity.set('life', tag.short(0));
  }
  touchBlocks(mover, mover.start);
}

function isStuck(mover: Mover): boolean {
  const { entity, x, y, z } = mover;
  if (!isArrow(entity) || !isTrue(entity.get('inGround'))) return false;
  if (blockObstacles(mover, inflated([x, y, z, x, y, z], SHAFT + 0.01)).count > 0) return true;
  entity.set('inGround', FALSE);
  return false;
}

export function tickProjectile(mover: Mover): void {
  const { entity } = mover;
  const ballistics = entity.type.ballistics as Ballistics;
  const speed = magnitude([mover.vx, mover.vy, mover.vz]);
  if (isStuck(mover) || (speed === 0 && ballistics.gravity === 0)) return touchBlocks(mover);
  checkFluids(mover, false);
  const drag = Math.fround(mover.waterDepth > 0 ? ballistics.waterDrag : ballistics.drag);
  // An arrow slows after it has moved, and anything else before.
  if (isArrow(entity)) {
    fly(mover, ballistics);
    if (isTrue(entity.get('inGround'))) return;
    mover.scale(drag, drag);
    return mover.fall(ballistics.gravity);
  }
  const thrust = speed > 0 ? 1 + entity.number('acceleration_power') / speed : 1;
  mover.fall(ballistics.gravity);
  mover.scale(thrust * drag, thrust * drag);
  fly(mover, ballistics);
}
