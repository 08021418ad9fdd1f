import type { Box, Pos } from '#shared/geometry.ts';
import { cellIndex, Section } from '#shared/section.ts';
import type { GhostBlocks } from './viewport-api.ts';

/** What is left of boxes of blocks that are laid one over another. The empty state is no block. */
export function ghostBlocks(fills: readonly { readonly box: Box; readonly state: string }[]): GhostBlocks {
  const states = [...new Set(['', ...fills.map(({ state }) => state)])];
  const sections = new Map<string, { pos: Pos; section: Section }>();
  for (const { box, state } of fills) {
    const { min, max } = box;
    const index = states.indexOf(state);
    for (let x = min[0]; x <= max[0]; x++)
      for (let y = min[1]; y <= max[1]; y++)
        for (let z = min[2]; z <= max[2]; z++) {
          const pos: Pos = [x >> 4, y >> 4, z >> 4];
          const entry = sections.get(String(pos)) ?? { pos, section: new Section([0]) };
          sections.set(String(pos), entry);
          entry.section.set(cellIndex(x, y, z), index);
        }
  }
  return {
    states,
    sections: [...sections.values()].map(({ pos, section }) => ({ pos, packed: section.pack() })),
  };
}
