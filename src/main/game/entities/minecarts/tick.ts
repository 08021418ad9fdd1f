import { atan2, wrapDegrees } from '../../trigonometry.ts';
import { checkFluids } from '../movement/currents.ts';
import type { Mover } from '../movement/mover.ts';
import { burnInLava, touchBlocks } from '../movement/touching.ts';
import { FLAG } from '../table/rows.ts';
import { CART_KINDS } from './kinds.ts';
import { meetOthers } from './meeting.ts';
import { rollOffRail } from './rolling.ts';
import { followTrack, railUnder } from './track.ts';

const LEAST_TURNING_MOVE = 0.001;

/** A cart looks the same from both ends, so it never turns round. */
function lineUp(cart: Mover, dx: number, dz: number): void {
  if (dx * dx + dz * dz <= LEAST_TURNING_MOVE) return;
  const heading = dz === 0 ? 0 : dx === 0 ? -90 : Math.fround((atan2(-dz, -dx) * 180) / Math.PI);
  cart.yaw = Math.abs(wrapDegrees(heading - cart.yaw)) > 90 ? wrapDegrees(heading + 180) : heading;
}

export function tickMinecart(cart: Mover): void {
  const { x, z, entity } = cart;
  const kind = CART_KINDS[entity.type.id];
  cart.fall(cart.has(FLAG.inWater) ? 0.005 : 0.04);
  const rail = railUnder(cart);
  if (rail) {
    const { name, powered } = rail.block;
    followTrack(cart, rail);
    if (name === 'minecraft:activator_rail') kind?.activate?.(cart, powered);
  } else rollOffRail(cart);
  touchBlocks(cart);
  lineUp(cart, cart.x - x, cart.z - z);
  meetOthers(cart);
  checkFluids(cart);
  cart.mark(FLAG.inWater, cart.waterDepth > 0);
  burnInLava(cart);
  if (!kind?.work || entity.removed) return;
  cart.store();
  kind.work(cart);
}
