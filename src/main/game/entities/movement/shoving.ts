// How moving blocks push entities along.
import { clamp } from '#shared/clamp.ts';
import { opposite, stepOf, UP, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { TickingBlockEntity } from '../../../engine/ticking/ticking-rows.ts';
import { cargoOf, directionOf, STEPS, stepsTaken } from '../../blocks/pistons/motion.ts';
import { aabbOf, CELL, EPSILON, inflated, intersects, MAX, shifted, type Aabb } from '../aabb.ts';
import { knockDown } from '../breaking.ts';
import { entitiesOf } from '../entities.ts';
import type { Entity } from '../entity.ts';
import { hitboxOf } from '../hitbox.ts';
import { FLAG } from '../table/rows.ts';
import { isTrue } from '../types/field.ts';
import { cargoOffset, fixedShapeOf, headOf, isRetractingBase, type Shove } from './block-shapes.ts';
import { move } from './move.ts';
import { Mover } from './mover.ts';
import { isSlime } from './surfaces.ts';
import { touchBlocks } from './touching.ts';
import { isGhost, isIntangible } from './traits.ts';

const STEP = 1 / STEPS;
const CLEARANCE = 0.01;
const MOST_IN_A_TICK = 0.51;
const HONEY_TOP = 15 / 16;

/** What has been asked of each entity on each axis in the tick with this serial. */
const totals = new WeakMap<Entity, { serial: number; asked: number[] }>();

const axisOf = (direction: Direction): number => [1, 2, 0][direction >> 1];
const signOf = (direction: Direction): number => (direction & 1 ? 1 : -1);

function shove(ref: BlockRef, entity: Entity, by: Shove, toward: Direction, distance: number): void {
  const { tickSerial: serial } = ref.world;
  let total = totals.get(entity);
  if (total?.serial !== serial) totals.set(entity, (total = { serial, asked: [0, 0, 0] }));
  const axis = axisOf(toward);
  const before = total.asked[axis];
  total.asked[axis] = clamp(before + distance * signOf(toward), -MOST_IN_A_TICK, MOST_IN_A_TICK);

  const mover = new Mover(entitiesOf(ref), entity);
  const passes = isGhost(entity) || mover.has(FLAG.inBlock);
  const length = passes ? distance * signOf(toward) : total.asked[axis] - before;
  const [x, y, z] = [0, 0, 0].with(axis, length);
  if (passes) mover.place(mover.x + x, mover.y + y, mover.z + z);
  else if (Math.abs(length) > Math.fround(1e-5)) move(mover, x, y, z, by);
  if (!passes) touchBlocks(mover, entity.type.physics === 'minecart' ? mover.box : mover.start);
  mover.store();
}

/** What a box passes through in one step, beyond itself. */
function slabAhead(box: Aabb, direction: Direction): Aabb {
  const axis = axisOf(direction);
  const from = signOf(direction) > 0 ? box[axis + MAX] : box[axis] - STEP;
  return box.with(axis, from).with(axis + MAX, from + STEP);
}

/** How far a box must go to be clear of the front of another. */
function distanceToClear(front: Aabb, direction: Direction, box: Aabb): number {
  const axis = axisOf(direction);
  return signOf(direction) > 0 ? front[axis + MAX] - box[axis] : box[axis + MAX] - front[axis];
}

/** What a head drags into its base is put out in front again. */
function ejectFromBase(ref: BlockRef, entity: Entity, by: Shove): void {
  const box = aabbOf(entity);
  const cell = shifted(CELL, ref.x, ref.y, ref.z);
  const out = opposite(by.direction);
  const distance = distanceToClear(cell, out, box);
  if (intersects(box, cell) && distance - 1 < CLEARANCE)
    shove(ref, entity, by, out, Math.min(distance + CLEARANCE, STEP) + CLEARANCE);
}

function boundsOf(boxes: readonly Aabb[]): Aabb {
  return CELL.map((_, face) => (face < MAX ? Math.min : Math.max)(...boxes.map((box) => box[face])));
}

/** What only overhangs the honey, from a floor beside it, is not on it. */
function standsOn(top: Aabb, entity: Entity): boolean {
  const { x, y, z } = entity;
  const isOver = x >= top[0] && x <= top[3] && z >= top[2] && z <= top[5];
  return entity.is('onGround') && intersects(aabbOf(entity), top) && (isOver || y - top[1] < EPSILON);
}

function isKnockedDown(entity: Entity, slabs: readonly Aabb[]): boolean {
  const { min, max } = hitboxOf(entity);
  return !isTrue(entity.get('Fixed')) && slabs.some((slab) => intersects(slab, [...min, ...max]));
}

/** One of a moving block's two steps. */
export function shoveEntities(ref: BlockRef, motion: TickingBlockEntity): void {
  const entities = entitiesOf(ref);
  const { nearby } = entities.index;
  const reach = inflated(shifted(CELL, ref.x, ref.y, ref.z), 1.5);
  const found = nearby.overlapping(ref.level, reach).filter((entity) => !isIntangible(entity));
  const hanging = nearby.hanging.overlapping(ref.level, reach);
  if (found.length + hanging.length === 0) return;

  const by = { motion, direction: directionOf(ref, motion) };
  const { direction } = by;
  const progress = (stepsTaken(ref, motion) - 1) / STEPS;
  const isBase = isRetractingBase(ref, motion);
  const cargo = isBase ? headOf(ref, progress > 0) : cargoOf(ref, motion);
  const [dx, dy, dz] = cargoOffset(ref, motion, progress);
  const placed = (box: Aabb): Aabb => shifted(box, ref.x + dx, ref.y + dy, ref.z + dz);
  const boxes = fixedShapeOf(cargo).boxes.map(placed);
  const slabs = boxes.map((box) => slabAhead(box, direction));
  const swept = boundsOf([...boxes, ...slabs]);

  for (const entity of hanging) if (isKnockedDown(entity, slabs)) knockDown(entities, entity);
  for (const entity of found) {
    const box = aabbOf(entity);
    if (entity.removed || !intersects(box, swept)) continue;
    if (isSlime(cargo)) {
      const [vx, vy, vz] = entity.velocity.with(axisOf(direction), stepOf(direction)[axisOf(direction)]);
      entity.setVelocity(vx, vy, vz);
    }
    const distances = slabs.map((slab) =>
      intersects(slab, box) ? distanceToClear(slab, direction, box) : 0,
    );
    const distance = Math.max(...distances);
    if (distance <= 0) continue;
    shove(ref, entity, by, direction, Math.min(distance, STEP) + CLEARANCE);
    if (isBase) ejectFromBase(ref, entity, by);
  }

  if (cargo.shortName !== 'honey_block' || direction <= UP) return;
  const top = placed([0, HONEY_TOP, 0, 1, 1.500001, 1]);
  for (const entity of found) if (standsOn(top, entity)) shove(ref, entity, by, direction, STEP);
}
