import { anticlockwise, clockwise, opposite, type Direction } from '#shared/direction.ts';
import { getNumber, tag } from '#shared/nbt/tag.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { frameReading } from '../../entities/frames.ts';
import { storeTags } from '../block-data.ts';
import { named, type Family } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { isDust, MAX_POWER, strongSignalFrom } from '../power.ts';
import { beneath, heldBy, rimBelow } from '../support.ts';
import { diode, inputSignal, isPrioritised, toggled, updateOutput } from './diode.ts';

const DELAY = 2;
const FEEDING_A_DIODE = -1;

const subtracts = perBlock((comparator) => comparator.properties.mode === 'subtract');

function storedOutput(ref: BlockRef): number {
  return getNumber(ref.data, 'OutputSignal') ?? 0;
}

/** A block with a reading overrides the signal, whether it is at the input or behind a conductor there. */
function rearInput(ref: BlockRef): number {
  const { facing } = ref.block;
  const near = ref.side(facing);
  const { reading: read } = hooksOf(near.block);
  if (read) return read(near, opposite(facing));
  const signal = inputSignal(ref);
  if (signal === MAX_POWER || !near.block.material.conducts) return signal;
  const far = near.side(facing);
  const reading = hooksOf(far.block).reading?.(far, opposite(facing));
  const frame = frameReading(far, facing);
  return frame === undefined ? (reading ?? signal) : Math.max(frame, reading ?? 0);
}

function sideInput(ref: BlockRef, side: Direction): number {
  const { block } = ref.side(side);
  if (block.name === 'minecraft:redstone_block') return MAX_POWER;
  return isDust(block) ? block.power : strongSignalFrom(ref, side);
}

/** It is `powered` exactly when this is above 0. */
function outputFor(ref: BlockRef): number {
  const rear = rearInput(ref);
  if (rear === 0) return 0;
  const { facing } = ref.block;
  const side = Math.max(sideInput(ref, clockwise(facing)), sideInput(ref, anticlockwise(facing)));
  if (side > rear) return 0;
  return subtracts(ref.block) ? rear - side : rear;
}

const isFed = (ref: BlockRef): boolean => outputFor(ref) > 0;

function refresh(ref: BlockRef): void {
  const { block } = ref;
  const output = outputFor(ref);
  if (output !== storedOutput(ref)) storeTags(ref, { OutputSignal: tag.int(output) });
  else if (subtracts(block)) return;
  if (block.powered !== output > 0) ref.become(toggled(block), UPDATE_SHAPES);
  updateOutput(ref, block);
}

export const comparators: Family = {
  members: named('comparator'),
  signal: storedOutput,
  strongSignal: storedOutput,
  reshaped: heldBy(beneath, rimBelow),
  tick: refresh,

  ...diode(isFed, (ref) => {
    const output = outputFor(ref);
    if ((output === storedOutput(ref) && ref.block.powered === output > 0) || ref.isTickImminent) return;
    ref.scheduleTick(DELAY, isPrioritised(ref) ? FEEDING_A_DIODE : 0);
  }),

  use(ref) {
    const { block } = ref;
    ref.become(block.with('mode', subtracts(block) ? 'compare' : 'subtract'), UPDATE_SHAPES);
    if (ref.block.type === block.type) refresh(ref);
    return true;
  },
};

/** Comparators read from beside a block, or through one conductor. */
function readerOn(ref: BlockRef, direction: Direction): BlockRef | undefined {
  const beside = ref.side(direction);
  const reader = beside.block.material.conducts ? beside.side(direction) : beside;
  return reader.block.name === 'minecraft:comparator' ? reader : undefined;
}

export function hasComparators(ref: BlockRef): boolean {
  return HORIZONTAL_ORDER.some((direction) => readerOn(ref, direction));
}

export function notifyComparators(ref: BlockRef): void {
  for (const direction of HORIZONTAL_ORDER) readerOn(ref, direction)?.update(ref.block);
}
