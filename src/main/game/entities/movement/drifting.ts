// Boats and experience orbs.
import { FLAG } from '../table/rows.ts';
import { checkFluids } from './currents.ts';
import { move } from './move.ts';
import type { Mover } from './mover.ts';
import { blockUnder, frictionOf } from './surfaces.ts';
import { touchBlocks } from './touching.ts';

const f = Math.fround;
const BOAT_GRAVITY = 0.04;
/** A boat floats with this share of its height under water. */
const DRAUGHT = 0.65;
/** A boat's bobbing would never quite end. */
const CALM = 1e-6;

export function tickBoat(mover: Mover): void {
  const { box } = mover;
  const height = box[4] - box[1];
  checkFluids(mover);
  const { waterDepth } = mover;
  const isAground = waterDepth === 0 && mover.grounded;
  mover.scale(isAground ? frictionOf(blockUnder(mover, 0.001)) : f(waterDepth > height ? 0.45 : 0.9), 1);
  mover.fall(BOAT_GRAVITY);
  if (waterDepth > 0 && !mover.has(FLAG.noGravity)) {
    const buoyancy = waterDepth > height ? f(0.01) : waterDepth / height;
    mover.vy = (mover.vy + (buoyancy * BOAT_GRAVITY) / DRAUGHT) * 0.75;
    if (Math.abs(mover.vy) + Math.abs(buoyancy - DRAUGHT) < CALM) mover.vy = 0;
  }
  move(mover, mover.vx, mover.vy, mover.vz);
  touchBlocks(mover, mover.start);
}

export function tickOrb(mover: Mover): void {
  checkFluids(mover);
  if (mover.waterDepth > mover.entity.eyeHeight) {
    mover.scale(f(0.99), 1);
    mover.vy = Math.min(mover.vy + f(0.0005), f(0.06));
  } else mover.fall(0.03);
  move(mover, mover.vx, mover.vy, mover.vz);
  touchBlocks(mover, mover.start);
  mover.scale(mover.grounded ? f(frictionOf(blockUnder(mover)) * f(0.98)) : f(0.98), f(0.98));
}
