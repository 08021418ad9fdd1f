import { isAirName, type BlockStates } from '#shared/blocks/states.ts';
import { SECTION_VOLUME, type Section } from '#shared/section.ts';

/** How many blocks there are of each type but air, the commonest first. */
export function countBlocks(
  sections: Iterable<Section>,
  states: BlockStates,
): [type: string, count: number][] {
  const counts = new Map<string, number>();
  for (const { palette, cells } of sections) {
    const uses = new Uint16Array(palette.length);
    for (let cell = 0; cell < SECTION_VOLUME; cell++) uses[cells[cell]]++;
    palette.forEach((state, slot) => {
      const { name } = states.get(state);
      if (uses[slot] > 0 && !isAirName(name)) counts.set(name, (counts.get(name) ?? 0) + uses[slot]);
    });
  }
  return [...counts].sort(([, a], [, b]) => b - a);
}

/** Those of some types of which the sections hold a block. */
export function typesAmong(
  types: readonly string[],
  sections: Iterable<Section>,
  states: BlockStates,
): string[] {
  const found = new Set<string>();
  for (const { palette, cells } of sections) {
    palette.forEach((state, slot) => {
      const { name } = states.get(state);
      if (types.includes(name) && !found.has(name) && cells.includes(slot)) found.add(name);
    });
  }
  return [...found];
}
