// One move of an entity against all that is solid.
import { named } from '../../blocks/family.ts';
import { isRail } from '../../blocks/redstone/rail-shape.ts';
import { EPSILON, shifted, stretched, type Aabb } from '../aabb.ts';
import { FLAG } from '../table/rows.ts';
import type { Shove } from './block-shapes.ts';
import { followFall } from './falls.ts';
import type { Mover } from './mover.ts';
import { obstaclesIn } from './obstacles.ts';
import { clip, type Obstacle } from './shape.ts';
import { blockUnder, isSlime, SOLE, speedFactorOf } from './surfaces.ts';
import { traitsOf } from './traits.ts';

type Step = [x: number, y: number, z: number];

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

function slide(
  start: Aabb,
  wanted: Step,
  obstaclesFor: (box: Aabb, axis: number) => readonly Obstacle[],
): Step {
  const made: Step = [0, 0, 0];
  for (const axis of axesOf(wanted[0], wanted[2])) {
    if (wanted[axis] === 0) continue;
    const box = shifted(start, made[0], made[1], made[2]);
    made[axis] = clip(obstaclesFor(box, axis), box, axis, wanted[axis]);
  }
  return made;
}

function collide(mover: Mover, wanted: Step, shove: Shove | undefined): Step {
  const { 0: dx, 1: dy, 2: dz } = wanted;
  if (dx === 0 && dy === 0 && dz === 0) return wanted;
  if (Math.abs(dx) + Math.abs(dy) + Math.abs(dz) > LONG_MOVE) {
    return slide(mover.box, wanted, (box, axis) =>
      obstaclesIn(mover, stretched(box, axis === 0 ? dx : 0, axis === 1 ? dy : 0, axis === 2 ? dz : 0)),
    );
  }
  const obstacles = obstaclesIn(mover, stretched(mover.box, dx, dy, dz), shove);
  return obstacles.length === 0 ? wanted : slide(mover.box, wanted, () => obstacles);
}

/** The living climb the lowest ledge that lets them go further. */
function stepUp(mover: Mover, [dx, dy, dz]: Step, made: Step, shove: Shove | undefined): Step {
  const lands = dy < 0 && made[1] !== dy;
  const { stepHeight } = traitsOf(mover.entity);
  if (stepHeight <= 0 || !(lands || mover.grounded)) return made;
  const drop = lands ? made[1] : 0;
  const box = shifted(mover.box, 0, drop, 0);
  const obstacles = obstaclesIn(mover, stretched(box, dx, stepHeight, dz), shove);
  const heights = obstacles.flatMap(({ shape, at }) => shape.cuts[1].map((cut) => cut + at[1] - box[1]));
  for (const height of heights.filter((each) => each > 0 && each <= stepHeight).sort((a, b) => a - b)) {
    const [x, y, z] = slide(box, [dx, height, dz], () => obstacles);
    if (x * x + z * z > made[0] * made[0] + made[2] * made[2]) return [x, y + drop, z];
  }
  return made;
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
  const wanted: Step = [dx, dy, dz];
  let made = collide(mover, wanted, shove);
  if (mover.entity.type.living && (made[0] !== dx || made[2] !== dz))
    made = stepUp(mover, wanted, made, shove);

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
