// Mobs, armour stands and stand-in players fall, drift and jostle. They never choose to move.
import { clamp } from '#shared/clamp.ts';
import { named } from '../../blocks/family.ts';
import { shifted } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import { pushCartAway } from '../minecarts/meeting.ts';
import { FLAG } from '../table/rows.ts';
import { checkFluids } from './currents.ts';
import { move } from './move.ts';
import type { Mover } from './mover.ts';
import { blockObstacles } from './obstacles.ts';
import { blockUnder, frictionOf } from './surfaces.ts';
import { touchBlocks } from './touching.ts';
import { isGhost, isPushable, rootOf, traitsOf } from './traits.ts';

const f = Math.fround;
const [AIR_DRAG, FALL_DRAG, WATER_DRAG] = [0.91, 0.98, 0.8].map(f);
const CLIMBING_SPEED = f(0.15);
const SHALLOW_LAVA = 0.4;
const isClimbable = named('ladder *vine *_vines *_vines_plant scaffolding');

const damped = (speed: number): number => (Math.abs(speed) < 0.003 ? 0 : speed);

function travelInAir(mover: Mover, gravity: number): void {
  const { levitation, flying } = traitsOf(mover.entity);
  const drag = mover.grounded ? f(frictionOf(blockUnder(mover)) * AIR_DRAG) : AIR_DRAG;
  if (isClimbable(mover.cell.block) && !flying) {
    mover.fallen = 0;
    mover.vx = clamp(mover.vx, -CLIMBING_SPEED, CLIMBING_SPEED);
    mover.vy = Math.max(mover.vy, -CLIMBING_SPEED);
    mover.vz = clamp(mover.vz, -CLIMBING_SPEED, CLIMBING_SPEED);
  }
  move(mover, mover.vx, mover.vy, mover.vz);
  if (levitation > 0) mover.vy += (0.05 * levitation - mover.vy) * 0.2;
  else mover.vy -= gravity;
  mover.scale(drag, flying ? 0.6 : mover.entity.type.flight === 'hovers' ? AIR_DRAG : FALL_DRAG);
}

function travelInFluid(mover: Mover, gravity: number): void {
  const { y, waterDepth, lavaDepth } = mover;
  move(mover, mover.vx, mover.vy, mover.vz);
  const isWading = waterDepth > 0 || lavaDepth <= SHALLOW_LAVA;
  mover.scale(waterDepth > 0 ? WATER_DRAG : 0.5, isWading ? WATER_DRAG : 0.5);
  if (isWading) mover.vy -= gravity / 16;
  if (waterDepth === 0) mover.vy -= gravity / 4;
  if (!mover.hitWall) return;
  // Driven against a low bank, it hops out.
  const ashore = shifted(mover.box, mover.vx, mover.vy + f(0.6) - mover.y + y, mover.vz);
  const isDry = !mover.level.at(Math.floor(mover.x), Math.floor(ashore[1]), Math.floor(mover.z)).block.fluid;
  if (isDry && blockObstacles(mover, ashore).count === 0) mover.vy = f(0.3);
}

function travel(mover: Mover): void {
  const { flying, levitation, slowFalling, gravity: usual } = traitsOf(mover.entity);
  const { flight } = mover.entity.type;
  checkFluids(mover, !flying && flight !== 'swims');
  if (flight === 'flutters' && !mover.grounded && mover.vy < 0) mover.vy *= 0.6;
  mover.vx = damped(mover.vx);
  mover.vy = damped(mover.vy);
  mover.vz = damped(mover.vz);
  const floats = flying || flight === 'hovers' || (flight === 'swims' && mover.waterDepth > 0);
  let gravity = floats || mover.has(FLAG.noGravity) ? 0 : usual;
  if (slowFalling > 0 && mover.vy <= 0) gravity = Math.min(gravity, 0.01);
  if (flying || levitation + slowFalling > 0) mover.fallen = 0;
  if (mover.waterDepth + mover.lavaDepth > 0 && !flying) travelInFluid(mover, gravity);
  else travelInAir(mover, gravity);
}

const yields = (entity: Entity): boolean =>
  !traitsOf(entity).pinned && entity.passengers.length === 0 && !entity.vehicle;

function jostle(mover: Mover): void {
  const { entity, level, box } = mover;
  if (!isPushable(entity)) return;
  const { living, minecarts } = mover.entities.index.nearby;
  for (const cart of minecarts.overlapping(level, box))
    if (cart !== entity.vehicle) pushCartAway(mover, cart, yields(entity));
  for (const other of living.overlapping(level, box, entity)) {
    const [dx, dz] = [other.x - mover.x, other.z - mover.z];
    const apart = Math.max(Math.abs(dx), Math.abs(dz));
    if (apart < f(0.01) || !isPushable(other) || rootOf(other) === rootOf(entity)) continue;
    const force = (Math.min(1, 1 / Math.sqrt(apart)) * f(0.05)) / Math.sqrt(apart);
    if (yields(entity)) [mover.vx, mover.vz] = [mover.vx - dx * force, mover.vz - dz * force];
    const [vx, vy, vz] = other.velocity;
    if (yields(other)) other.setVelocity(vx + dx * force, vy, vz + dz * force);
  }
}

/** A rider or a mob with `NoAI` only touches what it is in. */
export function tickLiving(mover: Mover): void {
  const { entity } = mover;
  const { intangible, pinned } = traitsOf(entity);
  if (intangible || isGhost(entity) || (entity.isPlayer && !entity.alive)) return;
  if (pinned || entity.vehicle) checkFluids(mover, false);
  else travel(mover);
  touchBlocks(mover, mover.start);
  jostle(mover);
}
