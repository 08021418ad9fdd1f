import { anticlockwise, clockwise, opposite, type Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Block } from '../../../engine/ticking/block.ts';
import { named, type Family } from '../family.ts';

export const isChest = named('chest trapped_chest *copper_chest');
const isCopper = named('*copper_chest');

function partnerSide(chest: Block): Direction | undefined {
  const { type } = chest.properties;
  if (type === 'left') return clockwise(chest.facing);
  return type === 'right' ? anticlockwise(chest.facing) : undefined;
}

function areAlike(chest: Block, other: Block): boolean {
  return other.type === chest.type || (isCopper(chest) && isCopper(other));
}

/** Whether `other`, on that side of a chest, is half of a double chest whose other half would be here. */
function seeks(chest: Block, side: Direction, other: Block): boolean {
  return areAlike(chest, other) && other.facing === chest.facing && partnerSide(other) === opposite(side);
}

/** The one or two positions of a chest, in the order of their slots. */
export function halvesOf(ref: BlockRef): BlockRef[] {
  const side = partnerSide(ref.block);
  if (side === undefined || !seeks(ref.block, side, ref.side(side).block)) return [ref];
  return ref.block.properties.type === 'right' ? [ref, ref.side(side)] : [ref.side(side), ref];
}

export const chests: Family = {
  members: isChest,
  reshaped(_ref, chest, side, neighbour) {
    const partner = partnerSide(chest);
    if (partner !== undefined)
      return side === partner && !areAlike(chest, neighbour) ? chest.with('type', 'single') : chest;
    return seeks(chest, side, neighbour)
      ? chest.with('type', neighbour.properties.type === 'left' ? 'right' : 'left')
      : chest;
  },
};
