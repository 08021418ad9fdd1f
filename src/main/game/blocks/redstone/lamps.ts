import type { Cell } from '../../../engine/ticking/cell.ts';
import { QUIET } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { isPowered, MAX_POWER } from '../power.ts';

const FADE_TICKS = 4;

export const lamps: Family = {
  members: named('redstone_lamp'),
  placed: (cell) => cell.update(cell.block),
  neighbourChanged(cell) {
    if (isPowered(cell)) cell.become(cell.block.with('lit', true), QUIET);
    else if (cell.block.is('lit')) cell.scheduleTick(FADE_TICKS);
  },
  tick(cell) {
    if (!isPowered(cell)) cell.become(cell.block.with('lit', false), QUIET);
  },
};

function toggleOnRise(cell: Cell): void {
  const { block } = cell;
  const powered = isPowered(cell);
  if (powered !== block.powered)
    cell.become(block.with('powered', powered).with('lit', block.is('lit') !== powered));
}

export const copperBulbs: Family = {
  members: named('*copper_bulb'),
  arrived(cell, previous) {
    if (previous.type !== cell.block.type) toggleOnRise(cell);
  },
  neighbourChanged: toggleOnRise,
  reading: ({ block }) => (block.is('lit') ? MAX_POWER : 0),
};
