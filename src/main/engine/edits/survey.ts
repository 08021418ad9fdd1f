// Ways to read many blocks at once.
import { isAirName, type StateId } from '#shared/blocks/states.ts';
import { DIRECTIONS, STEP_X, STEP_Y, STEP_Z } from '#shared/direction.ts';
import { MAX_CONNECTED_BLOCKS } from '#shared/editing/limits.ts';
import { cellBox, clipRegion, mergeBoxes } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import type { Box, Pos, Region } from '#shared/geometry.ts';
import { SECTION_VOLUME, type Section } from '#shared/section.ts';
import { allChunks } from '../world/differences.ts';
import type { Level } from '../world/level.ts';
import { chunksUnder } from './guards.ts';
import { patchesOf, type SectionPatch } from './patches.ts';

/** Past this many chunks, it is quicker to ask which exist than to try each. */
const FEW_CHUNKS = 4096;

/** By name, most common first, without air. With no region, for the whole dimension. */
export function countBlocks(level: Level, region?: Region): Record<string, number> {
  const { states, reportProgress } = level.world;
  const byState: number[] = [];
  const addUp = ({ palette }: Section, tally: Uint16Array): void =>
    palette.forEach((state, slot) => (byState[state] = (byState[state] ?? 0) + tally[slot]));

  if (region) {
    for (const [patch, section] of occupiedPatches(level, region)) addUp(section, tallyOf(section, patch));
  } else {
    allChunks(level).forEach(([cx, cz], done, { length }) => {
      for (const section of level.chunks.sections(cx, cz).values()) addUp(section, section.tally());
      reportProgress(done, length);
    });
  }
  const totals = new Map<string, number>();
  byState.forEach((count, state) => {
    const { name } = states.get(state);
    if (count > 0 && !isAirName(name)) totals.set(name, (totals.get(name) ?? 0) + count);
  });
  return Object.fromEntries([...totals].sort(([a, inA], [b, inB]) => inB - inA || (a < b ? -1 : 1)));
}

function tallyOf(section: Section, { cells }: SectionPatch): Uint16Array {
  if (cells.length === SECTION_VOLUME) return section.tally();
  const tally = new Uint16Array(section.palette.length);
  for (const cell of cells) tally[section.cells[cell]]++;
  return tally;
}

export function isAir(level: Level, state: StateId): boolean {
  return isAirName(level.world.states.get(state).name);
}

export function* occupiedPatches(level: Level, region: Region): Generator<[SectionPatch, Section]> {
  const boxes = clipRegion(region, level.bounds).flatMap((box) => existingPartOf(level, box));
  for (const patch of patchesOf(boxes, level.world.reportProgress)) {
    const section = level.chunks.section(patch.sx, patch.sy, patch.sz);
    if (!section.palette.every((state) => isAir(level, state))) yield [patch, section];
  }
}

/** Leaves out of a vast box the chunks that hold nothing. */
export function existingPartOf(level: Level, box: Box): Region {
  if (chunksUnder(box) <= FEW_CHUNKS) return [box];
  const chunks = allChunks(level).map(([cx, cz]): Box => ({
    min: [cx * 16, box.min[1], cz * 16],
    max: [cx * 16 + 15, box.max[1], cz * 16 + 15],
  }));
  return clipRegion(chunks, box);
}

/** The blocks joined to one, face to face: those of its own type, or any but air. */
export function connectedTo(level: Level, start: Pos, sameType: boolean): Region {
  const nameAt = (pos: Pos): string => level.world.states.get(level.get(...pos)).name;
  const type = nameAt(start);
  if (isAirName(type)) throw new UserError(`There is no block at ${start.join(' ')}`);
  const belongs = (name: string): boolean => (sameType ? name === type : !isAirName(name));

  const reached = new Map([[String(start), start]]);
  for (const [x, y, z] of reached.values()) {
    for (const side of DIRECTIONS) {
      const next: Pos = [x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]];
      if (belongs(nameAt(next))) reached.set(String(next), next);
    }
    if (reached.size > MAX_CONNECTED_BLOCKS) {
      const limit = MAX_CONNECTED_BLOCKS.toLocaleString('en');
      throw new UserError(`More than ${limit} blocks are connected there. Select a box instead.`);
    }
  }
  return mergeBoxes([...reached.values()].map(cellBox));
}
