// How a world at the playhead differs from what was imported.
import { EMPTY_CHUNK } from '#shared/chunk.ts';
import { chunkKey, chunkOfKey, type ChunkPos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import { compareChunks, touchesTerrain, type ChunkEdit } from '../anvil/chunk-edit.ts';

/** The chunks that may differ, in order of region. It takes no decoding to find them. */
export function touchedChunks(level: Level, also: Iterable<ChunkPos> = []): ChunkPos[] {
  const { blockEntityIndex, mechanics } = level.world;
  const keys = new Set(blockEntityIndex.chunks(level.index).keys());
  for (const chunks of [
    level.chunks.writtenChunks(),
    level.biomes.changedChunks(),
    mechanics.activeChunks(level),
    also,
  ]) {
    for (const [cx, cz] of chunks) keys.add(chunkKey(cx, cz));
  }
  for (const [x, , z] of level.entities.changedPlaces()) keys.add(chunkKey(x >> 4, z >> 4));
  const regionKey = ([cx, cz]: ChunkPos): number => chunkKey(cx >> 5, cz >> 5);
  return [...keys].map(chunkOfKey).sort((a, b) => regionKey(a) - regionKey(b) || a[1] - b[1] || a[0] - b[0]);
}

export function isChanged(edit: ChunkEdit): boolean {
  return touchesTerrain(edit) || edit.entities > 0;
}

/** Without those that were deleted. One at a time, so that memory does not grow with the number of edits. */
export function* chunkEdits(level: Level): Generator<ChunkEdit> {
  const { source, deletedChunks, reportProgress } = level.world;
  const touched = touchedChunks(level).filter((at) => !deletedChunks.has(level.index, ...at));
  for (const [done, at] of touched.entries()) {
    reportProgress(done, touched.length);
    const edit = compareChunks(at, source.read(level.index, ...at) ?? EMPTY_CHUNK, level.chunk(...at));
    if (isChanged(edit)) yield edit;
  }
}
