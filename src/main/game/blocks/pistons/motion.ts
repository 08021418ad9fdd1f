// A moving block is a `moving_piston` whose ticking block entity holds its cargo and when it lands.
import { opposite, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { TickingBlockEntity } from '../../../engine/ticking/ticking-rows.ts';
import { partsOf } from './parts.ts';

/** Bits of a ticking block entity's `mode`. */
export const EXTENDING = 1;
/** It is the piston's own head or base. */
export const OWN_PART = 2;

/** It takes two steps, and lands on the turn after them. */
export const STEPS = 2;

export function isMoving(block: Block): boolean {
  return block.name === 'minecraft:moving_piston';
}

export function motionIn(ref: BlockRef): TickingBlockEntity | undefined {
  return isMoving(ref.block) ? ref.mechanics.tickingBlockEntities.at(ref) : undefined;
}

export function cargoOf(ref: BlockRef, motion: TickingBlockEntity): Block {
  return ref.mechanics.behaviours.block(motion.cargo);
}

export function directionOf(ref: BlockRef, motion: TickingBlockEntity): Direction {
  return motion.mode & EXTENDING ? ref.block.facing : opposite(ref.block.facing);
}

export function stepsTaken(ref: BlockRef, motion: TickingBlockEntity): number {
  return Math.max(
    0,
    Math.min(STEPS, STEPS + 1 - (motion.due - ref.mechanics.tickingBlockEntities.lastTurnOf(motion))),
  );
}

/** The block whose faces a moving block has: its cargo once the move is complete, or at any time for a retracting base. */
export function restingShapeOf(ref: BlockRef): Block {
  const motion = motionIn(ref);
  if (!motion) return ref.block;
  if (stepsTaken(ref, motion) === STEPS) return cargoOf(ref, motion);
  return motion.mode === OWN_PART ? partsOf(cargoOf(ref, motion)).extended : ref.block;
}
