import { anticlockwise, clockwise, DOWN, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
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

const isFed = (ref: BlockRef): boolean => inputSignal(ref) > 0;

function locksFrom(ref: BlockRef, side: Direction): boolean {
  return isDiode(ref.side(side).block) && strongSignalFrom(ref, side) > 0;
}

function isLocked(ref: BlockRef, { facing }: Block): boolean {
  return locksFrom(ref, clockwise(facing)) || locksFrom(ref, anticlockwise(facing));
}

export const repeaters: Family = {
  members: named('repeater'),
  signal: fullPower,
  strongSignal: fullPower,

  ...diode(isFed, (ref) => {
    const { block } = ref;
    if (block.powered === isFed(ref) || isLocked(ref, block) || ref.isTickImminent) return;
    ref.scheduleTick(
      delayOf(block),
      isPrioritised(ref) ? FEEDING_A_DIODE : block.powered ? TURNING_OFF : TURNING_ON,
    );
  }),

  tick(ref) {
    const { block } = ref;
    const fed = isFed(ref);
    if ((block.powered && fed) || isLocked(ref, block)) return;
    ref.become(toggled(block), UPDATE_SHAPES);
    // A pulse shorter than the delay is lengthened to it.
    if (!block.powered && !fed) ref.scheduleTick(delayOf(block), TURNING_OFF, block);
  },

  reshaped(ref, block, side) {
    if (side === DOWN && !rimBelow(ref)) return ref.mechanics.behaviours.air;
    return sameAxis(side, block.facing) ? block : block.with('locked', isLocked(ref, block));
  },
  connected: (ref, block) => block.with('locked', isLocked(ref, block)),
  use: (ref) => ref.become(ref.block.with('delay', (ref.block.number('delay') % MAX_SETTING) + 1)),
};
