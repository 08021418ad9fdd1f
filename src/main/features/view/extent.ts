import { enclose, translate, type Box } from '#shared/geometry.ts';
import { boundsOfCells } from '#shared/section-bounds.ts';
import { allChunks } from '../../engine/world/differences.ts';
import type { Level } from '../../engine/world/level.ts';
import { isUnseenIn, readableSections } from './reading.ts';

const MAX_CHUNKS = 100;

export function extentOf(level: Level): Box | undefined {
  const chunks = allChunks(level);
  if (chunks.length > MAX_CHUNKS) return undefined;
  const boxes = chunks.flatMap(([cx, cz]) =>
    readableSections(level, [cx, cz]).flatMap(([sy, { palette, cells }]) => {
      const solid = palette.map((state) => !isUnseenIn(level, state));
      const bounds = boundsOfCells((cell) => solid[cells[cell]]);
      return bounds ? [translate(bounds, [cx * 16, sy * 16, cz * 16])] : [];
    }),
  );
  return boxes.length > 0 ? boxes.reduce(enclose) : undefined;
}
