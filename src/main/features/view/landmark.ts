import type { Landmark } from '#shared/api/view.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { allChunks } from '../../engine/world/differences.ts';
import type { Level } from '../../engine/world/level.ts';
import { islandAt } from './extent.ts';
import { highestBlock, readableSections } from './reading.ts';

/** Chunks that the game has only begun hold no blocks, and a world has many at its rim. */
const CHUNKS_SEARCHED = 1024;
/** About those within `REACH`. */
const CHUNKS_NEAR = 25;
/** The ground is sampled this far around, in blocks, at this spacing. */
const REACH = 48;
const SPACING = 6;

/**
 * Somewhere worth pointing the camera at. Blocks above `from` are ignored. A search goes on to the nearest ground
 * where there is none, and from a bare plain to what is built on it.
 */
export function findLandmark(level: Level, from: Pos, search: boolean): Landmark | null {
  const [x, ceiling, z] = from;
  const found = groundAt(level, x, ceiling, z) ?? (search ? nearestGround(level, from) : undefined);
  if (!found) return null;
  const around = groundAround(level, found, ceiling);
  if (!search) return { pos: found, skyline: skylineOf(around) };

  const island = islandAt(level, [found[0] >> 4, found[2] >> 4]);
  const isBare = !island && around.every(([, y]) => y === found[1]);
  const built = isBare ? mostVariedGround(level, from) : undefined;
  if (built) return centred(level, groundAround(level, built, ceiling), ceiling);
  return { ...centred(level, around, ceiling), island };
}

/** The ground at a place, and then samples of that around it. */
function groundAround(level: Level, ground: Pos, ceiling: number): Pos[] {
  const around = [ground];
  for (let dx = -REACH; dx <= REACH; dx += SPACING) {
    for (let dz = -REACH; dz <= REACH; dz += SPACING) {
      const sample = groundAt(level, ground[0] + dx, ceiling, ground[2] + dz);
      if (sample) around.push(sample);
    }
  }
  return around;
}

/** Moves in from the rim of the world, so that the view is not half empty. */
function centred(level: Level, around: readonly Pos[], ceiling: number): Landmark {
  const mean = (axis: number): number =>
    Math.round(around.reduce((sum, pos) => sum + pos[axis], 0) / around.length);
  return { pos: groundAt(level, mean(0), ceiling, mean(2)) ?? around[0], skyline: skylineOf(around) };
}

function skylineOf(around: readonly Pos[]): number {
  return Math.max(...around.map(([, y]) => y));
}

function groundAt(level: Level, x: number, ceiling: number, z: number): Pos | undefined {
  const y = highestBlock(level, readableSections(level, [x >> 4, z >> 4]), x, ceiling, z);
  return y === undefined ? undefined : [x, y + 1, z];
}

function nearestGround(level: Level, from: Pos): Pos | undefined {
  for (const chunk of nearestChunks(level, from)) {
    const ground = groundIn(level, chunk, from[1]);
    if (ground) return ground;
  }
  return undefined;
}

/** In the chunk with the most kinds of block, unless something small stands near `from`. */
function mostVariedGround(level: Level, from: Pos): Pos | undefined {
  const chunks = nearestChunks(level, from);
  const varieties = chunks.map(
    (chunk) => new Set(readableSections(level, chunk).flatMap(([, { palette }]) => palette)).size,
  );
  const usual = varieties.toSorted((a, b) => a - b)[varieties.length >> 1];
  const best = varieties.indexOf(Math.max(...varieties));
  const staysHere =
    varieties[best] === usual || varieties.slice(0, CHUNKS_NEAR).some((variety) => variety > usual);
  return staysHere ? undefined : groundIn(level, chunks[best], from[1]);
}

function nearestChunks(level: Level, [x, , z]: Pos): ChunkPos[] {
  const distance = ([cx, cz]: ChunkPos): number => (cx - (x >> 4)) ** 2 + (cz - (z >> 4)) ** 2;
  return allChunks(level)
    .sort((a, b) => distance(a) - distance(b))
    .slice(0, CHUNKS_SEARCHED);
}

function groundIn(level: Level, [cx, cz]: ChunkPos, ceiling: number): Pos | undefined {
  const sections = readableSections(level, [cx, cz]);
  for (let column = 0; column < 256; column++) {
    const [x, z] = [cx * 16 + (column & 15), cz * 16 + (column >> 4)];
    const y = highestBlock(level, sections, x, ceiling, z);
    if (y !== undefined) return [x, y + 1, z];
  }
  return undefined;
}
