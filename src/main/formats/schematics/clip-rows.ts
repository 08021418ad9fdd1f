import { isAirName, splitState, type StateId } from '#shared/blocks/states.ts';
import { UNSET, type Clip } from '#shared/clip.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { cellIndex } from '#shared/section.ts';

const AIR = 'minecraft:air';

/** Visits every cell's state in the order of the dense formats: x fastest, then z, then y. */
export function forEachCell(
  clip: Clip,
  reportProgress: ReportProgress,
  visit: (state: StateId) => void,
): void {
  const [width, height, length] = clip.size;
  for (let y = 0; y < height; y++) {
    reportProgress(y, height);
    for (let z = 0; z < length; z++) {
      for (let x = 0; x < width;) {
        const section = clip.sections.get(clip.sectionIndex(x >> 4, y >> 4, z >> 4));
        let cell = cellIndex(x, y, z);
        for (const end = Math.min(width, x + 16); x < end; x++) visit(section ? section.get(cell++) : UNSET);
      }
    }
  }
}

/** A palette for a format that has no unset cells. It starts with air, and `indices` maps the clip's states into it. */
export function densePalette({ states }: Clip): { texts: string[]; indices: number[] } {
  const texts = [AIR];
  const indices = states.map((text, id) => (id === UNSET || text === AIR ? 0 : texts.push(text) - 1));
  return { texts, indices };
}

/** By state. Cells of a section that lie outside the clip's box are unset. */
export function tallyClip({ states, sections }: Clip): number[] {
  const counts = states.map(() => 0);
  for (const section of sections.values()) {
    section.tally().forEach((count, slot) => (counts[section.palette[slot]] += count));
  }
  return counts;
}

export function isBlock(stateText: string): boolean {
  return stateText !== '' && !isAirName(splitState(stateText).name);
}

export function countBlocks(clip: Clip): number {
  return tallyClip(clip).reduce((sum, count, id) => sum + (isBlock(clip.states[id]) ? count : 0), 0);
}

export function countUnset(clip: Clip): number {
  const [width, height, length] = clip.size;
  return tallyClip(clip).reduce(
    (left, count, id) => left - (id === UNSET ? 0 : count),
    width * height * length,
  );
}
