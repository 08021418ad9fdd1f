// Blocks that give or show power, and do little else that is simulated.
import type { Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { UPDATE_ALL, UPDATE_SHAPES, type WriteFlags } from '../../../engine/ticking/flags.ts';
import { named, type Family } from '../family.ts';
import { allWhileOn, fullPower, isPowered, MAX_POWER, switchedSource } from '../power.ts';
import { behind, beneath } from '../support.ts';

const LIGHTNING_TICKS = 8;

function showsPower(flags: WriteFlags): (ref: BlockRef) => void {
  return (ref) => void ref.become(ref.block.with('powered', isPowered(ref)), flags);
}

/** Nothing here starts its pulse, but one that is under way ends. */
function pulsing(into: (block: Block) => Direction): BlockBehaviour {
  return {
    ...switchedSource(into),
    tick(ref) {
      const { block } = ref;
      if (ref.become(block.with('powered', false))) ref.side(into(block)).notify(block);
    },
    removed(ref, old) {
      if (old.powered) ref.side(into(old)).notify(old);
    },
  };
}

const lightningRods: Family = {
  members: named('*lightning_rod'),
  ...pulsing(behind),
  arrived(ref, previous) {
    if (ref.block.powered && previous.type !== ref.block.type) ref.scheduleTick(LIGHTNING_TICKS);
  },
};

export const simpleRedstone: Family[] = [
  { members: named('redstone_block'), signal: fullPower },
  {
    members: named('daylight_detector'),
    outputs: allWhileOn,
    signal: ({ block }) => block.power,
    // The power that it had stands in for the light.
    use: (ref) =>
      ref.become(
        ref.block.with('inverted', !ref.block.is('inverted')).with('power', MAX_POWER - ref.block.power),
      ),
  },
  // Dust turns toward it, though nobody opens it here.
  { members: named('trapped_chest'), signal: () => 0 },
  lightningRods,
  { members: named('lectern'), ...pulsing(beneath) },
  { members: named('bell'), neighbourChanged: showsPower(UPDATE_ALL) },
  {
    members: named('*_skull zombie*_head player*_head creeper*_head dragon*_head piglin*_head'),
    placed: showsPower(UPDATE_SHAPES),
    neighbourChanged: showsPower(UPDATE_SHAPES),
  },
];
