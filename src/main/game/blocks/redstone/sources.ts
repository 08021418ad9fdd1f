// Blocks that give or show power, and do little else that is simulated.
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { UPDATE_ALL, UPDATE_SHAPES, type WriteFlags } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { allWhileOn, fullPower, isPowered, switchedSource } from '../power.ts';
import { behind, beneath } from '../support.ts';

function shows(property: string, flags: WriteFlags): (ref: BlockRef) => void {
  return (ref) => void ref.become(ref.block.with(property, isPowered(ref)), flags);
}

/** Ends a pulse that was under way when the world was saved. */
function release(ref: BlockRef, into: BlockRef): void {
  const { block } = ref;
  if (ref.become(block.with('powered', false))) into.notify(block);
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
    tick: (ref) => release(ref, ref.side(behind(ref.block))),
  },
  {
    members: named('lectern'),
    ...switchedSource(beneath),
    tick: (ref) => release(ref, ref.below),
  },
  { members: named('bell *_shelf'), neighbourChanged: shows('powered', UPDATE_ALL) },
  {
    members: named('*_skull zombie*_head player*_head creeper*_head dragon*_head piglin*_head'),
    neighbourChanged: shows('powered', UPDATE_SHAPES),
  },
  { members: named('crafter'), neighbourChanged: shows('triggered', UPDATE_SHAPES) },
];
