// How much redstone power reaches a position.
import { opposite, type Direction } from '#shared/direction.ts';
import { hooksOf, type BlockBehaviour } from '../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Block } from '../../engine/ticking/block.ts';
import { ALL_FACES, type Faces } from '../../engine/ticking/material.ts';

export const MAX_POWER = 15;

export function isDust(block: Block): boolean {
  return block.name === 'minecraft:redstone_wire';
}

/** The signal or the strong signal of a neighbour that is on one of the ref's `signalSides`. */
function emitted(ref: BlockRef, side: Direction, strong: boolean, muteDust: boolean): number {
  const source = ref.side(side);
  const { block } = source;
  if (muteDust && isDust(block)) return 0;
  return (strong ? hooksOf(block).strongSignal : hooksOf(block).signal)?.(source, opposite(side)) ?? 0;
}

function strongestEmitted(ref: BlockRef, sides: Faces, strong: boolean, muteDust: boolean): number {
  let best = 0;
  for (let left = ref.signalSides & sides; left !== 0 && best < MAX_POWER; left &= left - 1) {
    best = Math.max(best, emitted(ref, lowestOf(left), strong, muteDust));
  }
  return best;
}

function lowestOf(sides: Faces): Direction {
  return (31 - Math.clz32(sides & -sides)) as Direction;
}

/** The strongest signal that a position takes in from these sides. Dust asks with `muteDust`, so as not to power itself. */
export function receivedPower(ref: BlockRef, sides = ALL_FACES, muteDust = false): number {
  let best = strongestEmitted(ref, sides, false, muteDust);
  for (let left = sides; left !== 0 && best < MAX_POWER; left &= left - 1) {
    const beside = ref.side(lowestOf(left));
    if (beside.block.material.conducts && beside.signalSides !== 0) {
      best = Math.max(best, strongestEmitted(beside, ALL_FACES, true, muteDust));
    }
  }
  return best;
}

export function isPowered(ref: BlockRef): boolean {
  return receivedPower(ref) > 0;
}

export function signalFrom(ref: BlockRef, side: Direction): number {
  return receivedPower(ref, 1 << side);
}

export function strongSignalFrom(ref: BlockRef, side: Direction): number {
  return strongestEmitted(ref, 1 << side, true, false);
}

/** An `outputs` hook: all sides while the block is `powered`, or has `power`. */
export function allWhileOn({ powered, power }: Block): Faces {
  return powered || power > 0 ? ALL_FACES : 0;
}

/** A `signal` hook that gives full power on every side in `outputs`. */
export function fullPower(): number {
  return MAX_POWER;
}

/** Full power on all sides while the block is `powered`, and strong into the one side. */
export function switchedSource(into: (block: Block) => Direction): BlockBehaviour {
  return {
    outputs: allWhileOn,
    signal: fullPower,
    strongSignal: ({ block }, toward) => (toward === into(block) ? MAX_POWER : 0),
  };
}

/** Updates what a source may power: its own neighbours, and those of the block that it powers strongly. */
export function notifyPowered(ref: BlockRef, source: Block, into: Direction): void {
  ref.notify(source);
  ref.side(into).notify(source);
}
