import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_SHAPES } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { isPowered, MAX_POWER } from '../power.ts';

const FADE_TICKS = 4;

export const lamps: Family = {
  members: named('redstone_lamp'),
  placed: (ref) => ref.update(ref.block),
  neighbourChanged(ref) {
    if (isPowered(ref)) ref.become(ref.block.with('lit', true), UPDATE_SHAPES);
    else if (ref.block.is('lit')) ref.scheduleTick(FADE_TICKS);
  },
  tick(ref) {
    if (!isPowered(ref)) ref.become(ref.block.with('lit', false), UPDATE_SHAPES);
  },
};

function toggleOnRise(ref: BlockRef): void {
  const { block } = ref;
  const powered = isPowered(ref);
  if (powered !== block.powered)
    ref.become(block.with('powered', powered).with('lit', block.is('lit') !== powered));
}

export const copperBulbs: Family = {
  members: named('*copper_bulb'),
  arrived(ref, previous) {
    if (previous.type !== ref.block.type) toggleOnRise(ref);
  },
  neighbourChanged: toggleOnRise,
  reading: ({ block }) => (block.is('lit') ? MAX_POWER : 0),
};
