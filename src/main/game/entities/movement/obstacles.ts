// Finds what is solid in a box.
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { isMoving } from '../../blocks/pistons/motion.ts';
import { isExtended, isPiston } from '../../blocks/pistons/parts.ts';
import { aabbOf, EPSILON, inflated, type Aabb } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import { fixedShapeOf, movingShapeIn, type Shove } from './block-shapes.ts';
import type { Mover } from './mover.ts';
import { boxObstacle, overlaps, type Obstacle } from './shape.ts';
import { isPushable, rootOf } from './traits.ts';

/** Fences and walls stand this far into the cell above. */
const OVERHANG = 0.5;
const NOBODY: readonly Entity[] = [];

const kindOf = perBlock((block) => {
  if (isMoving(block)) return 'moving';
  if (isPiston(block) && isExtended(block)) return 'base';
  if (block.shortName === 'scaffolding') return 'platform';
  return fixedShapeOf(block).boxes.length > 0 ? 'fixed' : 'none';
});

function addShape(found: Obstacle[], ref: BlockRef, box: Aabb, shape = fixedShapeOf(ref.block)): void {
  if (overlaps(shape, ref.x, ref.y, ref.z, box)) found.push({ shape, at: [ref.x, ref.y, ref.z] });
}

export function blockObstacles(mover: Mover, box: Aabb, shove?: Shove, found: Obstacle[] = []): Obstacle[] {
  const { level } = mover;
  // A moving block reaches into the cells around it.
  const margin = level.world.mechanics.tickingBlockEntities.carrying > 0 ? 1 : 0;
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
        if (kind === 'none' || (kind === 'platform' && mover.y < y + 1 - 1e-5)) continue;
        if (kind === 'moving') mover.restless = true;
        addShape(found, ref, box, kind === 'moving' ? movingShapeIn(ref, shove) : undefined);
        if (kind !== 'base' || margin > 0) continue;
        // The arm of its head reaches back into its cell.
        const front = ref.side(ref.block.facing);
        if (front.block.shortName === 'piston_head') addShape(found, front, box);
      }
    }
  }
  return found;
}

function solidEntities({ entities, entity, level }: Mover, box: Aabb): readonly Entity[] {
  const { solids, minecarts, living } = entities.index.nearby;
  const isVehicle = entity.type.category === 'vehicle' || entity.type.physics === 'minecart';
  if (!isVehicle && solids.size === 0) return NOBODY;
  const around = inflated(box, EPSILON);
  const found = [...solids.overlapping(level, around, entity)];
  if (isVehicle) {
    for (const cart of minecarts.overlapping(level, around, entity)) found.push(cart);
    for (const mob of living.overlapping(level, around)) if (isPushable(mob)) found.push(mob);
  }
  return found.length > 0 ? found.filter((other) => rootOf(other) !== rootOf(entity)) : found;
}

export function obstaclesIn(mover: Mover, box: Aabb, shove?: Shove): Obstacle[] {
  const found: Obstacle[] = [];
  for (const other of solidEntities(mover, box)) found.push(boxObstacle(aabbOf(other)));
  return blockObstacles(mover, box, shove, found);
}
