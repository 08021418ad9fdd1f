// A minecart's step along a rail.
import { EAST, NORTH, SOUTH, STEP_X, STEP_Z, WEST, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { courseOf, isRail } from '../../blocks/redstone/rail-shape.ts';
import type { Mover } from '../movement/mover.ts';
import { FLAG } from '../table/rows.ts';
import { roll, slowDown } from './rolling.ts';

const RAIL_HEIGHT = 0.0625;
const SLOPE_PULL = 0.0078125;
const FASTEST = 2;
const BOOST = 0.06;
const KICK = 0.02;
const STALLED = 0.01;
const BRAKED = 0.03;

/** From one end to the other, in the direction that wins a tie. */
const trackOf = perBlock((rail) => {
  const { ends, rises } = courseOf(rail);
  const [from, to] = ends[0] >> 1 === ends[1] >> 1 ? ends : ends.toReversed();
  const [dx, dz] = [STEP_X[to] - STEP_X[from], STEP_Z[to] - STEP_Z[from]];
  return { from, rises, dx, dz, length: Math.sqrt(dx * dx + dz * dz) };
});

/** In the cell below its position, or else in its own. */
export function railUnder(cart: Mover): BlockRef | undefined {
  const { cell } = cart;
  return isRail(cell.below.block) ? cell.below : isRail(cell.block) ? cell : undefined;
}

function railHeight(cart: Mover, rail: BlockRef): number {
  const { rises } = trackOf(rail.block);
  if (rises === undefined) return rail.y + RAIL_HEIGHT;
  const along = STEP_X[rises] === 0 ? cart.z - rail.z : cart.x - rail.x;
  return rail.y + RAIL_HEIGHT + (STEP_X[rises] + STEP_Z[rises] > 0 ? along : 1 - along);
}

function steer(cart: Mover, rail: BlockRef): void {
  const { rises, dx, dz, length } = trackOf(rail.block);
  if (rises !== undefined) {
    const pull = cart.has(FLAG.inWater) ? SLOPE_PULL * 0.2 : SLOPE_PULL;
    cart.vx -= STEP_X[rises] * pull;
    cart.vz -= STEP_Z[rises] * pull;
  }
  const speed = Math.min(FASTEST, cart.speed) * (cart.vx * dx + cart.vz * dz < 0 ? -1 : 1);
  cart.vx = (speed * dx) / length;
  cart.vz = (speed * dz) / length;
}

function putOnTrack(cart: Mover, rail: BlockRef): void {
  const { from, rises, dx, dz } = trackOf(rail.block);
  const x = rail.x + 0.5 + STEP_X[from] / 2;
  const z = rail.z + 0.5 + STEP_Z[from] / 2;
  const along =
    dx === 0 ? cart.z - rail.z : dz === 0 ? cart.x - rail.x : (cart.x - x) * dx + (cart.z - z) * dz;
  cart.place(x + (dx / 2) * along, rises === undefined ? rail.y : rail.y + 1, z + (dz / 2) * along);
}

function boost(cart: Mover, rail: BlockRef): void {
  const { speed } = cart;
  const { rises, dx } = trackOf(rail.block);
  const kick = (low: Direction, high: Direction): number | undefined => {
    if (rail.side(low).block.material.conducts) return KICK;
    return rail.side(high).block.material.conducts ? -KICK : undefined;
  };
  if (speed > STALLED) {
    cart.vx += (cart.vx / speed) * BOOST;
    cart.vz += (cart.vz / speed) * BOOST;
  } else if (rises === undefined && dx !== 0) cart.vx = kick(WEST, EAST) ?? cart.vx;
  else if (rises === undefined) cart.vz = kick(NORTH, SOUTH) ?? cart.vz;
}

export function followTrack(cart: Mover, rail: BlockRef): void {
  const { block } = rail;
  const { rises } = trackOf(block);
  const isPowerRail = block.name === 'minecraft:powered_rail';
  const height = railHeight(cart, rail);
  steer(cart, rail);
  if (isPowerRail && !block.powered) cart.scale(cart.speed < BRAKED ? 0 : 0.5, 0);
  putOnTrack(cart, rail);
  const hasRider = cart.entity.passengers.length > 0;
  roll(cart, hasRider ? 0.75 : 1, 0);

  const acrossX = Math.floor(cart.x) - rail.x;
  const acrossZ = Math.floor(cart.z) - rail.z;
  if (rises !== undefined && acrossX === -STEP_X[rises] && acrossZ === -STEP_Z[rises])
    cart.place(cart.x, cart.y - 1, cart.z);
  slowDown(cart, hasRider);

  const next = railUnder(cart);
  if (next) {
    const { speed } = cart;
    const y = railHeight(cart, next);
    if (speed > 0) cart.scale((speed + (height - y) * 0.05) / speed, 1);
    cart.place(cart.x, y, cart.z);
  }
  if (acrossX !== 0 || acrossZ !== 0) {
    const { speed } = cart;
    cart.vx = speed * acrossX;
    cart.vz = speed * acrossZ;
  }
  if (isPowerRail && block.powered) boost(cart, rail);
}
