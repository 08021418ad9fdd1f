// How water and lava spread.
import { DOWN, EAST, NORTH, opposite, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { HORIZONTAL_ORDER } from '../../../engine/ticking/orders.ts';
import { named } from '../family.ts';
import {
  amountOf,
  FALLING,
  flowOf,
  fluidIn,
  FULL,
  isLiquid,
  isSourceOf,
  isSubmerged,
  liquidBlock,
  SOURCE,
  stirFluid,
  type Fluid,
  type FluidKind,
} from './kinds.ts';

const SPREAD_ORDER: readonly Direction[] = [NORTH, SOUTH, WEST, EAST];
const NO_WAY_DOWN = 1000;
/** Water takes the place of lava that is at least this deep. */
const DEEP_LAVA = 4;

const keepsFluidOut = named('*_door sugar_cane nether_portal end_portal end_gateway structure_void');

export function canBeWaterlogged(block: Block): boolean {
  return block.has('waterlogged') && block.properties.type !== 'double';
}

/** Whether flowing fluid can take the block's place. */
function washesAway(block: Block): boolean {
  return !block.material.solid && !block.has('waterlogged') && !isSubmerged(block) && !keepsFluidOut(block);
}

function canHold({ block, section }: Cell, fluid: Fluid | undefined): boolean {
  if (!section.writable) return false;
  return washesAway(block) || (fluid?.kind === 'water' && fluid.level === SOURCE && canBeWaterlogged(block));
}

function isOpen(cell: Cell, side: Direction): boolean {
  const here = cell.block.material.closed & (1 << side);
  return here === 0 && (cell.side(side).block.material.closed & (1 << opposite(side))) === 0;
}

function leadsOn(cell: Cell, side: Direction, kind: FluidKind): boolean {
  return isOpen(cell, side) && !isSourceOf(kind, cell.side(side).block);
}

/** What the fluids around a cell would make of it. */
function fedLevel(cell: Cell, kind: FluidKind): Fluid | undefined {
  let best = 0;
  let sources = 0;
  for (const side of HORIZONTAL_ORDER) {
    const fluid = fluidIn(cell.side(side).block);
    if (fluid?.kind !== kind || !isOpen(cell, side)) continue;
    if (fluid.level === SOURCE) sources++;
    best = Math.max(best, amountOf(fluid));
  }
  const floor = cell.below.block;
  if (kind === 'water' && sources >= 2 && (floor.material.solid || isSourceOf(kind, floor)))
    return { kind, level: SOURCE };
  if (fluidIn(cell.above.block)?.kind === kind && isOpen(cell, UP)) return { kind, level: FALLING };
  const amount = best - flowOf(kind, cell.level).drop;
  return amount > 0 ? { kind, level: FULL - amount } : undefined;
}

/** Whether the fluid already in a cell, if any, yields to one that comes in that direction. */
function yieldsTo(cell: Cell, kind: FluidKind | undefined, direction: Direction): boolean {
  const present = fluidIn(cell.block);
  if (!present) return true;
  if (present.kind === 'water') return direction === DOWN && kind !== 'water';
  return kind === 'water' && (amountOf(present) >= DEEP_LAVA || fluidIn(cell.above.block)?.kind === 'lava');
}

function isAboveDrop(cell: Cell, kind: FluidKind): boolean {
  return isOpen(cell, DOWN) && (fluidIn(cell.below.block)?.kind === kind || canHold(cell.below, undefined));
}

/** The length of the shortest way on from `cell` to a drop. */
function stepsToDrop(cell: Cell, kind: FluidKind, from: Direction, depth: number): number {
  if (isAboveDrop(cell, kind)) return depth;
  let best = NO_WAY_DOWN;
  if (depth >= flowOf(kind, cell.level).reach) return best;
  for (const side of HORIZONTAL_ORDER) {
    if (side === from || !leadsOn(cell, side, kind) || !canHold(cell.side(side), undefined)) continue;
    best = Math.min(best, stepsToDrop(cell.side(side), kind, opposite(side), depth + 1));
  }
  return best;
}

export function pour(cell: Cell, fluid: Fluid): void {
  const { block } = cell;
  if (!block.has('waterlogged')) cell.set(liquidBlock(cell, fluid));
  else if (cell.set(block.with('waterlogged', true).with('lit', false))) stirFluid(cell, cell.block);
}

function spreadSideways(cell: Cell, fluid: Fluid): void {
  const { kind } = fluid;
  if (amountOf(fluid) <= flowOf(kind, cell.level).drop) return;
  const ways = SPREAD_ORDER.filter((side) => leadsOn(cell, side, kind)).flatMap((side) => {
    const next = cell.side(side);
    const fed = fedLevel(next, kind);
    return canHold(next, fed) ? { side, next, fed: yieldsTo(next, fed?.kind, side) && fed } : [];
  });
  if (!ways.some(({ fed }) => fed)) return;
  // A way that is already flooded still competes for the shortest.
  const steps = ways.map(({ side, next }) => stepsToDrop(next, kind, opposite(side), 0));
  const shortest = Math.min(...steps);
  ways.forEach(({ next, fed }, index) => fed && steps[index] === shortest && pour(next, fed));
}

function spread(cell: Cell, fluid: Fluid): void {
  const { kind } = fluid;
  const { below } = cell;
  const fed = leadsOn(cell, DOWN, kind) ? fedLevel(below, kind) : undefined;
  if (fed && canHold(below, fed) && yieldsTo(below, kind, DOWN)) {
    const quenched = kind === 'lava' && isLiquid(below.block);
    if (quenched) below.set(cell.physics.behaviours.plain('minecraft:stone'));
    else pour(below, fed);
    const sources = HORIZONTAL_ORDER.filter((side) => isSourceOf(kind, cell.side(side).block));
    if (sources.length >= 3) spreadSideways(cell, fluid);
  } else if (fluid.level === SOURCE || !isAboveDrop(cell, kind)) {
    spreadSideways(cell, fluid);
  }
}

export function flow(cell: Cell): void {
  const present = fluidIn(cell.block);
  if (!present) return;
  const fluid = present.level === SOURCE ? present : fedLevel(cell, present.kind);
  if (!fluid) return void cell.become(cell.physics.behaviours.air);
  if (fluid.level !== present.level) cell.become(liquidBlock(cell, fluid));
  spread(cell, fluid);
}
