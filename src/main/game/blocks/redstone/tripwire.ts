import { DIRECTION_NAMES, opposite, SOUTH, WEST, type Direction } from '#shared/direction.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import type { Cell } from '../../../engine/ticking/cell.ts';
import { HORIZONTAL_ORDER } from '../../../engine/ticking/orders.ts';
import { isVertical, withSide } from '../directions.ts';
import { named, type Family } from '../family.ts';
import { switchedSource } from '../power.ts';
import { behind, heldBy } from '../support.ts';

const MAX_SPAN = 41;
const RECHECK_TICKS = 10;

const isHook = named('tripwire_hook');
const isString = named('tripwire');

/** A piece of string that has just changed, or gone, and is to be taken as `block`. */
interface Twitch {
  readonly cell: Cell;
  readonly block: Block;
}

function announce(cell: Cell, hook: Block): void {
  cell.notify(hook);
  cell.side(behind(hook)).notify(hook);
}

/** Follows the string from a hook, and brings both hooks and the string between them up to date. */
function tension(cell: Cell, hook: Block, twitch?: Twitch): void {
  const removed = !isHook(cell.block);
  const span: Twitch[] = [];
  let far = cell.side(hook.facing);
  for (; span.length < MAX_SPAN - 1 && !isHook(far.block); far = far.side(hook.facing)) {
    span.push(far === twitch?.cell ? twitch : { cell: far, block: far.block });
  }
  if (twitch) cell.scheduleTick(RECHECK_TICKS, 0, hook);

  const paired = isHook(far.block) && far.block.facing === behind(hook);
  const whole =
    span.length > 0 && span.every(({ block }) => isString(block)) && !twitch?.block.is('disarmed');
  const attached = paired && whole && !removed;
  const powered = attached && span.some(({ block }) => block.powered && !block.is('disarmed'));
  const next = hook.with('attached', attached).with('powered', powered);

  if (paired) {
    const mirrored = next.with('facing', DIRECTION_NAMES[behind(hook)]);
    far.set(mirrored);
    announce(far, mirrored);
  }
  if (isHook(cell.block)) {
    cell.set(next);
    announce(cell, next);
  }
  if (!paired || attached === hook.is('attached')) return;
  for (const piece of span)
    if (isString(piece.cell.block)) piece.cell.set(piece.cell.block.with('attached', attached));
}

export const tripwireHooks: Family = {
  members: isHook,
  ...switchedSource(behind),
  reshaped: heldBy(behind),
  placed: (cell) => tension(cell, cell.block),
  tick: (cell) => tension(cell, cell.block),
  removed(cell, old, byPiston) {
    if (byPiston) return;
    if (old.powered || old.is('attached')) tension(cell, old);
    if (old.powered) announce(cell, old);
  },
};

function pluck(cell: Cell, block: Block): void {
  for (const side of [SOUTH, WEST] as const) {
    let end = cell.side(side);
    for (let length = 1; length < MAX_SPAN && isString(end.block); length++) end = end.side(side);
    if (isHook(end.block) && end.block.facing === opposite(side)) tension(end, end.block, { cell, block });
  }
}

function trip(cell: Cell, powered: boolean): void {
  const block = cell.block.with('powered', powered);
  if (cell.become(block)) pluck(cell, block);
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
  connected: (cell, block) =>
    HORIZONTAL_ORDER.reduce((string, side) => tied(string, side, cell.side(side).block), block),
  reshaped: (_cell, block, side, neighbour) => (isVertical(side) ? block : tied(block, side, neighbour)),
  arrived(cell, previous) {
    if (!isString(previous)) pluck(cell, cell.block);
  },
  removed(cell, old, byPiston) {
    if (!byPiston) pluck(cell, old.with('powered', true));
  },
  press(cell, _power, ticks = RECHECK_TICKS) {
    const { block } = cell;
    trip(cell, true);
    cell.scheduleTick(ticks, 0, block);
  },
  tick: (cell) => trip(cell, false),
};
