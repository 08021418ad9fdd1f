// How fast each kind of minecart goes, and how it slows.
import { clamp } from '#shared/clamp.ts';
import { tag } from '#shared/nbt/tag.ts';
import { fullnessOf } from '../../blocks/containers/fullness.ts';
import { MAX_POWER } from '../../blocks/power.ts';
import { move } from '../movement/move.ts';
import type { Mover } from '../movement/mover.ts';
import { touchBlocks } from '../movement/touching.ts';
import { FLAG } from '../table/rows.ts';
import { Cargo, hasCargo } from './cargo.ts';
import { isFurnace } from './meeting.ts';

const f = Math.fround;
const AIR_DRAG = f(0.95);
const WATER_DRAG = f(0.95);

function limitOf(cart: Mover): number {
  if (isFurnace(cart.entity)) return cart.has(FLAG.inWater) ? 0.2 * 0.75 : 0.2;
  return cart.has(FLAG.inWater) ? 0.2 : 0.4;
}

/** Moves by a share of its horizontal velocity, within its limit. */
export function roll(cart: Mover, share: number, dy: number): void {
  const limit = limitOf(cart);
  move(cart, clamp(share * cart.vx, -limit, limit), dy, clamp(share * cart.vz, -limit, limit));
  touchBlocks(cart);
}

export function rollOffRail(cart: Mover): void {
  const limit = limitOf(cart);
  cart.vx = clamp(cart.vx, -limit, limit);
  cart.vz = clamp(cart.vz, -limit, limit);
  if (cart.grounded) cart.scale(0.5, 0.5);
  roll(cart, 1, cart.vy);
  if (!cart.grounded) cart.scale(AIR_DRAG, AIR_DRAG);
}

/** A furnace with fuel pushes along the way that it is going. */
function stoke(cart: Mover): void {
  const { entity, speed } = cart;
  let [x, z] = entity.number('Fuel') > 0 ? [entity.number('PushX'), entity.number('PushZ')] : [0, 0];
  const force = Math.sqrt(x * x + z * z);
  if (force * force > 1e-4 && speed * speed > 0.001) {
    const forwards = x * cart.vx + z * cart.vz < 0 ? -force : force;
    [x, z] = [(cart.vx / speed) * forwards, (cart.vz / speed) * forwards];
  }
  if (Math.abs(x - entity.number('PushX')) + Math.abs(z - entity.number('PushZ')) > 1e-12) {
    entity.set('PushX', tag.double(x));
    entity.set('PushZ', tag.double(z));
  }
  if (force * force <= 1e-7) return cart.scale(0.98, 0);
  cart.restless = true;
  [cart.vx, cart.vz] = [cart.vx * 0.8 + x, cart.vz * 0.8 + z];
  if (cart.has(FLAG.inWater)) cart.scale(0.1, 0);
}

export function slowDown(cart: Mover, hasRider: boolean): void {
  const { entity } = cart;
  const inWater = cart.has(FLAG.inWater);
  if (hasCargo(entity)) {
    const room = entity.data.has('LootTable') ? 0 : MAX_POWER - fullnessOf(new Cargo(entity).slots);
    const drag = f(f(0.98) + f(room * f(0.001)));
    return cart.scale(inWater ? f(drag * WATER_DRAG) : drag, 0);
  }
  if (isFurnace(entity)) stoke(cart);
  cart.scale(hasRider ? 0.997 : 0.96, 0);
  if (inWater) cart.scale(WATER_DRAG, 0);
}
