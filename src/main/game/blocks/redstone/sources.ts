// Blocks that give or show power, and do little else that is simulated.
import type { Cell } from '../../../engine/ticking/cell.ts';
import { LOUD, QUIET, type WriteFlags } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { allWhileOn, fullPower, isPowered, switchedSource } from '../power.ts';
import { behind, beneath } from '../support.ts';

function shows(property: string, flags: WriteFlags): (cell: Cell) => void {
  return (cell) => void cell.become(cell.block.with(property, isPowered(cell)), flags);
}

/** Ends a pulse that was under way when the world was saved. */
function release(cell: Cell, into: Cell): void {
  const { block } = cell;
  if (cell.become(block.with('powered', false))) into.notify(block);
}

export const simpleRedstone: Family[] = [
  { members: named('redstone_block'), signal: fullPower },
  {
    members: named('daylight_detector *sculk_sensor'),
    outputs: allWhileOn,
    signal: ({ block }) => block.power,
  },
  // Dust turns toward these, though what would power them never happens here.
  { members: named('trapped_chest jukebox'), signal: () => 0 },
  {
    members: named('*lightning_rod'),
    ...switchedSource(behind),
    tick: (cell) => release(cell, cell.side(behind(cell.block))),
  },
  {
    members: named('lectern'),
    ...switchedSource(beneath),
    tick: (cell) => release(cell, cell.below),
  },
  { members: named('bell *_shelf'), neighbourChanged: shows('powered', LOUD) },
  {
    members: named('*_skull zombie*_head player*_head creeper*_head dragon*_head piglin*_head'),
    neighbourChanged: shows('powered', QUIET),
  },
  { members: named('crafter'), neighbourChanged: shows('triggered', QUIET) },
];
