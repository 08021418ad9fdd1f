// The terrain brushes, each as the boxes that it writes and what it writes there.
import type { OperationOf } from '#shared/api/operations.ts';
import { cellBox, mergeBoxes } from '#shared/editing/region.ts';
import type { Box, Pos, Region } from '#shared/geometry.ts';
import type { Level } from '../../world/level.ts';
import { biomeAt } from '../fill-biome.ts';
import type { BlockWithData, Painter } from '../paint.ts';
import { footprintOf } from './footprint.ts';
import { Ground } from './ground.ts';
import { newHeights } from './heights.ts';
import { reshaped } from './reshape.ts';

export function sculpting(level: Level, operation: OperationOf<'sculpt'>): { boxes: Box[]; paint: Painter } {
  const ground = new Ground(level);
  const columns = footprintOf(ground, operation.points, operation.radius);
  const heights = newHeights(columns, operation);
  const boxes: Box[] = [];
  const changes = new Map<string, Map<number, BlockWithData>>();
  columns.forEach((column, place) => {
    level.world.reportProgress(place, columns.length);
    const { x, z } = column;
    const blocks = reshaped(ground, column, heights[place]);
    if (blocks.size === 0) return;
    changes.set(`${x} ${z}`, blocks);
    boxes.push({ min: [x, Math.min(...blocks.keys()), z], max: [x, Math.max(...blocks.keys()), z] });
  });
  return { boxes, paint: (x, y, z) => changes.get(`${x} ${z}`)?.get(y) };
}

/** The top of each column, down to `depth` or to the first gap. */
export function surfaceBoxes(level: Level, { points, radius, depth }: OperationOf<'paintGround'>): Box[] {
  const ground = new Ground(level);
  return footprintOf(ground, points, radius).map(({ x, z, height }) => {
    let bottom = height;
    while (height - bottom + 1 < depth && ground.roleAt(x, bottom - 1, z) === 'ground') bottom--;
    return { min: [x, bottom, z], max: [x, height, z] };
  });
}

export function groundWithBiome(level: Level, near: Pos, radius: number, biome: string): Region {
  const tops = footprintOf(new Ground(level), [near], radius).map(({ x, z, height }): Pos => [x, height, z]);
  return mergeBoxes(tops.filter((pos) => biomeAt(level, ...pos) === biome).map(cellBox));
}
