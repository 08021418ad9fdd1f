// How deep an entity is in water or lava, and how they push it.
import { opposite, STEP_X, STEP_Z } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { amountOf, FALLING, fluidIn, isNether } from '../../blocks/fluids/kinds.ts';
import { HORIZONTAL_ORDER } from '../../blocks/orders.ts';
import type { Mover } from './mover.ts';

const f = Math.fround;
const SHRINK = 0.001;
const WATER_PUSH = 0.014;
const LAVA_PUSH = 0.0023333333333333335;
const NETHER_LAVA_PUSH = 0.007;
const SOURCE_LEVEL = f(8 / 9);
/** Below this depth a current is weaker. */
const SHALLOW = 0.4;
const STILL = 0.003;
const LEAST_PUSH = 0.0045000000000000005;

/** How high its fluid stands: above 0 for water, below 0 for lava, and 0 for none. */
const levelOf = perBlock((block) => {
  const fluid = fluidIn(block);
  return fluid ? f(amountOf(fluid) / 9) * (fluid.kind === 'water' ? 1 : -1) : 0;
});
const isFalling = perBlock((block) => fluidIn(block)?.level === FALLING);
const closesSide = ({ material, shortName }: Block, side: number): boolean =>
  (material.sturdy & (1 << side)) !== 0 && shortName !== 'ice';

/** The sum of the flows that an entity is in. One is reused, since this runs twice for every item in every tick. */
const current = { x: 0, y: 0, z: 0, cells: 0, metOther: false };

/** `sign` picks the fluid, as in `levelOf`. */
function addFlow(ref: BlockRef, sign: number, weight: number): void {
  const own = levelOf(ref.block) * sign;
  let x = 0;
  let y = 0;
  let z = 0;
  for (const side of HORIZONTAL_ORDER) {
    const beside = ref.side(side);
    const level = levelOf(beside.block) * sign;
    const lower = level === 0 && !beside.block.material.solid ? levelOf(beside.below.block) * sign : 0;
    const drop = level > 0 ? f(own - level) : lower > 0 ? f(own - f(lower - SOURCE_LEVEL)) : 0;
    x += STEP_X[side] * drop;
    z += STEP_Z[side] * drop;
  }
  let length = Math.sqrt(x * x + z * z);
  if (isFalling(ref.block) && runsDownWall(ref)) {
    [x, y, z] = length < 1e-5 ? [0, -6, 0] : [x / length, -6, z / length];
    length = Math.sqrt(x * x + y * y + z * z);
  }
  current.cells++;
  if (length < 1e-5) return;
  current.x += (x / length) * weight;
  current.y += (y / length) * weight;
  current.z += (z / length) * weight;
}

function runsDownWall(ref: BlockRef): boolean {
  return HORIZONTAL_ORDER.some((side) => {
    const beside = ref.side(side);
    return closesSide(beside.block, opposite(side)) || closesSide(beside.above.block, opposite(side));
  });
}

function push(mover: Mover, strength: number): void {
  const { x, y, z, cells } = current;
  const squared = x * x + y * y + z * z;
  if (squared < f(1e-5)) return;
  const length = Math.sqrt(squared);
  // A player takes the mean of the flows, and anything else only their direction.
  let amount = mover.entity.isPlayer ? (strength * length) / cells : strength;
  if (Math.abs(mover.vx) < STILL && Math.abs(mover.vz) < STILL) amount = Math.max(amount, LEAST_PUSH);
  mover.vx += (x / length) * amount;
  mover.vy += (y / length) * amount;
  mover.vz += (z / length) * amount;
}

/** Gives its depth in one fluid, and leaves the flows in `current`. */
function depthIn({ box, level, y: feet }: Mover, sign: number): number {
  const bottom = box[1] + SHRINK;
  const x1 = Math.ceil(box[3] - SHRINK);
  const y1 = Math.min(Math.ceil(box[4] - SHRINK), level.maxY + 1);
  const z1 = Math.ceil(box[5] - SHRINK);
  let depth = 0;
  current.x = current.y = current.z = current.cells = 0;
  for (let x = Math.floor(box[0] + SHRINK); x < x1; x++) {
    for (let y = Math.max(Math.floor(bottom), level.minY); y < y1; y++) {
      for (let z = Math.floor(box[2] + SHRINK); z < z1; z++) {
        const ref = level.at(x, y, z);
        const own = levelOf(ref.block) * sign;
        if (own < 0) current.metOther = true;
        if (own <= 0) continue;
        const surface = y + (levelOf(ref.above.block) * sign > 0 ? 1 : own);
        if (surface < bottom) continue;
        depth = Math.max(depth, surface - feet);
        addFlow(ref, sign, depth < SHALLOW ? depth : 1);
      }
    }
  }
  return depth;
}

export function checkFluids(mover: Mover, isPushed = true): void {
  current.metOther = false;
  mover.waterDepth = depthIn(mover, 1);
  if (isPushed) push(mover, WATER_PUSH);
  if (mover.waterDepth > 0) mover.fallen = 0;
  mover.lavaDepth = current.metOther ? depthIn(mover, -1) : 0;
  if (isPushed && mover.lavaDepth > 0) push(mover, isNether(mover.level) ? NETHER_LAVA_PUSH : LAVA_PUSH);
}
