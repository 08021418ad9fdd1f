import { EAST, NORTH, SOUTH, stepOf, UP, WEST } from '#shared/direction.ts';
import { EPSILON, inflated } from '../aabb.ts';
import { Dice } from '../dice.ts';
import { checkFluids } from '../movement/currents.ts';
import { move } from '../movement/move.ts';
import type { Mover } from '../movement/mover.ts';
import { obstaclesIn } from '../movement/obstacles.ts';
import { blockUnder, frictionOf } from '../movement/surfaces.ts';
import { touchBlocks } from '../movement/touching.ts';
import { FLAG, FLAGS, MERGE_CYCLE, REST_CYCLE, RESTING_FALL } from '../table/rows.ts';
import { mergeWithNeighbours } from './merging.ts';

const f = Math.fround;
const GRAVITY = 0.04;
const [DRAG, WATER_DRAG, LAVA_DRAG] = [0.98, 0.99, 0.95].map(f);
const [AFLOAT, BUOYANCY, FASTEST_RISE] = [0.1, 0.0005, 0.06].map(f);
const RESTING_SPEED_SQUARED = f(1e-5);

/** Heads for the nearest open side, and never down. */
function escape(mover: Mover): void {
  const middle = [mover.x, (mover.box[1] + mover.box[4]) / 2, mover.z];
  const [x, y, z] = middle.map(Math.floor);
  const cell = mover.level.at(x, y, z);
  let way = stepOf(UP);
  let least = Infinity;
  for (const side of [NORTH, SOUTH, WEST, EAST, UP] as const) {
    const step = stepOf(side);
    const axis = step.findIndex(Boolean);
    const distance = Math.abs(middle[axis] - cell.pos[axis] - Math.max(step[axis], 0));
    if (distance < least && !cell.side(side).block.material.fullCube) [way, least] = [step, distance];
  }
  const speed = new Dice(mover.level.world).between(0.1, 0.3);
  [mover.vx, mover.vy, mover.vz] = [mover.vx, mover.vy, mover.vz].map(
    (was, axis) => way[axis] * speed || was * 0.75,
  );
}

function slide(mover: Mover): void {
  move(mover, mover.vx, mover.vy, mover.vz);
  touchBlocks(mover, mover.start);
  const slides = mover.grounded && mover.speedSquared > 0;
  mover.scale(slides ? f(frictionOf(blockUnder(mover)) * DRAG) : DRAG, DRAG);
  if (mover.grounded && mover.vy < 0) mover.vy *= -0.5;
}

export function tickItem(mover: Mover): void {
  const { entity, entities, x, y, z } = mover;
  const { counter, restPhase } = entity;
  if (entity.motion[FLAGS] & FLAG.resting) mover.vy = RESTING_FALL[(restPhase + REST_CYCLE - 1) % REST_CYCLE];

  checkFluids(mover);
  if (mover.waterDepth > AFLOAT || mover.lavaDepth > AFLOAT) {
    mover.scale(mover.waterDepth > AFLOAT ? WATER_DRAG : LAVA_DRAG, 1);
    if (mover.vy < FASTEST_RISE) mover.vy += BUOYANCY;
  } else mover.fall(GRAVITY);

  mover.mark(
    FLAG.inBlock,
    obstaclesIn(mover, inflated(mover.box, -EPSILON, -EPSILON, mover.probe)).count > 0,
  );
  if (mover.has(FLAG.inBlock)) escape(mover);
  if (mover.grounded && mover.speedSquared <= RESTING_SPEED_SQUARED && restPhase !== 0) touchBlocks(mover);
  else slide(mover);
  if (entity.removed) return;

  const { floor } = Math;
  const changedCell =
    floor(x) !== floor(mover.x) || floor(y) !== floor(mover.y) || floor(z) !== floor(mover.z);
  if (counter % (changedCell ? 2 : MERGE_CYCLE) === 0) {
    mover.store();
    mergeWithNeighbours(entities, entity);
  }
  checkFluids(mover);
  mover.mark(
    FLAG.resting,
    mover.grounded && !mover.has(FLAG.noGravity) && mover.vy === RESTING_FALL[restPhase],
  );
}
