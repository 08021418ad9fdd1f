import { chunkKey, enclose, translate, type Box, type ChunkPos } from '#shared/geometry.ts';
import { boundsOfCells } from '#shared/section-bounds.ts';
import { allChunks } from '../../engine/world/differences.ts';
import type { Level } from '../../engine/world/level.ts';
import { isUnseenIn, readableSections } from './reading.ts';

const MAX_CHUNKS = 100;
const MAX_ISLAND_CHUNKS = 36;
const AROUND = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dz) => [dx, dz]));

export function extentOf(level: Level): Box | undefined {
  const chunks = allChunks(level);
  return chunks.length > MAX_CHUNKS ? undefined : enclosing(chunks.flatMap((chunk) => boxesIn(level, chunk)));
}

/** The box round the blocks of a chunk and of all that join it, or undefined if they are too many. */
export function islandAt(level: Level, start: ChunkPos): Box | undefined {
  const reached = new Map([[chunkKey(...start), start]]);
  const filled: Box[][] = [];
  for (const [cx, cz] of reached.values()) {
    const boxes = boxesIn(level, [cx, cz]);
    if (boxes.length === 0) continue;
    if (filled.push(boxes) > MAX_ISLAND_CHUNKS) return undefined;
    for (const [dx, dz] of AROUND) reached.set(chunkKey(cx + dx, cz + dz), [cx + dx, cz + dz]);
  }
  return enclosing(filled.flat());
}

/** A box round what can be seen in each section. */
function boxesIn(level: Level, [cx, cz]: ChunkPos): Box[] {
  return readableSections(level, [cx, cz]).flatMap(([sy, { palette, cells }]) => {
    const solid = palette.map((state) => !isUnseenIn(level, state));
    const bounds = boundsOfCells((cell) => solid[cells[cell]]);
    return bounds ? [translate(bounds, [cx * 16, sy * 16, cz * 16])] : [];
  });
}

function enclosing(boxes: readonly Box[]): Box | undefined {
  return boxes.length > 0 ? boxes.reduce(enclose) : undefined;
}

/** Where there are too many chunks to look through, the box round those, from the bottom of the world to its top. */
export function outerExtentOf(level: Level): Box | undefined {
  const chunks = allChunks(level);
  if (chunks.length <= MAX_CHUNKS) return extentOf(level);
  return chunks
    .map(([cx, cz]): Box => ({
      min: [cx * 16, level.minY, cz * 16],
      max: [cx * 16 + 15, level.maxY, cz * 16 + 15],
    }))
    .reduce(enclose);
}
