// One move of an entity against all that is solid.
import { named } from '../../blocks/family.ts';
import { isRail } from '../../blocks/redstone/rail-shape.ts';
import { EPSILON, newBox, shifted, stretched, type Aabb } from '../aabb.ts';
import { FLAG } from '../table/rows.ts';
import type { Shove } from './block-shapes.ts';
import { followFall } from './falls.ts';
import type { Mover } from './mover.ts';
import { obstaclesIn } from './obstacles.ts';
import type { Obstacles } from './shape.ts';
import { blockUnder, isSlime, SOLE, speedFactorOf } from './surfaces.ts';
import { traitsOf } from './traits.ts';

const f = Math.fround;
const SLIGHT = f(1e-5);
/** Past this, obstacles are found for each axis in turn, since the whole stretched box would hold too many cells. */
const LONG_MOVE = 4;
const isWater = named('water bubble_column');

/** What each thing that catches an entity leaves of its next move: sideways, then upright. */
const SNARES = [
  [FLAG.webbed, 0.25, f(0.05)],
  [FLAG.inBush, f(0.8), 0.75],
  [FLAG.inSnow, f(0.9), 1.5],
];
const X_FIRST = [1, 0, 2];
const Z_FIRST = [1, 2, 0];
const SNARED = FLAG.webbed | FLAG.inBush | FLAG.inSnow;

/** The order of the axes: y, then the longer of the other two. */
export const axesOf = (dx: number, dz: number): readonly number[] =>
  Math.abs(dx) < Math.abs(dz) ? Z_FIRST : X_FIRST;

// Room for one move's working. Each is x, y and z.
const wanted = [NaN, NaN, NaN];
const made = [NaN, NaN, NaN];
const moved = newBox();

/** Takes a step one axis at a time, into `made`. Without `obstacles`, it looks for them on each axis. */
function slide(mover: Mover, start: Aabb, step: readonly number[], obstacles?: Obstacles): void {
  made[0] = made[1] = made[2] = 0;
  const axes = axesOf(step[0], step[2]);
  for (let turn = 0; turn < 3; turn++) {
    const axis = axes[turn];
    if (step[axis] === 0) continue;
    shifted(start, made[0], made[1], made[2], moved);
    made[axis] = step[axis];
    const inTheWay = obstacles ?? obstaclesIn(mover, stretched(moved, [0, 0, 0].with(axis, step[axis])));
    inTheWay.clip(moved, axis, made);
  }
}

/** Leaves in `made` as much as can be made of `wanted`. */
function collide(mover: Mover, shove: Shove | undefined): void {
  const length = Math.abs(wanted[0]) + Math.abs(wanted[1]) + Math.abs(wanted[2]);
  if (length > LONG_MOVE) return slide(mover, mover.box, wanted);
  if (length !== 0) {
    const obstacles = obstaclesIn(mover, stretched(mover.box, wanted, mover.probe), shove);
    if (obstacles.count > 0) return slide(mover, mover.box, wanted, obstacles);
  }
  for (let axis = 0; axis < 3; axis++) made[axis] = wanted[axis];
}

/** The living climb the lowest ledge that lets them go further. */
function stepUp(mover: Mover, shove: Shove | undefined): void {
  const [dx, dy, dz] = wanted;
  const [x, y, z] = made;
  const lands = dy < 0 && y !== dy;
  const { stepHeight } = traitsOf(mover.entity);
  if (stepHeight <= 0 || !(lands || mover.grounded)) return;
  const drop = lands ? y : 0;
  const box = shifted(mover.box, 0, drop, 0);
  const obstacles = obstaclesIn(mover, stretched(box, [dx, stepHeight, dz]), shove);
  const heights = obstacles.cuts(1).map((cut) => cut - box[1]);
  for (const height of heights.filter((each) => each > 0 && each <= stepHeight).sort((a, b) => a - b)) {
    slide(mover, box, [dx, height, dz], obstacles);
    if (made[0] * made[0] + made[2] * made[2] > x * x + z * z) return void (made[1] += drop);
  }
  [made[0], made[1], made[2]] = [x, y, z];
}

/** What is left of a downward speed that was cut short after this share of the move. */
function rebound(mover: Mover, share: number): number {
  const { entity, vy } = mover;
  const { living, physics } = entity.type;
  const gravity = living ? traitsOf(entity).gravity : 0.04;
  if (-vy < gravity || entity.is('crouching') || !isSlime(blockUnder(mover, SOLE))) return 0;
  const drag = f(physics === 'minecart' ? 0.95 : 0.98);
  return (living ? 1 : f(0.8)) * (gravity * share - vy) * (1 - share + share * drag);
}

function speedFactor(mover: Mover): number {
  const { block } = mover.cell;
  if (isRail(block) && mover.entity.type.physics === 'minecart') return 1;
  if (speedFactorOf(block) !== 1) return speedFactorOf(block);
  return isWater(block) ? 1 : speedFactorOf(blockUnder(mover));
}

export function move(mover: Mover, dx: number, dy: number, dz: number, shove?: Shove): void {
  if (mover.has(FLAG.inBlock)) return mover.place(mover.x + dx, mover.y + dy, mover.z + dz);
  if (mover.has(SNARED)) {
    const [, sideways, upright] = SNARES.find(([flag]) => mover.has(flag)) as number[];
    if (!shove) [dx, dy, dz] = [dx * sideways, dy * upright, dz * sideways];
    mover.mark(SNARED, false);
    mover.scale(0, 0);
  }
  wanted[0] = dx;
  wanted[1] = dy;
  wanted[2] = dz;
  collide(mover, shove);
  if (mover.entity.type.living && (made[0] !== dx || made[2] !== dz)) stepUp(mover, shove);

  const { 0: x, 1: y, 2: z } = made;
  const length = x * x + y * y + z * z;
  if (length > EPSILON || dx * dx + dy * dy + dz * dz - length < EPSILON)
    mover.place(mover.x + x, mover.y + y, mover.z + z);
  mover.mark(FLAG.onGround, y !== dy && dy < 0);
  followFall(mover, y);

  const hitX = Math.abs(dx - x) >= SLIGHT;
  const hitZ = Math.abs(dz - z) >= SLIGHT;
  mover.hitWall = hitX || hitZ;
  if (hitX) mover.vx = 0;
  if (hitZ) mover.vz = 0;
  if (y !== dy) mover.vy = dy < 0 ? rebound(mover, y / dy) : 0;
  if (mover.vx !== 0 || mover.vz !== 0) mover.scale(speedFactor(mover), 1);
}
