// Levers and buttons.
import { DOWN, UP, type Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import { named, type Family } from '../family.ts';
import { notifyPowered, switchedSource } from '../power.ts';
import { behind, heldBy } from '../support.ts';

const STONE_BUTTON_TICKS = 20;
const WOODEN_BUTTON_TICKS = 30;

const isStoneButton = named('*stone_button');

const supportOf = perBlock((block): Direction => {
  const { face } = block.properties;
  return face === 'floor' ? DOWN : face === 'ceiling' ? UP : behind(block);
});

function flip(ref: BlockRef): boolean {
  const { block } = ref;
  ref.become(block.with('powered', !block.powered));
  notifyPowered(ref, block, supportOf(block));
  return true;
}

const attachedSwitch: BlockBehaviour = {
  ...switchedSource(supportOf),
  reshaped: heldBy(supportOf),
  removed(ref, old, byPiston) {
    if (old.powered && !byPiston) notifyPowered(ref, old, supportOf(old));
  },
};

export const levers: Family = { members: named('lever'), ...attachedSwitch, use: flip };

export const buttons: Family = {
  members: named('*_button'),
  ...attachedSwitch,
  use(ref) {
    const { block } = ref;
    if (block.powered) return true;
    flip(ref);
    ref.scheduleTick(isStoneButton(block) ? STONE_BUTTON_TICKS : WOODEN_BUTTON_TICKS, 0, block);
    return true;
  },
  tick(ref) {
    if (ref.block.powered) flip(ref);
  },
};
