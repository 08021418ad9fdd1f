import { UPDATE_SHAPES, UPDATE_NONE } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { fullPower } from '../power.ts';
import { outputWhilePowered, toggled, updateOutput } from './diode.ts';

const DELAY = 2;

export const observers: Family = {
  members: named('observer'),
  outputs: outputWhilePowered,
  signal: fullPower,
  strongSignal: fullPower,

  reshaped(ref, block, side) {
    // While it lands from a push, the position does not hold it yet.
    if (side === block.facing && !block.powered) ref.scheduleTick(DELAY, 0, block);
    return block;
  },

  tick(ref) {
    const { block } = ref;
    ref.become(toggled(block), UPDATE_SHAPES);
    if (!block.powered) ref.scheduleTick(DELAY, 0, block);
    updateOutput(ref, block);
  },

  arrived(ref, previous) {
    const { block } = ref;
    if (previous.type === block.type || !block.powered || ref.isTickWaiting) return;
    ref.become(toggled(block), UPDATE_NONE);
    updateOutput(ref, block);
  },

  removed(ref, old) {
    if (old.powered && ref.mechanics.blockTicks.isWaiting(ref, old.name)) updateOutput(ref, old);
  },
};
