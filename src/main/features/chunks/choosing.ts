import type { ChunkFacts, ChunkTest } from '#shared/api/chunks.ts';
import { chunkKey, chunkOfKey, type ChunkPos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import { chunkEdits } from '../../formats/worlds/world-changes.ts';

export type ChunkRectangle = readonly [northWest: ChunkPos, southEast: ChunkPos];

export function factsOf({ world, index }: Level, at: ChunkPos): ChunkFacts | undefined {
  return world.deletedChunks.has(index, ...at) ? undefined : world.source.facts?.(index, ...at);
}

function editedKeys(level: Level): Set<number> {
  return new Set(chunkEdits(level).map(({ at }) => chunkKey(...at)));
}

/** Those that were imported or made, and have not been deleted. */
export function chunksIn(level: Level, areas: readonly ChunkRectangle[]): ChunkPos[] {
  const { source, deletedChunks } = level.world;
  const keys = editedKeys(level);
  for (const at of source.list(level.index))
    if (!deletedChunks.has(level.index, ...at)) keys.add(chunkKey(...at));
  // A selection from the map is thousands of rows, each one chunk deep.
  const rows = Map.groupBy(areas, ([first, last]) => (first[1] === last[1] ? first[1] : undefined));
  const isChosen = ([cx, cz]: ChunkPos): boolean =>
    [cz, undefined].some((row) =>
      rows
        .get(row)
        ?.some(([[west, north], [east, south]]) => cx >= west && cx <= east && cz >= north && cz <= south),
    );
  return [...keys]
    .sort((a, b) => a - b)
    .map(chunkOfKey)
    .filter(isChosen);
}

export function uneditedChunks(level: Level, test: ChunkTest): ChunkPos[] {
  const { source, reportProgress } = level.world;
  const edited = editedKeys(level);
  return [...source.list(level.index)].filter((at, done, { length }) => {
    reportProgress(done, length);
    const facts = edited.has(chunkKey(...at)) ? undefined : factsOf(level, at);
    return facts !== undefined && passes(facts, test);
  });
}

function passes({ inhabited, saved, finished }: ChunkFacts, test: ChunkTest): boolean {
  if (test.by === 'inhabited') return inhabited < test.under;
  return test.by === 'saved' ? saved < test.before : !finished;
}
