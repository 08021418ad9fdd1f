import { enclose, intersect, translate, volumeOf, type Box, type Pos, type Region } from '../geometry.ts';

export const AXES = [0, 1, 2] as const;
export type AxisIndex = (typeof AXES)[number];

export function withAxis(pos: Pos, axis: AxisIndex, value: number): Pos {
  return pos.with(axis, value) as unknown as Pos;
}

export function mapPos(pos: Pos, change: (value: number, axis: AxisIndex) => number): Pos {
  // Adding 0 turns -0 into 0, which would otherwise show in text and fail comparisons.
  return [change(pos[0], 0) + 0, change(pos[1], 1) + 0, change(pos[2], 2) + 0];
}

export function cellBox(pos: Pos): Box {
  return { min: pos, max: pos };
}

export function cellCentre(pos: Pos): Pos {
  return mapPos(pos, (low) => low + 0.5);
}

/** The region must not be empty. */
export function boundsOf(region: Region): Box {
  return region.reduce(enclose);
}

export function cellsIn(region: Region): number {
  return region.reduce((sum, box) => sum + volumeOf(box), 0);
}

export function translateRegion(region: Region, offset: Pos): Region {
  return region.map((box) => translate(box, offset));
}

export function clipRegion(region: Region, bounds: Box): Region {
  return region.flatMap((box) => intersect(box, bounds) ?? []);
}

export function addBox(region: Region, box: Box): Region {
  return [...subtractBox(region, box), box];
}

export function subtractBox(region: Region, hole: Box): Region {
  return region.flatMap((box) => piecesAround(box, hole));
}

export function subtractRegion(region: Region, holes: Region): Region {
  return holes.reduce(subtractBox, region);
}

/** Cuts slabs off the box, axis by axis, until only the hole is left. */
function piecesAround(box: Box, hole: Box): Box[] {
  const cut = intersect(box, hole);
  if (!cut) return [box];
  const pieces: Box[] = [];
  let { min, max } = box;
  for (const axis of AXES) {
    if (min[axis] < cut.min[axis]) pieces.push({ min, max: withAxis(max, axis, cut.min[axis] - 1) });
    if (max[axis] > cut.max[axis]) pieces.push({ min: withAxis(min, axis, cut.max[axis] + 1), max });
    min = withAxis(min, axis, cut.min[axis]);
    max = withAxis(max, axis, cut.max[axis]);
  }
  return pieces;
}

/** The same cells in fewer boxes: those that meet face to face are joined. */
export function mergeBoxes(region: Region): Region {
  return AXES.reduce(mergeAlong, region);
}

function mergeAlong(region: Region, axis: AxisIndex): Region {
  const merged: Box[] = [];
  const lastInRow = new Map<string, number>();
  for (const box of region.toSorted((a, b) => a.min[axis] - b.min[axis])) {
    const row = `${withAxis(box.min, axis, 0)} ${withAxis(box.max, axis, 0)}`;
    const last = lastInRow.get(row);
    if (last !== undefined && merged[last].max[axis] + 1 === box.min[axis])
      merged[last] = enclose(merged[last], box);
    else lastInRow.set(row, merged.push(box) - 1);
  }
  return merged;
}
