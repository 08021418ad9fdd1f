import type { StateId } from '#shared/blocks/states.ts';
import { compoundsEqual, type Compound } from '#shared/nbt/tag.ts';
import { Section, SECTION_VOLUME } from '#shared/section.ts';
import type { Level } from '../world/level.ts';
import type { Painter } from './paint.ts';
import { ALL_CELLS, xOf, yOf, zOf, type SectionPatch } from './patches.ts';
import { SectionBuilder } from './section-builder.ts';

/** What an edit does to one section. Its `cells` are those that change, in state or in data. */
export interface SectionPlan extends SectionPatch {
  /** The new state of each of `cells`, or one for them all, or the whole section as it will be. */
  readonly states: Int32Array | StateId | Section;
  /** By cell. Null removes the data that is there. */
  readonly data: ReadonlyMap<number, Compound | null>;
}

const NO_CELLS = new Uint16Array();
const changedCells = new Uint16Array(SECTION_VOLUME);
const newStates = new Int32Array(SECTION_VOLUME);

export function stateIn({ cells, states }: SectionPlan, index: number): StateId {
  if (states instanceof Section) return states.get(cells[index]);
  return typeof states === 'number' ? states : states[index];
}

export function sectionAfter({ cells, states }: SectionPlan, before: Section): Section {
  if (states instanceof Section) return states;
  const isWhole = cells.length === SECTION_VOLUME;
  if (isWhole && typeof states === 'number') return new Section([states]);
  const builder = new SectionBuilder(isWhole ? new Section([]) : before);
  if (typeof states === 'number') for (const cell of cells) builder.set(cell, states);
  else for (let i = 0; i < cells.length; i++) builder.set(cells[i], states[i]);
  return builder.finish();
}

/** Works out the changes without making any. */
export function planPatch(level: Level, patch: SectionPatch, paint: Painter): SectionPlan {
  const { sx, sy, sz, cells } = patch;
  const section = level.chunks.section(sx, sy, sz);
  const { palette } = section;
  const data = new Map<number, Compound | null>();
  const { only } = paint;
  if (only && only.nbt === undefined) {
    if (!palette.includes(only.state)) return { ...patch, states: only.state, data };
    if (palette.length === 1) return { ...patch, cells: NO_CELLS, states: only.state, data };
  }

  if (paint.section && cells.length === SECTION_VOLUME) {
    const after = paint.section(sx, sy, sz);
    return { sx, sy, sz, cells: cellsThatDiffer(section, after), states: after, data };
  }

  // Only now, since asking for the cells unpacks them.
  const slots = section.cells;
  let changed = 0;
  for (let i = 0; i < cells.length; i++) {
    const cell = cells[i];
    const x = xOf(patch, cell);
    const y = yOf(patch, cell);
    const z = zOf(patch, cell);
    const before = palette[slots[cell]];
    const block = paint(x, y, z, before);
    if (!block) continue;

    const { state, nbt } = block;
    changedCells[changed] = cell;
    newStates[changed] = state;
    if (nbt === undefined) {
      changed += Number(state !== before);
    } else if (state !== before || !compoundsEqual(nbt ?? undefined, level.data(x, y, z))) {
      data.set(cell, nbt);
      changed++;
    }
  }
  return {
    sx,
    sy,
    sz,
    cells: changed === SECTION_VOLUME ? ALL_CELLS : changedCells.slice(0, changed),
    states: newStates.slice(0, changed),
    data,
  };
}

function cellsThatDiffer(before: Section, after: Section): Uint16Array {
  if (!before.palette.some((state) => after.palette.includes(state))) return ALL_CELLS;
  const [{ palette, cells }, { palette: newPalette, cells: newCells }] = [before, after];
  let changed = 0;
  for (let cell = 0; cell < SECTION_VOLUME; cell++) {
    changedCells[changed] = cell;
    changed += Number(palette[cells[cell]] !== newPalette[newCells[cell]]);
  }
  return changedCells.slice(0, changed);
}
