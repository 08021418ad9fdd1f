import { printState, splitState } from '#shared/blocks/states.ts';
import { otherHalfOf } from '#shared/editing/halves.ts';
import type { Placement } from '#shared/editing/placement.ts';
import { cellBox } from '#shared/editing/region.ts';
import { add, subtract, type Pos } from '#shared/geometry.ts';
import { ghostBlocks } from '../../viewport/ghost-blocks.ts';
import type { GhostBlocks } from '../../viewport/viewport-api.ts';

/** Doors, beds and tall plants take two cells. */
export function withOtherHalf({ pos, state }: Placement): Placement[] {
  const { name, properties } = splitState(state);
  const half = otherHalfOf({ properties });
  const other = half && {
    pos: add(pos, half.offset),
    state: printState(name, { ...properties, ...half.properties }),
  };
  return other ? [{ pos, state }, other] : [{ pos, state }];
}

/** `origin` must be no greater than any of their cells. */
export function ghostOf(placements: readonly Placement[], origin: Pos): GhostBlocks {
  return ghostBlocks(placements.map(({ pos, state }) => ({ box: cellBox(subtract(pos, origin)), state })));
}
