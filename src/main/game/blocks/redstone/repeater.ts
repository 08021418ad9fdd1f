import { anticlockwise, clockwise, DOWN, type Direction } from '#shared/direction.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { sameAxis } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { fullPower, strongSignalFrom } from '../power.ts';
import { rimBelow } from '../support.ts';
import { diode, inputSignal, isDiode, isPrioritised, toggled } from './diode.ts';

const MAX_SETTING = 4;

const FEEDING_A_DIODE = -3;
const TURNING_OFF = -2;
const TURNING_ON = -1;

const delayOf = perBlock((repeater) => 2 * repeater.number('delay'));

function locksFrom(cell: Cell, side: Direction): boolean {
  return isDiode(cell.side(side).block) && strongSignalFrom(cell, side) > 0;
}

function isLocked(cell: Cell, { facing }: Block): boolean {
  return locksFrom(cell, clockwise(facing)) || locksFrom(cell, anticlockwise(facing));
}

export const repeaters: Family = {
  members: named('repeater'),
  signal: fullPower,
  strongSignal: fullPower,

  ...diode((cell) => {
    const { block } = cell;
    if (block.powered === inputSignal(cell) > 0 || isLocked(cell, block) || cell.isTickImminent) return;
    cell.scheduleTick(
      delayOf(block),
      isPrioritised(cell) ? FEEDING_A_DIODE : block.powered ? TURNING_OFF : TURNING_ON,
    );
  }),

  tick(cell) {
    const { block } = cell;
    const fed = inputSignal(cell) > 0;
    if ((block.powered && fed) || isLocked(cell, block)) return;
    cell.become(toggled(block), QUIET);
    // A pulse shorter than the delay is lengthened to it.
    if (!block.powered && !fed) cell.scheduleTick(delayOf(block), TURNING_OFF, block);
  },

  reshaped(cell, block, side) {
    if (side === DOWN && !rimBelow(cell)) return cell.physics.behaviours.air;
    return sameAxis(side, block.facing) ? block : block.with('locked', isLocked(cell, block));
  },
  connected: (cell, block) => block.with('locked', isLocked(cell, block)),
  use: (cell) => cell.become(cell.block.with('delay', (cell.block.number('delay') % MAX_SETTING) + 1)),
};
