import { AIR } from '#shared/blocks/states.ts';
import { chunkKey, type ChunkPos } from '#shared/geometry.ts';
import { Section } from '#shared/section.ts';
import { differenceOf, touchedChunks } from '../world/differences.ts';
import type { Level } from '../world/level.ts';

/** With their entities. Only those in which something has changed or is under way are decoded. */
export function deleteChunks(level: Level, chunks: readonly ChunkPos[]): void {
  const { deletedChunks, mechanics, reportProgress } = level.world;
  const keysOf = (list: Iterable<ChunkPos>): Set<number> => new Set([...list].map((at) => chunkKey(...at)));
  const [touched, active] = [touchedChunks(level), mechanics.activeChunks(level)].map(keysOf);
  const inUse = chunks.filter((at) => touched.has(chunkKey(...at)));
  inUse.forEach((at, done) => {
    if (active.has(chunkKey(...at)) || differenceOf(level, at)) emptyChunk(level, ...at);
    reportProgress(done, inUse.length);
  });
  deletedChunks.mark(level.index, chunks, true);
  // Those that the game has taken up, but not changed.
  for (const at of inUse) removeEntities(level, ...at);
}

/** An edit in a deleted chunk brings it back, empty. */
export function reviveChunk(level: Level, cx: number, cz: number): void {
  level.world.deletedChunks.mark(level.index, [[cx, cz]], false);
  emptyChunk(level, cx, cz);
}

function emptyChunk(level: Level, cx: number, cz: number): void {
  level.beginEdit(cx, cz);
  level.world.mechanics.dropPendingTicks(level, cx, cz, () => true);
  for (const { pos } of level.blockEntities.inChunk(cx, cz)) level.blockEntities.set(...pos, undefined);
  for (const [sy, section] of [...level.chunks.sections(cx, cz)].sort(([a], [b]) => a - b)) {
    if (!section.equals(new Section([AIR]))) level.writeSection(cx, sy, cz, new Section([AIR]));
  }
  removeEntities(level, cx, cz);
}

function removeEntities(level: Level, cx: number, cz: number): void {
  for (const { id } of level.entities.inChunk(cx, cz)) level.entities.remove(id);
}
