// Finds what is solid in a box.
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { isMoving } from '../../blocks/pistons/motion.ts';
import { isExtended, isPiston } from '../../blocks/pistons/parts.ts';
import { aabbOf, CELL, EPSILON, inflated, newBox, type Aabb } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import { fixedShapeOf, movingShapeIn, type Shove } from './block-shapes.ts';
import type { Mover } from './mover.ts';
import { overlaps, shapeOf, shapeOfBody, type Obstacles } from './shape.ts';
import { isPushable, rootOf } from './traits.ts';

/** Fences and walls stand this far into the cell above. */
const OVERHANG = 0.5;
const CUBE = shapeOf([CELL]);
const around = newBox();

const kindOf = perBlock((block) => {
  if (isMoving(block)) return 'moving';
  if (isPiston(block) && isExtended(block)) return 'base';
  if (block.shortName === 'scaffolding') return 'platform';
  if (block.shortName === 'powder_snow') return 'drift';
  const { boxes } = fixedShapeOf(block);
  if (boxes.length === 1 && String(boxes[0]) === String(CELL)) return 'cube';
  return boxes.length > 0 ? 'fixed' : 'none';
});

function addShape(found: Obstacles, ref: BlockRef, box: Aabb, shape = fixedShapeOf(ref.block)): void {
  if (overlaps(shape, ref.x, ref.y, ref.z, box)) found.add(shape, ref.x, ref.y, ref.z);
}

const isAnyBlockMoving = ({ level }: Mover): boolean =>
  level.world.mechanics.tickingBlockEntities.carrying > 0;

function addBlock(mover: Mover, ref: BlockRef, box: Aabb, shove: Shove | undefined): void {
  const kind = kindOf(ref.block);
  if (kind === 'platform' && mover.y < ref.y + 1 - 1e-5) return;
  if (kind === 'drift' && mover.entity.type.physics === 'fallingBlock')
    addShape(mover.obstacles, ref, box, CUBE);
  if (kind === 'moving') mover.restless = true;
  addShape(mover.obstacles, ref, box, kind === 'moving' ? movingShapeIn(ref, shove) : undefined);
  if (kind !== 'base' || isAnyBlockMoving(mover)) return;
  // The arm of its head reaches back into its cell.
  const front = ref.side(ref.block.facing);
  if (front.block.shortName === 'piston_head') addShape(mover.obstacles, front, box);
}

function addBlocks(mover: Mover, box: Aabb, shove: Shove | undefined): void {
  const { level, obstacles: found } = mover;
  // A moving block reaches into the cells around it.
  const margin = isAnyBlockMoving(mover) ? 1 : 0;
  const x0 = Math.floor(box[0]) - margin;
  const y0 = Math.max(Math.floor(box[1] - Math.max(margin, OVERHANG)), level.minY);
  const z0 = Math.floor(box[2]) - margin;
  const x1 = Math.floor(box[3]) + margin;
  const y1 = Math.min(Math.floor(box[4]) + margin, level.maxY);
  const z1 = Math.floor(box[5]) + margin;
  for (let z = z0; z <= z1; z++) {
    for (let y = y0; y <= y1; y++) {
      for (let x = x0; x <= x1; x++) {
        const ref = level.at(x, y, z);
        const kind = kindOf(ref.block);
        if (kind === 'cube') {
          if (y < box[4] && y + 1 > box[1] && x < box[3] && x + 1 > box[0] && z < box[5] && z + 1 > box[2])
            found.add(fixedShapeOf(ref.block), x, y, z);
        } else if (kind !== 'none') addBlock(mover, ref, box, shove);
      }
    }
  }
}

function addBodies({ entity, obstacles }: Mover, bodies: readonly Entity[]): void {
  for (const other of bodies)
    if (rootOf(other) !== rootOf(entity)) obstacles.add(shapeOfBody(aabbOf(other)), 0, 0, 0);
}

function addEntities(mover: Mover, box: Aabb): void {
  const { entities, entity, level } = mover;
  const { solids, minecarts, living } = entities.index.nearby;
  const isVehicle = entity.type.category === 'vehicle' || entity.type.physics === 'minecart';
  if (!isVehicle && solids.size === 0) return;
  inflated(box, EPSILON, EPSILON, around);
  if (solids.size > 0) addBodies(mover, solids.overlapping(level, around, entity));
  if (!isVehicle) return;
  addBodies(mover, minecarts.overlapping(level, around, entity));
  if (living.size > 0) addBodies(mover, living.overlapping(level, around).filter(isPushable));
}

/** The list is the mover's own, and holds until its next search. */
export function obstaclesIn(mover: Mover, box: Aabb, shove?: Shove): Obstacles {
  mover.obstacles.count = 0;
  addEntities(mover, box);
  addBlocks(mover, box, shove);
  return mover.obstacles;
}

/** `obstaclesIn`, without the entities. */
export function blockObstacles(mover: Mover, box: Aabb): Obstacles {
  mover.obstacles.count = 0;
  addBlocks(mover, box, undefined);
  return mover.obstacles;
}
