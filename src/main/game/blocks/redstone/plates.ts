// Pressure plates and targets. `press` stands in for an entity, and their next tick releases them.
import { DOWN } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_NONE, UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { allWhileOn, MAX_POWER, notifyPowered } from '../power.ts';
import { beneath, centreOn, heldBy, rimBelow } from '../support.ts';
import { feltIn } from './sensing.ts';

const PLATE_TICKS = 20;
const WEIGHTED_PLATE_TICKS = 10;
const ARROW_TICKS = 20;
const FELT = [1 / 16, 0, 1 / 16, 15 / 16, 0.25, 15 / 16];

const feelsOnlyTheLiving = named('*stone_pressure_plate');
const ticksOf = (plate: Block): number => (plate.has('power') ? WEIGHTED_PLATE_TICKS : PLATE_TICKS);

function powerOf(block: Block): number {
  return block.powered ? MAX_POWER : block.power;
}

function weigh(ref: BlockRef, power: number): void {
  const plate = ref.block.with('power', power).with('powered', power > 0);
  if (ref.become(plate, UPDATE_SHAPES)) notifyPowered(ref, plate, DOWN);
}

function loadOn(ref: BlockRef): number {
  const { block } = ref;
  const { length } = feltIn(ref, FELT).filter(({ type }) => type.living || !feelsOnlyTheLiving(block));
  if (!block.has('power')) return length > 0 ? MAX_POWER : 0;
  const most = block.shortName.startsWith('heavy') ? 150 : 15;
  return Math.ceil(Math.fround(Math.fround(Math.min(length, most) / most) * MAX_POWER));
}

export function touchPlate(ref: BlockRef): void {
  const { block } = ref;
  const power = loadOn(ref);
  weigh(ref, power);
  if (power > 0) ref.scheduleTick(ticksOf(block), 0, block);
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
    ref.scheduleTick(ticks ?? ticksOf(block), 0, block);
  },
  tick: (ref) => powerOf(ref.block) > 0 && touchPlate(ref),
  removed(ref, old, byPiston) {
    if (powerOf(old) > 0 && !byPiston) notifyPowered(ref, old, DOWN);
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
