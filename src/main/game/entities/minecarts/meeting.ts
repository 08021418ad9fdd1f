// What happens when a minecart meets another, or a mob.
import { cos, RADIANS_PER_DEGREE, sin } from '../../trigonometry.ts';
import { inflated } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import type { Mover } from '../movement/mover.ts';
import { isPushable } from '../movement/traits.ts';

const f = Math.fround;
const REACH = f(0.2);
const SCOOPING_SPEED_SQUARED = 0.01;
const LEAST_ALIGNMENT = f(0.8);
const KEPT = 0.2;
const KEPT_BY_FURNACE = 0.95;

export const isFurnace = ({ type }: Entity): boolean => type.id === 'minecraft:furnace_minecart';

/** The nudge that parts two things, from `other` toward the mover. Undefined if they are in one spot. */
function nudgeFrom(other: Entity, { x, z }: Mover): [x: number, z: number] | undefined {
  const [dx, dz] = [x - other.x, z - other.z];
  const squared = dx * dx + dz * dz;
  if (squared < f(1e-4)) return undefined;
  const distance = Math.sqrt(squared);
  const part = (along: number): number => (along / distance) * Math.min(1, 1 / distance) * f(0.1) * 0.5;
  return [part(dx), part(dz)];
}

export function pushCartAway(mob: Mover, cart: Entity, mobYields: boolean): void {
  const [x, z] = nudgeFrom(cart, mob) ?? [0, 0];
  const [vx, vy, vz] = cart.velocity;
  cart.setVelocity(vx - x, vy, vz - z);
  if (mobYields) [mob.vx, mob.vz] = [mob.vx + x / 4, mob.vz + z / 4];
}

function liesAlong({ yaw }: Entity, [x, z]: readonly number[]): boolean {
  const angle = f(yaw * RADIANS_PER_DEGREE);
  const alongX = cos(angle);
  const alongZ = sin(angle);
  const lengths = Math.sqrt((x * x + z * z) * (alongX * alongX + alongZ * alongZ));
  return Math.abs(x * alongX + z * alongZ) / lengths >= LEAST_ALIGNMENT;
}

function bump(cart: Mover, other: Entity): void {
  const nudge = nudgeFrom(other, cart);
  if (!nudge || !liesAlong(other, nudge)) return;
  const [vx, vy, vz] = other.velocity;
  const [drives, isDriven] = [isFurnace(cart.entity), isFurnace(other)];
  const exchange = (ours: number, theirs: number, apart: number): [number, number] => {
    if (drives && !isDriven) return [ours * KEPT_BY_FURNACE, theirs * KEPT + (ours - apart)];
    if (isDriven && !drives) return [ours * KEPT + (theirs + apart), theirs * KEPT_BY_FURNACE];
    const mean = (ours + theirs) / 2;
    return [ours * KEPT + (mean + apart), theirs * KEPT + (mean - apart)];
  };
  const [ourX, theirX] = exchange(cart.vx, vx, nudge[0]);
  const [ourZ, theirZ] = exchange(cart.vz, vz, nudge[1]);
  [cart.vx, cart.vz] = [ourX, ourZ];
  other.setVelocity(theirX, vy, theirZ);
}

const canBeScooped = (mob: Entity): boolean =>
  isPushable(mob) && !mob.isPlayer && !mob.vehicle && mob.type.id !== 'minecraft:iron_golem';

export function meetOthers(cart: Mover): void {
  const { entity, level } = cart;
  const { minecarts, living } = cart.entities.index.nearby;
  const around = inflated(cart.box, REACH, 0, cart.probe);
  const scoops = entity.type.id === 'minecraft:minecart' && cart.speedSquared >= SCOOPING_SPEED_SQUARED;
  if (scoops && living.size > 0 && entity.passengers.length === 0)
    living.overlapping(level, around).find(canBeScooped)?.ride(entity);
  for (const other of minecarts.overlapping(level, around, entity))
    if (other.vehicle !== entity && entity.vehicle !== other) bump(cart, other);
}
