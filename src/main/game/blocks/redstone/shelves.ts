// Powered shelves join into rows of up to three.
import { anticlockwise, clockwise, opposite, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { named, type Family } from '../family.ts';
import { isPowered } from '../power.ts';

const MAX_ROW = 3;
/** By the sides on which it is joined: 1 for its left, and 2 for its right. */
const PARTS = ['unconnected', 'right', 'left', 'center'];

const isShelf = named('*_shelf');

const jointsOf = (shelf: Block): number => Math.max(PARTS.indexOf(shelf.properties.side_chain), 0);
const jointOn = (shelf: Block, side: Direction): number => (side === clockwise(shelf.facing) ? 1 : 2);

function joined(shelf: Block, side: Direction, on: boolean): Block {
  const joint = jointOn(shelf, side);
  return shelf.with('side_chain', PARTS[on ? jointsOf(shelf) | joint : jointsOf(shelf) & ~joint]);
}

function canJoin(shelf: Block, other: Block): boolean {
  return isShelf(other) && other.powered && other.facing === shelf.facing;
}

/** The length of the row that begins on that side. */
function rowOn(ref: BlockRef, side: Direction): number {
  let length = 0;
  for (
    let next = ref.side(side);
    length < MAX_ROW && canJoin(ref.block, next.block);
    next = next.side(side)
  ) {
    length++;
    if ((jointsOf(next.block) & jointOn(next.block, side)) === 0) break;
  }
  return length;
}

const endsOf = ({ facing }: Block): Direction[] => [clockwise(facing), anticlockwise(facing)];

function join(ref: BlockRef): void {
  let shelf = ref.block;
  let length = 1;
  for (const side of endsOf(shelf)) {
    const row = rowOn(ref, side);
    if (row === 0 || length + row > MAX_ROW) continue;
    length += row;
    shelf = joined(shelf, side, true);
    ref.side(side).set(joined(ref.side(side).block, opposite(side), true));
  }
  ref.become(shelf);
}

function leave(ref: BlockRef, shelf: Block): void {
  for (const side of endsOf(shelf)) {
    const beside = ref.side(side);
    if (canJoin(shelf, beside.block)) beside.set(joined(beside.block, opposite(side), false));
  }
}

export const shelves: Family = {
  members: isShelf,
  placed: (ref) => ref.update(ref.block),
  neighbourChanged(ref) {
    const powered = isPowered(ref);
    if (powered !== ref.block.powered)
      ref.become(ref.block.with('powered', powered).with('side_chain', PARTS[0]));
  },
  arrived(ref, previous) {
    const { block } = ref;
    if (!block.powered) leave(ref, block);
    else if (jointsOf(block) === 0 && !(canJoin(block, previous) && jointsOf(previous) > 0)) join(ref);
  },
  removed(ref, old) {
    ref.notifyComparators();
    leave(ref, old);
  },
};
