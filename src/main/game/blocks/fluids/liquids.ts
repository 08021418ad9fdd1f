import { EAST, NORTH, SOUTH, UP, WEST, type Direction } from '#shared/direction.ts';
import type { FluidBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Family } from '../family.ts';
import { flow } from './flow.ts';
import { fluidIn, isLiquid, SOURCE, stirFluid, type FluidKind } from './kinds.ts';

const QUENCHING_ORDER: readonly Direction[] = [UP, NORTH, SOUTH, WEST, EAST];

function behavioursOf(kind: FluidKind): Record<'still' | 'flowing', FluidBehaviour> {
  const name = `minecraft:${kind}`;
  const still: FluidBehaviour = { name, block: (behaviours) => behaviours.plain(name), tick: flow };
  return { still, flowing: { ...still, name: `minecraft:flowing_${kind}` } };
}

const FLUIDS = { water: behavioursOf('water'), lava: behavioursOf('lava') };

export function fluidBehaviourOf(block: Block): FluidBehaviour | undefined {
  const fluid = fluidIn(block);
  return fluid && FLUIDS[fluid.kind][fluid.level === SOURCE ? 'still' : 'flowing'];
}

/** What lava sets into where it stands, if anything. */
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
  else stirFluid(ref, ref.block);
}

export const liquids: Family = {
  members: isLiquid,
  arrived: disturb,
  neighbourChanged: disturb,
  reshaped(ref, block, _side, neighbour) {
    if (fluidIn(block)?.level === SOURCE || fluidIn(neighbour)?.level === SOURCE) stirFluid(ref, block);
    return block;
  },
};

export const waterloggedBlocks: Family = {
  members: (block) => !isLiquid(block) && fluidIn(block) !== undefined,
  reshaped(ref, block) {
    stirFluid(ref, block);
    return block;
  },
};
