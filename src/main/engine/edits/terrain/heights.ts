// Where a stroke puts the top of each column.
import type { OperationOf } from '#shared/api/operations.ts';
import type { GroundColumn } from './footprint.ts';

const AROUND = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dz) => [dx, dz] as const));

export function newHeights(
  columns: readonly GroundColumn[],
  { mode, amount, points }: OperationOf<'sculpt'>,
): number[] {
  switch (mode) {
    case 'raise':
      return columns.map(({ height, weight }) => height + Math.round(amount * weight));
    case 'lower':
      return columns.map(({ height, weight }) => height - Math.round(amount * weight));
    case 'flatten': {
      // A stroke that begins on a treetop or a flower means the ground beneath.
      const [[startX, startY, startZ]] = points;
      const level = Math.min(
        startY,
        columns.find(({ x, z }) => x === startX && z === startZ)?.height ?? startY,
      );
      return columns.map(({ height, weight }) => Math.round(toward(height, level, weight)));
    }
    case 'smooth':
      return smoothed(columns, amount).map(Math.round);
  }
}

/** All the way in most of the stroke, and less near its rim, so that it leaves no step. */
function toward(height: number, target: number, weight: number): number {
  return height + (target - height) * Math.min(1, 2 * weight);
}

/** Each pass moves every column to the mean of the nine around it. */
function smoothed(columns: readonly GroundColumn[], passes: number): number[] {
  const places = new Map(columns.map(({ x, z }, place) => [`${x} ${z}`, place]));
  const neighbours = columns.map(({ x, z }) =>
    AROUND.flatMap(([dx, dz]) => places.get(`${x + dx} ${z + dz}`) ?? []),
  );
  let heights = columns.map(({ height }) => height);
  for (let pass = 0; pass < passes; pass++) {
    const before = heights;
    heights = neighbours.map((around, place) => {
      const mean = around.reduce((sum, other) => sum + before[other], 0) / around.length;
      return toward(before[place], mean, columns[place].weight);
    });
  }
  return heights;
}
