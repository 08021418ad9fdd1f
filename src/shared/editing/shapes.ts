// Shapes as lists of boxes. An edit and its preview are both made from these.
import { UserError } from '../errors.ts';
import { intersect, subtract, type Box, type Pos, type Region } from '../geometry.ts';
import { MAX_STROKE_COLUMNS } from './limits.ts';
import { mapPos, subtractRegion, translateRegion, withAxis, type AxisIndex } from './region.ts';

export interface Brush {
  readonly radius: number;
  /** Makes it a cylinder, where it would be a sphere. */
  readonly height?: number;
}

/** The brush at 0 0 0, as one box for each column. */
function brushColumns({ radius, height }: Brush): Box[] {
  // The half block rounds off what would be lone spikes at the poles.
  const reach = (radius + 0.5) ** 2;
  const columns: Box[] = [];
  for (let x = -radius; x <= radius; x++) {
    for (let z = -radius; z <= radius; z++) {
      const room = reach - x * x - z * z;
      if (room < 0) continue;
      const half = Math.floor(Math.sqrt(room));
      const [bottom, top] = height === undefined ? [-half, half] : [0, height - 1];
      columns.push({ min: [x, bottom, z], max: [x, top, z] });
    }
  }
  return columns;
}

/** The brush at each point, as columns that do not overlap. */
export function strokeBoxes(brush: Brush, points: readonly Pos[]): Region {
  const columns = brushColumns(brush);
  checkStroke(columns.length * points.length);
  const byX = new Map<number, Map<number, Span[]>>();
  for (const { min, max } of columns) {
    for (const [px, py, pz] of points) {
      const byZ = byX.get(px + min[0]) ?? new Map<number, Span[]>();
      byX.set(px + min[0], byZ);
      byZ.set(pz + min[2], withSpan(byZ.get(pz + min[2]) ?? [], py + min[1], py + max[1]));
    }
  }
  return [...byX].flatMap(([x, byZ]) =>
    [...byZ].flatMap(([z, spans]) =>
      spans.map(([bottom, top]): Box => ({ min: [x, bottom, z], max: [x, top, z] })),
    ),
  );
}

type Span = readonly [bottom: number, top: number];

/** Joins it with those that it touches. */
function withSpan(spans: readonly Span[], bottom: number, top: number): Span[] {
  const apart: Span[] = [];
  for (const span of spans) {
    if (span[1] < bottom - 1 || span[0] > top + 1) apart.push(span);
    else [bottom, top] = [Math.min(bottom, span[0]), Math.max(top, span[1])];
  }
  apart.push([bottom, top]);
  return apart;
}

/** One cell for each step along the longest axis, both ends included. */
export function lineCells(from: Pos, to: Pos): Pos[] {
  const span = subtract(to, from);
  const steps = Math.max(...span.map(Math.abs));
  checkStroke(steps);
  return Array.from({ length: steps + 1 }, (_, step) =>
    mapPos(from, (start, axis) => start + Math.round((span[axis] * step) / (steps || 1))),
  );
}

export function checkStroke(columns: number): void {
  if (columns > MAX_STROKE_COLUMNS)
    throw new UserError('That stroke is too long for its radius. Make it in parts.');
}

/** The cells of a region that have a side on its outside; for `walls`, not counting tops and bottoms. They may overlap. */
export function shellBoxes(region: Region, shell: 'walls' | 'outline'): Box[] {
  const axes: AxisIndex[] = shell === 'walls' ? [0, 2] : [0, 1, 2];
  return axes.flatMap((axis) =>
    [-1, 1].flatMap((step) => {
      const behind = translateRegion(region, withAxis([0, 0, 0], axis, -step));
      return region.flatMap((box) =>
        subtractRegion(
          [box],
          behind.filter((other) => intersect(box, other)),
        ),
      );
    }),
  );
}
