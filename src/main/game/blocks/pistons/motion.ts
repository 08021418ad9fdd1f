// A moving block is a `moving_piston` whose ticker holds its cargo and when it lands.
import { opposite, type Direction } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import type { Ticker } from '../../../engine/ticking/tickers.ts';
import { partsOf } from './parts.ts';

/** Bits of a ticker's `mode`. */
export const EXTENDING = 1;
/** It is the piston's own head or base. */
export const OWN_PART = 2;

/** It takes two steps, and lands on the turn after them. */
export const STEPS = 2;

export function isMoving(block: Block): boolean {
  return block.name === 'minecraft:moving_piston';
}

export function motionIn(cell: Cell): Ticker | undefined {
  return isMoving(cell.block) ? cell.physics.tickers.at(cell) : undefined;
}

export function cargoOf(cell: Cell, motion: Ticker): Block {
  return cell.physics.behaviours.block(motion.cargo);
}

export function directionOf(cell: Cell, motion: Ticker): Direction {
  return motion.mode & EXTENDING ? cell.block.facing : opposite(cell.block.facing);
}

export function stepsTaken(cell: Cell, motion: Ticker): number {
  return Math.max(0, Math.min(STEPS, STEPS + 1 - (motion.due - cell.physics.phases.lastTurnOf(motion))));
}

/** The block whose faces a moving one offers: its cargo once that has arrived, and all along a retracting piston's base. */
export function restingShapeOf(cell: Cell): Block {
  const motion = motionIn(cell);
  if (!motion) return cell.block;
  if (stepsTaken(cell, motion) === STEPS) return cargoOf(cell, motion);
  return motion.mode === OWN_PART ? partsOf(cargoOf(cell, motion)).extended : cell.block;
}
