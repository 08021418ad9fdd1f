import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { isVertical } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';
import { HEAD_INSTRUMENTS, instrumentOn } from '../properties/instruments.ts';

const NOTES = 25;

function tuned(cell: Cell, block: Block): Block {
  // Older versions lack some instruments.
  const known = cell.level.world.catalog.get(block.name)?.properties.instrument ?? [];
  const choices = [HEAD_INSTRUMENTS.get(cell.above.block.shortName), instrumentOn(cell.below.block)];
  return block.with('instrument', choices.find((choice) => choice && known.includes(choice)) ?? 'harp');
}

/** The event does nothing here, but shows among the steps of the tick. */
function play(cell: Cell): void {
  const { isAir, shortName } = cell.above.block;
  if (isAir || HEAD_INSTRUMENTS.has(shortName)) cell.queueEvent(0, 0);
}

export const noteBlocks: Family = {
  members: named('note_block'),
  connected: tuned,
  reshaped: (cell, block, side) => (isVertical(side) ? tuned(cell, block) : block),
  neighbourChanged(cell) {
    const powered = isPowered(cell);
    if (powered === cell.block.powered) return;
    if (powered) play(cell);
    cell.become(cell.block.with('powered', powered));
  },
  use(cell) {
    cell.become(cell.block.with('note', (cell.block.number('note') + 1) % NOTES));
    play(cell);
    return true;
  },
};
