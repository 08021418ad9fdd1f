// Pressure plates and targets. No entity ever touches one here, so `press` stands in, and their next tick releases them.
import { DOWN } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_NONE, UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { allWhileOn, MAX_POWER } from '../power.ts';
import { beneath, centreOn, heldBy, rimBelow } from '../support.ts';

const PLATE_TICKS = 20;
const WEIGHTED_PLATE_TICKS = 10;
const ARROW_TICKS = 20;

function powerOf(block: Block): number {
  return block.powered ? MAX_POWER : block.power;
}

function announce(ref: BlockRef, plate: Block): void {
  ref.notify(plate);
  ref.below.notify(plate);
}

function weigh(ref: BlockRef, power: number): void {
  const plate = ref.block.with('power', power).with('powered', power > 0);
  if (ref.become(plate, UPDATE_SHAPES)) announce(ref, plate);
}

export const pressurePlates: Family = {
  members: named('*_pressure_plate'),
  outputs: allWhileOn,
  signal: ({ block }) => powerOf(block),
  strongSignal: ({ block }, toward) => (toward === DOWN ? powerOf(block) : 0),
  reshaped: heldBy(beneath, (ref) => rimBelow(ref) || centreOn(ref, DOWN)),
  press(ref, power, ticks) {
    const { block } = ref;
    weigh(ref, power);
    ref.scheduleTick(ticks ?? (block.has('power') ? WEIGHTED_PLATE_TICKS : PLATE_TICKS), 0, block);
  },
  tick: (ref) => weigh(ref, 0),
  removed(ref, old, byPiston) {
    if (powerOf(old) > 0 && !byPiston) announce(ref, old);
  },
};

export const targets: Family = {
  members: named('target'),
  outputs: allWhileOn,
  signal: ({ block }) => block.power,
  press(ref, power, ticks = ARROW_TICKS) {
    const { block } = ref;
    if (ref.isTickWaiting) return;
    ref.become(block.with('power', power));
    ref.scheduleTick(ticks, 0, block);
  },
  tick: (ref) => void ref.become(ref.block.with('power', 0)),
  arrived(ref, previous) {
    const { block } = ref;
    if (previous.type !== block.type && !ref.isTickWaiting) ref.become(block.with('power', 0), UPDATE_NONE);
  },
};
