import { anticlockwise, clockwise, opposite, type Direction } from '#shared/direction.ts';
import { compound, getNumber, tag, withTags } from '#shared/nbt/tag.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { isDust, MAX_POWER, strongSignalFrom } from '../power.ts';
import { beneath, heldBy, rimBelow } from '../support.ts';
import { diode, inputSignal, isPrioritised, toggled, updateOutput } from './diode.ts';

const DELAY = 2;
const FEEDING_A_DIODE = -1;
const BLANK = compound({ id: tag.string('minecraft:comparator') });

const subtracts = perBlock((comparator) => comparator.properties.mode === 'subtract');

function storedOutput(cell: Cell): number {
  return getNumber(cell.data, 'OutputSignal') ?? 0;
}

/** What it can read replaces the signal: from the input cell, or from behind a conductor there. */
function rearInput(cell: Cell): number {
  const { facing } = cell.block;
  const near = cell.side(facing);
  if (near.block.hooks.reading) return near.block.hooks.reading(near, opposite(facing));
  const signal = inputSignal(cell);
  if (signal === MAX_POWER || !near.block.material.conducts) return signal;
  const far = near.side(facing);
  return far.block.hooks.reading?.(far, opposite(facing)) ?? signal;
}

function sideInput(cell: Cell, side: Direction): number {
  const { block } = cell.side(side);
  if (block.name === 'minecraft:redstone_block') return MAX_POWER;
  return isDust(block) ? block.power : strongSignalFrom(cell, side);
}

/** It is `powered` exactly when this is above 0. */
function outputFor(cell: Cell): number {
  const rear = rearInput(cell);
  if (rear === 0) return 0;
  const { facing } = cell.block;
  const side = Math.max(sideInput(cell, clockwise(facing)), sideInput(cell, anticlockwise(facing)));
  if (side > rear) return 0;
  return subtracts(cell.block) ? rear - side : rear;
}

function refresh(cell: Cell): void {
  const { block } = cell;
  const output = outputFor(cell);
  if (output !== storedOutput(cell))
    cell.setData(withTags(cell.data ?? BLANK, { OutputSignal: tag.int(output) }));
  else if (subtracts(block)) return;
  if (block.powered !== output > 0) cell.become(toggled(block), QUIET);
  updateOutput(cell, block);
}

export const comparators: Family = {
  members: named('comparator'),
  signal: storedOutput,
  strongSignal: storedOutput,
  reshaped: heldBy(beneath, rimBelow),
  tick: refresh,

  ...diode((cell) => {
    const output = outputFor(cell);
    if ((output === storedOutput(cell) && cell.block.powered === output > 0) || cell.isTickImminent) return;
    cell.scheduleTick(DELAY, isPrioritised(cell) ? FEEDING_A_DIODE : 0);
  }),

  use(cell) {
    const { block } = cell;
    cell.become(block.with('mode', subtracts(block) ? 'compare' : 'subtract'), QUIET);
    if (cell.block.type === block.type) refresh(cell);
    return true;
  },
};
