import { contains, intersect, sectionBox, type Box, type Pos } from '#shared/geometry.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { cellIndex, SECTION_VOLUME } from '#shared/section.ts';

/** The part of one section that an edit covers. */
export interface SectionPatch {
  readonly sx: number;
  readonly sy: number;
  readonly sz: number;
  /** Cell indexes, ascending. */
  readonly cells: Uint16Array;
}

/** A chunk, and those of an edit's boxes that reach it. */
interface Column {
  readonly cx: number;
  readonly cz: number;
  readonly boxes: readonly Box[];
}

export const ALL_CELLS = Uint16Array.from({ length: SECTION_VOLUME }, (_, cell) => cell);

export const xOf = ({ sx }: SectionPatch, cell: number): number => (sx << 4) | (cell & 15);
export const yOf = ({ sy }: SectionPatch, cell: number): number => (sy << 4) | (cell >> 8);
export const zOf = ({ sz }: SectionPatch, cell: number): number => (sz << 4) | ((cell >> 4) & 15);

export function posOf(patch: SectionPatch, cell: number): Pos {
  return [xOf(patch, cell), yOf(patch, cell), zOf(patch, cell)];
}

/** The chunks that some boxes reach, by x and then z. Only the slice at hand is held, however large the boxes are. */
export function* columnsOf(boxes: readonly Box[], reportProgress: ReportProgress): Generator<Column> {
  const slices = groupBySection(boxes, 0);
  for (const [slicesDone, [cx, inSlice]] of slices.entries()) {
    const columns = groupBySection(inSlice, 2);
    for (const [columnsDone, [cz, inColumn]] of columns.entries()) {
      reportProgress(slicesDone + columnsDone / columns.length, slices.length);
      yield { cx, cz, boxes: inColumn };
    }
  }
}

/** The union of some boxes, a section at a time, finishing each chunk before the next. */
export function* patchesOf(boxes: readonly Box[], reportProgress: ReportProgress): Generator<SectionPatch> {
  for (const column of columnsOf(boxes, reportProgress)) yield* patchesIn(column);
}

function* patchesIn({ cx: sx, cz: sz, boxes }: Column): Generator<SectionPatch> {
  for (const [sy, inSection] of groupBySection(boxes, 1)) {
    yield { sx, sy, sz, cells: cellsOf(inSection, sectionBox(sx, sy, sz)) };
  }
}

export function covers({ boxes }: Column, [x, y, z]: Pos): boolean {
  return boxes.some((box) => contains(box, Math.floor(x), Math.floor(y), Math.floor(z)));
}

/** For each section coordinate on one axis, ascending, the boxes that reach it. */
function groupBySection(boxes: readonly Box[], axis: number): [number, Box[]][] {
  const groups = new Map<number, Box[]>();
  for (const box of boxes) {
    for (let at = box.min[axis] >> 4; at <= box.max[axis] >> 4; at++) {
      const group = groups.get(at);
      if (group) group.push(box);
      else groups.set(at, [box]);
    }
  }
  return [...groups].sort(([a], [b]) => a - b);
}

const covered = new Uint8Array(SECTION_VOLUME);
const found = new Uint16Array(SECTION_VOLUME);

function cellsOf(boxes: readonly Box[], section: Box): Uint16Array {
  if (boxes.some((box) => contains(box, ...section.min) && contains(box, ...section.max))) return ALL_CELLS;
  let [first, last] = [SECTION_VOLUME, 0];
  for (const box of boxes) {
    const { min, max } = intersect(box, section) as Box;
    first = Math.min(first, cellIndex(...min));
    last = Math.max(last, cellIndex(...max));
    for (let y = min[1]; y <= max[1]; y++) {
      for (let z = min[2]; z <= max[2]; z++)
        covered.fill(1, cellIndex(min[0], y, z), cellIndex(max[0], y, z) + 1);
    }
  }
  let count = 0;
  for (let cell = first; cell <= last; cell++) if (covered[cell]) found[count++] = cell;
  covered.fill(0, first, last + 1);
  return found.slice(0, count);
}

export function* positionsIn(boxes: readonly Box[], reportProgress: ReportProgress): Generator<Pos> {
  for (const patch of patchesOf(boxes, reportProgress))
    for (const cell of patch.cells) yield posOf(patch, cell);
}
