import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { isVertical } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { HEAD_INSTRUMENTS, instrumentOn } from '../properties/instruments.ts';

const NOTES = 25;

function tuned(ref: BlockRef, block: Block): Block {
  // Older versions lack some instruments.
  const known = ref.world.catalog.get(block.name)?.properties.instrument ?? [];
  const choices = [HEAD_INSTRUMENTS.get(ref.above.block.shortName), instrumentOn(ref.below.block)];
  return block.with('instrument', choices.find((choice) => choice && known.includes(choice)) ?? 'harp');
}

/** The event does nothing here, but shows among the steps of the tick. */
function play(ref: BlockRef): void {
  const { isAir, shortName } = ref.above.block;
  if (isAir || HEAD_INSTRUMENTS.has(shortName)) ref.queueEvent(0, 0);
}

export const noteBlocks: Family = {
  members: named('note_block'),
  connected: tuned,
  reshaped: (ref, block, side) => (isVertical(side) ? tuned(ref, block) : block),
  neighbourChanged(ref) {
    const powered = isPowered(ref);
    if (powered === ref.block.powered) return;
    if (powered) play(ref);
    ref.become(ref.block.with('powered', powered));
  },
  use(ref) {
    ref.become(ref.block.with('note', (ref.block.number('note') + 1) % NOTES));
    play(ref);
    return true;
  },
};
