import { DIRECTION_NAMES, opposite, SOUTH, WEST, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { isVertical, withSide } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { HORIZONTAL_ORDER } from '../orders.ts';
import { notifyPowered, switchedSource } from '../power.ts';
import { behind, heldBy } from '../support.ts';
import { feltIn } from './sensing.ts';

const MAX_SPAN = 41;
const RECHECK_TICKS = 10;
/** What a string feels while it is attached, and while it is not. */
const [TAUT, SLACK] = [
  [0, 1 / 16, 0, 1, 2.5 / 16, 1],
  [0, 0, 0, 1, 0.5, 1],
];

const isHook = named('tripwire_hook');
const isString = named('tripwire');

/** A piece of string. One that has just changed, or gone, is taken to be `block`, whatever its position holds. */
interface Piece {
  readonly ref: BlockRef;
  readonly block: Block;
}

/** Follows the string from a hook, and brings both hooks and the string between them up to date. */
function followString(ref: BlockRef, hook: Block, changed?: Piece): void {
  const removed = !isHook(ref.block);
  const span: Piece[] = [];
  let far = ref.side(hook.facing);
  for (; span.length < MAX_SPAN - 1 && !isHook(far.block); far = far.side(hook.facing)) {
    span.push(far === changed?.ref ? changed : { ref: far, block: far.block });
  }
  if (changed) ref.scheduleTick(RECHECK_TICKS, 0, hook);

  const paired = isHook(far.block) && far.block.facing === behind(hook);
  const whole =
    span.length > 0 && span.every(({ block }) => isString(block)) && !changed?.block.is('disarmed');
  const attached = paired && whole && !removed;
  const powered = attached && span.some(({ block }) => block.powered && !block.is('disarmed'));
  const next = hook.with('attached', attached).with('powered', powered);

  if (paired) {
    const mirrored = next.with('facing', DIRECTION_NAMES[behind(hook)]);
    far.set(mirrored);
    notifyPowered(far, mirrored, behind(mirrored));
  }
  if (isHook(ref.block)) {
    ref.set(next);
    notifyPowered(ref, next, behind(next));
  }
  if (!paired || attached === hook.is('attached')) return;
  for (const piece of span)
    if (isString(piece.ref.block)) piece.ref.set(piece.ref.block.with('attached', attached));
}

export const tripwireHooks: Family = {
  members: isHook,
  ...switchedSource(behind),
  reshaped: heldBy(behind),
  placed: (ref) => followString(ref, ref.block),
  tick: (ref) => followString(ref, ref.block),
  removed(ref, old, byPiston) {
    if (byPiston) return;
    if (old.powered || old.is('attached')) followString(ref, old);
    if (old.powered) notifyPowered(ref, old, behind(old));
  },
};

function updateHooks(ref: BlockRef, block: Block): void {
  for (const side of [SOUTH, WEST] as const) {
    let end = ref.side(side);
    for (let length = 1; length < MAX_SPAN && isString(end.block); length++) end = end.side(side);
    if (isHook(end.block) && end.block.facing === opposite(side))
      followString(end, end.block, { ref, block });
  }
}

function trip(ref: BlockRef, powered: boolean): void {
  const block = ref.block.with('powered', powered);
  if (ref.become(block)) updateHooks(ref, block);
}

function feel(ref: BlockRef): void {
  const { block } = ref;
  const isPressed = feltIn(ref, block.is('attached') ? TAUT : SLACK).length > 0;
  trip(ref, isPressed);
  if (isPressed || block.powered) ref.scheduleTick(isPressed ? RECHECK_TICKS : 0, 0, block);
}

export function touchTripwire(ref: BlockRef): void {
  if (!ref.isTickWaiting) feel(ref);
}

/** The tick that follows a release would end a press too soon. */
function cancelTick(ref: BlockRef): void {
  const { blockTicks } = ref.mechanics;
  for (const row of blockTicks.inChunk(ref.dimension, ref.x >> 4, ref.z >> 4))
    if (row.x === ref.x && row.y === ref.y && row.z === ref.z) blockTicks.finish(row);
}

function tied(string: Block, side: Direction, neighbour: Block): Block {
  return withSide(
    string,
    side,
    isHook(neighbour) ? neighbour.facing === opposite(side) : isString(neighbour),
  );
}

export const tripwires: Family = {
  members: isString,
  connected: (ref, block) =>
    HORIZONTAL_ORDER.reduce((string, side) => tied(string, side, ref.side(side).block), block),
  reshaped: (_ref, block, side, neighbour) => (isVertical(side) ? block : tied(block, side, neighbour)),
  arrived(ref, previous) {
    if (!isString(previous)) updateHooks(ref, ref.block);
  },
  removed(ref, old, byPiston) {
    if (!byPiston) updateHooks(ref, old.with('powered', true));
  },
  press(ref, _power, ticks = RECHECK_TICKS) {
    const { block } = ref;
    if (!block.powered && ref.isTickWaiting) cancelTick(ref);
    trip(ref, true);
    ref.scheduleTick(ticks, 0, block);
  },
  tick: (ref) => ref.block.powered && feel(ref),
};
