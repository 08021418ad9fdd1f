import { QUIET, SILENT } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { fullPower } from '../power.ts';
import { outputWhilePowered, toggled, updateOutput } from './diode.ts';

const DELAY = 2;

export const observers: Family = {
  members: named('observer'),
  outputs: outputWhilePowered,
  signal: fullPower,
  strongSignal: fullPower,

  reshaped(cell, block, side) {
    // While it lands from a push, the cell does not hold it yet.
    if (side === block.facing && !block.powered) cell.scheduleTick(DELAY, 0, block);
    return block;
  },

  tick(cell) {
    const { block } = cell;
    cell.become(toggled(block), QUIET);
    if (!block.powered) cell.scheduleTick(DELAY, 0, block);
    updateOutput(cell, block);
  },

  arrived(cell, previous) {
    const { block } = cell;
    if (previous.type === block.type || !block.powered || cell.isTickWaiting) return;
    cell.become(toggled(block), SILENT);
    updateOutput(cell, block);
  },

  removed(cell, old) {
    if (old.powered && cell.physics.blockTicks.isWaiting(cell, old.name)) updateOutput(cell, old);
  },
};
