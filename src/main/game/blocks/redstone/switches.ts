// Levers and buttons.
import { DOWN, stepOf, UP, type Direction } from '#shared/direction.ts';
import type { BlockBehaviour } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { perBlock } from '../../../engine/ticking/block.ts';
import type { Aabb } from '../../entities/aabb.ts';
import { named, type Family } from '../family.ts';
import { notifyPowered, switchedSource } from '../power.ts';
import { behind, heldBy } from '../support.ts';
import { feltIn, isArrow } from './sensing.ts';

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

/** It is 6 sixteenths by 4, and stands out by 2, or by 1 while it is pressed. */
const outlineOf = perBlock((button): Aabb => {
  const support = stepOf(supportOf(button));
  const narrow = button.properties.face === 'wall' ? 1 : stepOf(button.facing).findIndex(Boolean);
  const depth = button.powered ? 1 : 2;
  const spans = support.map((step, axis) => {
    if (step !== 0) return step < 0 ? [0, depth] : [16 - depth, 16];
    return axis === narrow ? [6, 10] : [5, 11];
  });
  return [0, 1].flatMap((end) => spans.map((span) => span[end] / 16));
});

/** An arrow holds a wooden button down. */
export function touchButton(ref: BlockRef): void {
  const { block } = ref;
  const isHeld = !isStoneButton(block) && feltIn(ref, outlineOf(block)).some(isArrow);
  if (isHeld !== block.powered) flip(ref);
  if (isHeld) ref.scheduleTick(WOODEN_BUTTON_TICKS, 0, block);
}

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
    if (ref.block.powered) touchButton(ref);
  },
};
