import { AIR } from '#shared/blocks/states.ts';
import { EMPTY_CHUNK, type BlockEntity, type ChunkData, type PendingTick } from '#shared/chunk.ts';
import { chunkKey, chunkOfKey, samePos, type ChunkPos } from '#shared/geometry.ts';
import { compoundsEqual } from '#shared/nbt/tag.ts';
import { Section } from '#shared/section.ts';
import type { Level } from './level.ts';

/** How a chunk differs from what was imported. */
interface ChunkDifference {
  readonly pos: ChunkPos;
  readonly imported: ChunkData;
  readonly current: ChunkData;
  /** The section ys whose blocks differ, ascending. */
  readonly sections: readonly number[];
  readonly blockEntities: boolean;
  readonly entities: boolean;
  readonly ticks: boolean;
}

const ALL_AIR = new Section([AIR]);

/** The chunks that may differ from the source, in a fixed order. Decodes none. */
export function touchedChunks(level: Level): ChunkPos[] {
  const { world } = level;
  const keys = new Set(world.blockEntityIndex.chunks(level.index).keys());
  for (const [cx, cz] of level.chunks.writtenChunks()) keys.add(chunkKey(cx, cz));
  for (const [cx, cz] of world.mechanics.activeChunks(level)) keys.add(chunkKey(cx, cz));
  for (const [x, , z] of level.entities.changedPlaces()) keys.add(chunkKey(x >> 4, z >> 4));
  return [...keys].sort((a, b) => a - b).map(chunkOfKey);
}

/** Every chunk that holds anything, imported or made. */
export function allChunks(level: Level): ChunkPos[] {
  const keys = new Set<number>();
  for (const [cx, cz] of level.world.source.list(level.index)) keys.add(chunkKey(cx, cz));
  for (const [cx, cz] of touchedChunks(level)) keys.add(chunkKey(cx, cz));
  return [...keys].map(chunkOfKey);
}

/** Undefined when the chunk is as it was imported, even if it has been changed and changed back. */
export function differenceOf(level: Level, pos: ChunkPos): ChunkDifference | undefined {
  const imported = level.world.source.read(level.index, ...pos) ?? EMPTY_CHUNK;
  const current = level.chunk(...pos);
  const sections = [...current.sections]
    .filter(([sy, section]) => !section.equals(imported.sections.get(sy) ?? ALL_AIR))
    .map(([sy]) => sy)
    .sort((a, b) => a - b);
  const blockEntities = !sameLists(imported.blockEntities, current.blockEntities, sameBlockEntity);
  const entities = !sameLists(imported.entities, current.entities, compoundsEqual);
  const ticks = !sameLists(imported.ticks, current.ticks, sameTick);
  if (sections.length === 0 && !blockEntities && !entities && !ticks) return undefined;
  return { pos, imported, current, sections, blockEntities, entities, ticks };
}

function sameLists<Item>(
  a: readonly Item[],
  b: readonly Item[],
  same: (a: Item, b: Item) => boolean,
): boolean {
  return a.length === b.length && a.every((item, index) => same(item, b[index]));
}

function sameBlockEntity(a: BlockEntity, b: BlockEntity): boolean {
  return samePos(a.pos, b.pos) && compoundsEqual(a.nbt, b.nbt);
}

function sameTick(a: PendingTick, b: PendingTick): boolean {
  return samePos(a.pos, b.pos) && a.target === b.target && a.delay === b.delay && a.priority === b.priority;
}
