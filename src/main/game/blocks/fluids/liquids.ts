import { EAST, NORTH, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block, FluidType } from '../../../engine/ticking/block.ts';
import type { Family } from '../family.ts';
import { fluidIn, isLiquid, scheduleFluidTick, SOURCE, type FluidKind } from './kinds.ts';

const QUENCHING_ORDER: readonly Direction[] = [UP, NORTH, SOUTH, WEST, EAST];

function typesOf(kind: FluidKind): Record<'still' | 'flowing', FluidType> {
  const name = `minecraft:${kind}`;
  return { still: { name, source: name }, flowing: { name: `minecraft:flowing_${kind}`, source: name } };
}

const FLUIDS = { water: typesOf('water'), lava: typesOf('lava') };

export function fluidTypeOf(block: Block): FluidType | undefined {
  const fluid = fluidIn(block);
  return fluid && FLUIDS[fluid.kind][fluid.level === SOURCE ? 'still' : 'flowing'];
}

/** The block that lava here hardens into, if any. */
function hardened(ref: BlockRef): string | undefined {
  for (const side of QUENCHING_ORDER) {
    const { block } = ref.side(side);
    if (fluidIn(block)?.kind === 'water')
      return ref.block.number('level') === SOURCE ? 'minecraft:obsidian' : 'minecraft:cobblestone';
    if (block.shortName === 'blue_ice' && ref.below.block.shortName === 'soul_soil')
      return 'minecraft:basalt';
  }
  return undefined;
}

function disturb(ref: BlockRef): void {
  const rock = ref.block.shortName === 'lava' && hardened(ref);
  if (rock) ref.become(ref.mechanics.behaviours.plain(rock));
  else scheduleFluidTick(ref, ref.block);
}

export const liquids: Family = {
  members: isLiquid,
  arrived: disturb,
  neighbourChanged: disturb,
  reshaped(ref, block, _side, neighbour) {
    if (fluidIn(block)?.level === SOURCE || fluidIn(neighbour)?.level === SOURCE)
      scheduleFluidTick(ref, block);
    return block;
  },
};

export const waterloggedBlocks: Family = {
  members: (block) => !isLiquid(block) && fluidIn(block) !== undefined,
  reshaped(ref, block) {
    scheduleFluidTick(ref, block);
    return block;
  },
};
