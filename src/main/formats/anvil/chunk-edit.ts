import { biomeNames, type ChunkData, type PendingTick } from '#shared/chunk.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { compoundsEqual, type Compound } from '#shared/nbt/tag.ts';
import { Section, SECTION_VOLUME } from '#shared/section.ts';

const ALL_AIR = new Section();

/** How a chunk differs from what was imported. */
export interface ChunkEdit {
  readonly at: ChunkPos;
  readonly before: ChunkData;
  readonly after: ChunkData;
  /** The y of each section in which a block differs. */
  readonly sections: readonly number[];
  /** The y of each section in which a biome does. */
  readonly biomeSections: readonly number[];
  readonly blocks: number;
  readonly blockEntities: number;
  readonly entities: number;
  readonly ticks: boolean;
}

export function compareChunks(at: ChunkPos, before: ChunkData, after: ChunkData): ChunkEdit {
  const sections: number[] = [];
  let blocks = 0;
  for (const sy of new Set([...before.sections.keys(), ...after.sections.keys()])) {
    let changed = 0;
    forChangedCells({ before, after }, sy, () => changed++);
    if (changed > 0) sections.push(sy);
    blocks += changed;
  }
  const blockEntities = changedBlockEntities({ before, after }).length;
  const entities = countChangedEntities(before.entities, after.entities);
  return {
    at,
    before,
    after,
    sections,
    biomeSections: [...after.biomes.keys()].filter((sy) => !sameBiomes({ before, after }, sy)),
    blocks,
    blockEntities,
    entities,
    ticks: !sameTicks(before.ticks, after.ticks),
  };
}

export function touchesTerrain({ blocks, biomeSections, blockEntities, ticks }: ChunkEdit): boolean {
  return blocks + biomeSections.length + blockEntities > 0 || ticks;
}

type Pair = Pick<ChunkEdit, 'before' | 'after'>;

export function forChangedCells({ before, after }: Pair, sy: number, visit: (cell: number) => void): void {
  const [old, now] = [before.sections.get(sy) ?? ALL_AIR, after.sections.get(sy) ?? ALL_AIR];
  if (old.palette.length === 1 && now.palette.length === 1 && old.palette[0] === now.palette[0]) return;
  for (let cell = 0; cell < SECTION_VOLUME; cell++) if (old.get(cell) !== now.get(cell)) visit(cell);
}

function sameBiomes({ before, after }: Pair, sy: number): boolean {
  const [old, now] = [before, after].map(({ biomes }) => biomes.get(sy));
  return old === now || (!!old && !!now && biomeNames(old).join() === biomeNames(now).join());
}

export function changedBlockEntities({ before, after }: Pair): Pos[] {
  const old = new Map(before.blockEntities.map((entity) => [String(entity.pos), entity]));
  const now = new Map(after.blockEntities.map((entity) => [String(entity.pos), entity]));
  return [...new Map([...old, ...now])]
    .filter(([key]) => !compoundsEqual(old.get(key)?.nbt, now.get(key)?.nbt))
    .map(([, { pos }]) => pos);
}

/** Entities that were left alone keep their order, and the rest follow them. One that was edited counts once. */
function countChangedEntities(before: readonly Compound[], after: readonly Compound[]): number {
  let same = 0;
  for (const entity of before) if (compoundsEqual(entity, after.at(same))) same++;
  return Math.max(before.length, after.length) - same;
}

/** The simulation lists ticks in the order in which they will fire, and drops repeats as the game does. A file need not. */
function sameTicks(before: readonly PendingTick[], after: readonly PendingTick[]): boolean {
  const print = (ticks: readonly PendingTick[]): string =>
    [...Map.groupBy(ticks, ({ pos, queue, target }) => [pos, queue, target].join())]
      .map(([key, [first]]) => ({ key, ...first }))
      .sort(
        (a, b) =>
          Number(a.queue > b.queue) - Number(a.queue < b.queue) ||
          a.delay - b.delay ||
          a.priority - b.priority,
      )
      .map(({ key, delay, priority }) => `${key} ${delay} ${priority}`)
      .join(';');
  return print(before) === print(after);
}
