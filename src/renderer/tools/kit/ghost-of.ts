import { printState, splitState } from '#shared/blocks/states.ts';
import { otherHalfOf } from '#shared/editing/halves.ts';
import type { Placement } from '#shared/editing/placement.ts';
import { mapPos } from '#shared/editing/region.ts';
import { add, subtract, type Pos } from '#shared/geometry.ts';
import { cellIndex, Section } from '#shared/section.ts';
import type { GhostBlocks } from '../../viewport/viewport-api.ts';

/** With its other half, if it has one. */
export function whole({ pos, state }: Placement): Placement[] {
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
  const states = ['', ...new Set(placements.map(({ state }) => state))];
  const sections = Map.groupBy(placements, ({ pos }) => String(sectionOf(subtract(pos, origin))));
  return {
    states,
    sections: [...sections.values()].map((within) => {
      const section = new Section([0]);
      for (const { pos, state } of within)
        section.set(cellIndex(...subtract(pos, origin)), states.indexOf(state));
      return { pos: sectionOf(subtract(within[0].pos, origin)), packed: section.pack() };
    }),
  };
}

function sectionOf(pos: Pos): Pos {
  return mapPos(pos, (at) => at >> 4);
}
