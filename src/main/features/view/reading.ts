import { INVISIBLE_BLOCKS } from '#shared/blocks/invisible.ts';
import { isAirName } from '#shared/blocks/states.ts';
import type { SectionBiomes } from '#shared/chunk.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import { cellIndex, type Section } from '#shared/section.ts';
import type { Level } from '../../engine/world/level.ts';

/** Queries run on the project's thread, between the slices of other work. */
const READING_MS = 12;
const TOP_BIOME_CELLS = 48;

/** Highest first. */
type SectionStack = readonly (readonly [sy: number, section: Section])[];

/** Reads the first chunk, and as many more as there is time for. */
export function readQuickly<Read>(wanted: readonly ChunkPos[], read: (pos: ChunkPos) => Read): Read[] {
  const deadline = performance.now() + READING_MS;
  const results: Read[] = [];
  for (const pos of wanted) {
    results.push(read(pos));
    if (performance.now() > deadline) break;
  }
  return results;
}

/** Whether a state is air, or a block that the game does not draw. */
export function isUnseenIn(level: Level, state: number): boolean {
  return isAirIn(level, state) || INVISIBLE_BLOCKS.includes(level.world.states.get(state).name);
}

function isAirIn(level: Level, state: number): boolean {
  return isAirName(level.world.states.get(state).name);
}

/** A chunk's sections that may hold blocks. A damaged one has none here; drawing it is what reports the damage. */
export function readableSections(level: Level, pos: ChunkPos): SectionStack {
  try {
    return [...level.chunks.sections(...pos)]
      .filter(([, { palette }]) => !palette.every((state) => isAirIn(level, state)))
      .sort(([a], [b]) => b - a);
  } catch {
    return [];
  }
}

/** The y of the highest block that can be seen in a column, at or under `ceiling`. */
export function highestBlock(
  level: Level,
  stack: SectionStack,
  x: number,
  ceiling: number,
  z: number,
): number | undefined {
  for (const [sy, section] of stack) {
    for (let y = Math.min(ceiling, sy * 16 + 15); y >= sy * 16; y--) {
      if (!isUnseenIn(level, section.get(cellIndex(x, y, z)))) return y;
    }
  }
  return undefined;
}

export function topBiomes({ palette, cells }: SectionBiomes): readonly string[] {
  if (palette.length === 1) return palette;
  return Array.from(cells.subarray(TOP_BIOME_CELLS), (slot) => palette[slot]);
}
