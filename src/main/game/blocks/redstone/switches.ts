// Levers and buttons.
import { DOWN, UP, type Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import { perBlock, type Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { named, type Family } from '../family.ts';
import { switchedSource } from '../power.ts';
import { behind, heldBy } from '../support.ts';

const STONE_BUTTON_TICKS = 20;
const WOODEN_BUTTON_TICKS = 30;

const isStoneButton = named('*stone_button');

const supportOf = perBlock((block): Direction => {
  const { face } = block.properties;
  return face === 'floor' ? DOWN : face === 'ceiling' ? UP : behind(block);
});

function announce(cell: Cell, block: Block): void {
  cell.notify(block);
  cell.side(supportOf(block)).notify(block);
}

function flip(cell: Cell): boolean {
  const { block } = cell;
  cell.become(block.with('powered', !block.powered));
  announce(cell, block);
  return true;
}

const attachedSwitch: BlockBehaviour = {
  ...switchedSource(supportOf),
  reshaped: heldBy(supportOf),
  removed(cell, old, byPiston) {
    if (old.powered && !byPiston) announce(cell, old);
  },
};

export const levers: Family = { members: named('lever'), ...attachedSwitch, use: flip };

export const buttons: Family = {
  members: named('*_button'),
  ...attachedSwitch,
  use(cell) {
    const { block } = cell;
    if (block.powered) return true;
    flip(cell);
    cell.scheduleTick(isStoneButton(block) ? STONE_BUTTON_TICKS : WOODEN_BUTTON_TICKS, 0, block);
    return true;
  },
  tick(cell) {
    if (cell.block.powered) flip(cell);
  },
};
