// How water and lava spread.
import { DOWN, EAST, NORTH, opposite, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { entitiesOf } from '../../entities/entities.ts';
import { named } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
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
  scheduleFluidTick,
  SOURCE,
  type Fluid,
  type FluidKind,
} from './kinds.ts';

const SPREAD_ORDER: readonly Direction[] = [NORTH, SOUTH, WEST, EAST];
/** The game rules by which two sources make a third. */
const SOURCE_RULES = { water: 'water_source_conversion', lava: 'lava_source_conversion' } as const;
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

function canHold({ block, section }: BlockRef, fluid: Fluid | undefined): boolean {
  if (!section.writable) return false;
  return washesAway(block) || (fluid?.kind === 'water' && fluid.level === SOURCE && canBeWaterlogged(block));
}

function isOpen(ref: BlockRef, side: Direction): boolean {
  const here = ref.block.material.closed & (1 << side);
  return here === 0 && (ref.side(side).block.material.closed & (1 << opposite(side))) === 0;
}

function leadsOn(ref: BlockRef, side: Direction, kind: FluidKind): boolean {
  return isOpen(ref, side) && !isSourceOf(kind, ref.side(side).block);
}

/** What the fluids around a position would make of it. */
function fedLevel(ref: BlockRef, kind: FluidKind): Fluid | undefined {
  let best = 0;
  let sources = 0;
  for (const side of HORIZONTAL_ORDER) {
    const fluid = fluidIn(ref.side(side).block);
    if (fluid?.kind !== kind || !isOpen(ref, side)) continue;
    if (fluid.level === SOURCE) sources++;
    best = Math.max(best, amountOf(fluid));
  }
  const floor = ref.below.block;
  const isPool = sources >= 2 && (floor.material.solid || isSourceOf(kind, floor));
  if (isPool && entitiesOf(ref).lookups.isOn(SOURCE_RULES[kind])) return { kind, level: SOURCE };
  if (fluidIn(ref.above.block)?.kind === kind && isOpen(ref, UP)) return { kind, level: FALLING };
  const amount = best - flowOf(kind, ref.level).drop;
  return amount > 0 ? { kind, level: FULL - amount } : undefined;
}

/** Whether the fluid already in a position, if any, yields to one that comes in that direction. */
function yieldsTo(ref: BlockRef, kind: FluidKind | undefined, direction: Direction): boolean {
  const present = fluidIn(ref.block);
  if (!present) return true;
  if (present.kind === 'water') return direction === DOWN && kind !== 'water';
  return kind === 'water' && (amountOf(present) >= DEEP_LAVA || fluidIn(ref.above.block)?.kind === 'lava');
}

function isAboveDrop(ref: BlockRef, kind: FluidKind): boolean {
  return isOpen(ref, DOWN) && (fluidIn(ref.below.block)?.kind === kind || canHold(ref.below, undefined));
}

/** The length of the shortest way on from `ref` to a drop. */
function stepsToDrop(ref: BlockRef, kind: FluidKind, from: Direction, depth: number): number {
  if (isAboveDrop(ref, kind)) return depth;
  let best = NO_WAY_DOWN;
  if (depth >= flowOf(kind, ref.level).reach) return best;
  for (const side of HORIZONTAL_ORDER) {
    if (side === from || !leadsOn(ref, side, kind) || !canHold(ref.side(side), undefined)) continue;
    best = Math.min(best, stepsToDrop(ref.side(side), kind, opposite(side), depth + 1));
  }
  return best;
}

export function pour(ref: BlockRef, fluid: Fluid): void {
  const { block } = ref;
  if (fluid.kind === 'water' && !block.fluid && !block.has('waterlogged')) ref.mechanics.dropRemains(ref);
  if (!block.has('waterlogged')) ref.set(liquidBlock(ref, fluid));
  else if (ref.set(block.with('waterlogged', true).with('lit', false))) scheduleFluidTick(ref, ref.block);
}

function spreadSideways(ref: BlockRef, fluid: Fluid): void {
  const { kind } = fluid;
  if (amountOf(fluid) <= flowOf(kind, ref.level).drop) return;
  const ways = SPREAD_ORDER.filter((side) => leadsOn(ref, side, kind)).flatMap((side) => {
    const next = ref.side(side);
    const fed = fedLevel(next, kind);
    return canHold(next, fed) ? { side, next, fed: yieldsTo(next, fed?.kind, side) && fed } : [];
  });
  if (!ways.some(({ fed }) => fed)) return;
  // A side that is already flooded still counts when the shortest way down is chosen.
  const steps = ways.map(({ side, next }) => stepsToDrop(next, kind, opposite(side), 0));
  const shortest = Math.min(...steps);
  ways.forEach(({ next, fed }, index) => fed && steps[index] === shortest && pour(next, fed));
}

function spread(ref: BlockRef, fluid: Fluid): void {
  const { kind } = fluid;
  const { below } = ref;
  const fed = leadsOn(ref, DOWN, kind) ? fedLevel(below, kind) : undefined;
  if (fed && canHold(below, fed) && yieldsTo(below, kind, DOWN)) {
    const quenched = kind === 'lava' && isLiquid(below.block);
    if (quenched) below.set(ref.mechanics.behaviours.plain('minecraft:stone'));
    else pour(below, fed);
    const sources = HORIZONTAL_ORDER.filter((side) => isSourceOf(kind, ref.side(side).block));
    if (sources.length >= 3) spreadSideways(ref, fluid);
  } else if (fluid.level === SOURCE || !isAboveDrop(ref, kind)) {
    spreadSideways(ref, fluid);
  }
}

export function flow(ref: BlockRef): void {
  const present = fluidIn(ref.block);
  if (!present) return;
  const fluid = present.level === SOURCE ? present : fedLevel(ref, present.kind);
  if (!fluid) return void ref.become(ref.mechanics.behaviours.air);
  if (fluid.level !== present.level) ref.become(liquidBlock(ref, fluid));
  spread(ref, fluid);
}
