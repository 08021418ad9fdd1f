// What repeaters and comparators share. For them and for observers, `facing` points at the input.
import { opposite } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Faces } from '../../../engine/ticking/material.ts';
import { isDust, signalFrom } from '../power.ts';
import { behind, rimBelow } from '../support.ts';

export function isDiode({ name }: Block): boolean {
  return name === 'minecraft:repeater' || name === 'minecraft:comparator';
}

export const toggled = perBlock((block) => block.with('powered', !block.powered));

export function outputWhilePowered(block: Block): Faces {
  return block.powered ? 1 << behind(block) : 0;
}

export function inputSignal(ref: BlockRef): number {
  const { facing } = ref.block;
  const input = ref.side(facing).block;
  return isDust(input) ? input.power : signalFrom(ref, facing);
}

export function updateOutput(ref: BlockRef, block: Block): void {
  const output = ref.side(behind(block));
  output.update(block);
  output.notify(block, block.facing);
}

/** It feeds the back or the side of another diode, and so must act before that one. */
export function isPrioritised(ref: BlockRef): boolean {
  const toward = opposite(ref.block.facing);
  const output = ref.side(toward).block;
  return isDiode(output) && output.facing !== toward;
}

/** `checkInput` decides whether to schedule a tick. One that is placed by hand and `isFed` comes on in the next. */
export function diode(
  isFed: (ref: BlockRef) => boolean,
  checkInput: (ref: BlockRef) => void,
): BlockBehaviour {
  return {
    outputs: outputWhilePowered,
    arrived: (ref) => updateOutput(ref, ref.block),
    placed: (ref) => (isFed(ref) ? ref.scheduleTick(1) : checkInput(ref)),
    removed(ref, old, byPiston) {
      if (!byPiston) updateOutput(ref, old);
    },
    steady: true,
    neighbourChanged(ref) {
      if (rimBelow(ref)) return checkInput(ref);
      const { block } = ref;
      ref.destroy();
      ref.notifyAround(block);
    },
  };
}
