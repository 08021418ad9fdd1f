// What repeaters and comparators share. For them and for observers, `facing` points at the input.
import { opposite } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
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

export function inputSignal(cell: Cell): number {
  const { facing } = cell.block;
  const input = cell.side(facing).block;
  return isDust(input) ? input.power : signalFrom(cell, facing);
}

export function updateOutput(cell: Cell, block: Block): void {
  const output = cell.side(behind(block));
  output.update(block);
  output.notify(block, block.facing);
}

/** It feeds the back or the side of another diode, and so must act before that one. */
export function isPrioritised(cell: Cell): boolean {
  const toward = opposite(cell.block.facing);
  const output = cell.side(toward).block;
  return isDiode(output) && output.facing !== toward;
}

/** `look` decides whether to schedule a tick. */
export function diode(look: (cell: Cell) => void): BlockBehaviour {
  return {
    outputs: outputWhilePowered,
    arrived: (cell) => updateOutput(cell, cell.block),
    placed: look,
    removed(cell, old, byPiston) {
      if (!byPiston) updateOutput(cell, old);
    },
    steady: true,
    neighbourChanged(cell) {
      if (rimBelow(cell)) return look(cell);
      const { block } = cell;
      cell.clear();
      cell.notifyAround(block);
    },
  };
}
