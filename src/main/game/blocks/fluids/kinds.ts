// Which fluid a block is or stands in, and how much of it.
import type { BlockRef, RefLevel } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { named } from '../family.ts';

export type FluidKind = 'water' | 'lava';

export interface Fluid {
  readonly kind: FluidKind;
  /** As the block's property has it: 0 is a source, 1 to 7 are ever shallower, and from 8 it falls. */
  readonly level: number;
}

export const SOURCE = 0;
export const FALLING = 8;
export const FULL = 8;

export const isLiquid = named('water lava');
export const isSubmerged = named('kelp kelp_plant seagrass tall_seagrass bubble_column');

const fluidOrDry = perBlock((block): Fluid | false => {
  if (isLiquid(block))
    return { kind: block.shortName as FluidKind, level: Math.min(block.number('level'), FALLING) };
  return (block.is('waterlogged') || isSubmerged(block)) && { kind: 'water', level: SOURCE };
});

export function fluidIn(block: Block): Fluid | undefined {
  return fluidOrDry(block) || undefined;
}

export function isWet({ block }: BlockRef): boolean {
  return fluidIn(block)?.kind === 'water';
}

export function isSourceOf(kind: FluidKind, block: Block): boolean {
  const fluid = fluidIn(block);
  return fluid?.kind === kind && fluid.level === SOURCE;
}

/** From 1 to 8. */
export function amountOf({ level }: Fluid): number {
  return level === FALLING ? FULL : FULL - level;
}

export function liquidBlock(ref: BlockRef, { kind, level }: Fluid): Block {
  return ref.mechanics.behaviours
    .plain(kind === 'water' ? 'minecraft:water' : 'minecraft:lava')
    .with('level', level);
}

export function isNether(level: RefLevel): boolean {
  return level.id === 'minecraft:the_nether';
}

const QUICK = { delay: 5, drop: 1, reach: 4 };
const NETHER_LAVA = { delay: 10, drop: 1, reach: 4 };
const LAVA = { delay: 30, drop: 2, reach: 2 };

/** The ticks that each step takes, the amount that it loses, and how far it looks for a way down. */
export function flowOf(kind: FluidKind, level: RefLevel): typeof QUICK {
  return kind === 'water' ? QUICK : isNether(level) ? NETHER_LAVA : LAVA;
}

/** Schedules a tick for the fluid in a block, if there is any. */
export function scheduleFluidTick(ref: BlockRef, block: Block): void {
  const fluid = fluidIn(block);
  if (fluid && block.fluid && ref.mechanics.waking.reach(ref))
    ref.mechanics.fluidTicks.schedule(ref, block.fluid.name, flowOf(fluid.kind, ref.level).delay, 0);
}
