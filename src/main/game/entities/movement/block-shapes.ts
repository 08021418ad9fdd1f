// What blocks are like as obstacles.
import { stepOf, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { TickingBlockEntity } from '../../../engine/ticking/ticking-rows.ts';
import {
  cargoOf,
  directionOf,
  EXTENDING,
  motionIn,
  OWN_PART,
  STEPS,
  stepsTaken,
} from '../../blocks/pistons/motion.ts';
import { isPiston, partsOf } from '../../blocks/pistons/parts.ts';
import { collisionBoxesOf } from '../../blocks/properties/boxes.ts';
import { joined, shapeOf, type CollisionShape } from './shape.ts';

/** A moving block's step, while it shoves. */
export interface Shove {
  readonly motion: TickingBlockEntity;
  readonly direction: Direction;
}

const NOTHING = shapeOf([]);

export const fixedShapeOf = perBlock((block) => shapeOf(collisionBoxesOf(block)));

export function headOf({ block }: BlockRef, isShort: boolean): Block {
  return partsOf(block).head.with('short', isShort);
}

export function isRetractingBase(ref: BlockRef, motion: TickingBlockEntity): boolean {
  return motion.mode === OWN_PART && isPiston(cargoOf(ref, motion));
}

/** From a moving block's cell to where its cargo stands. */
export function cargoOffset(ref: BlockRef, motion: TickingBlockEntity, progress: number): number[] {
  return stepOf(directionOf(ref, motion)).map((step) => step * (progress - 1));
}

export function movingShapeIn(ref: BlockRef, shove: Shove | undefined): CollisionShape {
  const motion = motionIn(ref);
  if (!motion) return NOTHING;
  const cargo = cargoOf(ref, motion);
  const base = isRetractingBase(ref, motion) ? fixedShapeOf(partsOf(cargo).extended) : NOTHING;
  // A block advances only once it has shoved.
  const progress = (stepsTaken(ref, motion) - Number(motion === shove?.motion)) / STEPS;
  if (progress < 1 && shove?.direction === directionOf(ref, motion)) return base;
  const isShort = Boolean(motion.mode & EXTENDING) === progress < 1;
  const carried = motion.mode & OWN_PART ? headOf(ref, isShort) : cargo;
  return joined(base, fixedShapeOf(carried), cargoOffset(ref, motion, progress));
}
