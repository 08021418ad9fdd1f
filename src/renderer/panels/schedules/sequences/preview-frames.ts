import type { Paint } from '#shared/api/sequences.ts';
import { isAirName } from '#shared/blocks/states.ts';
import type { Pos } from '#shared/geometry.ts';
import { cellIndex, Section } from '#shared/section.ts';
import type { GhostBlocks } from '../../../viewport/viewport-api.ts';

export function isAir({ block }: Paint): boolean {
  return isAirName(block);
}

/** What these paints leave, laid one over another. */
export function ghostOf(paints: readonly Paint[]): GhostBlocks {
  const states = [''];
  const sections = new Map<string, { pos: Pos; section: Section }>();
  for (const paint of paints) {
    const state = isAir(paint) ? '' : paint.block.split('{', 1)[0];
    if (!states.includes(state)) states.push(state);
    const [index, { min, max }] = [states.indexOf(state), paint.box];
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
