// How deep an entity is in water or lava, and how they push it.
import { isNether } from '../../blocks/fluids/kinds.ts';
import { levelOf } from './flows.ts';
import type { Mover } from './mover.ts';

const f = Math.fround;
const SHRINK = 0.001;
const WATER_PUSH = 0.014;
const LAVA_PUSH = 0.0023333333333333335;
const NETHER_LAVA_PUSH = 0.007;
/** Below this depth a current is weaker. */
const SHALLOW = 0.4;
const STILL = 0.003;
const LEAST_PUSH = 0.0045000000000000005;

/** The sum of the flows that an entity is in. One is reused, since this runs twice for every item in every tick. */
const current = { x: NaN, y: NaN, z: NaN, depth: NaN, cells: 0, metOther: false };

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

/** Leaves its depth in one fluid, and the flows, in `current`. `sign` picks the fluid, as in `levelOf`. */
function measureFluid({ entities, box, level, y: feet }: Mover, sign: number): void {
  const bottom = box[1] + SHRINK;
  const x1 = Math.ceil(box[3] - SHRINK);
  const y1 = Math.min(Math.ceil(box[4] - SHRINK), level.maxY + 1);
  const z1 = Math.ceil(box[5] - SHRINK);
  current.x = current.y = current.z = current.depth = current.cells = 0;
  for (let x = Math.floor(box[0] + SHRINK); x < x1; x++) {
    for (let y = Math.max(Math.floor(bottom), level.minY); y < y1; y++) {
      for (let z = Math.floor(box[2] + SHRINK); z < z1; z++) {
        const ref = level.at(x, y, z);
        const own = levelOf(ref.block) * sign;
        if (own < 0) current.metOther = true;
        if (own <= 0) continue;
        const flow = entities.flows.at(ref);
        if (flow.surface < bottom) continue;
        current.depth = Math.max(current.depth, flow.surface - feet);
        const weight = current.depth < SHALLOW ? current.depth : 1;
        current.x += flow.x * weight;
        current.y += flow.y * weight;
        current.z += flow.z * weight;
        current.cells++;
      }
    }
  }
}

export function checkFluids(mover: Mover, isPushed = true): void {
  current.metOther = false;
  measureFluid(mover, 1);
  mover.waterDepth = current.depth;
  if (isPushed && current.cells > 0) push(mover, WATER_PUSH);
  if (mover.waterDepth > 0) mover.fallen = 0;
  mover.lavaDepth = 0;
  if (!current.metOther) return;
  measureFluid(mover, -1);
  mover.lavaDepth = current.depth;
  if (isPushed && mover.lavaDepth > 0) push(mover, isNether(mover.level) ? NETHER_LAVA_PUSH : LAVA_PUSH);
}
