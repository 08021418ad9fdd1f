import type { Landmark } from '#shared/api/view.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { allChunks } from '../../engine/world/differences.ts';
import type { Level } from '../../engine/world/level.ts';
import { highestBlock, readableSections } from './reading.ts';

/** Chunks that the game has only begun hold no blocks, and a world has many at its rim. */
const CHUNKS_SEARCHED = 1024;
/** The ground is sampled this far around, in blocks, at this spacing. */
const REACH = 48;
const SPACING = 6;

/**
 * Somewhere worth pointing the camera at. Blocks above `from` are ignored. A search also moves in from the rim
 * of the world, so that the view is not half empty.
 */
export function findLandmark(level: Level, from: Pos, search: boolean): Landmark | null {
  const [x, ceiling, z] = from;
  const found = groundAt(level, x, ceiling, z) ?? (search ? nearestGround(level, from) : undefined);
  if (!found) return null;

  const around = [found];
  for (let dx = -REACH; dx <= REACH; dx += SPACING) {
    for (let dz = -REACH; dz <= REACH; dz += SPACING) {
      const ground = groundAt(level, found[0] + dx, ceiling, found[2] + dz);
      if (ground) around.push(ground);
    }
  }
  const mean = (axis: number): number =>
    Math.round(around.reduce((sum, pos) => sum + pos[axis], 0) / around.length);
  const middle = search ? groundAt(level, mean(0), ceiling, mean(2)) : undefined;
  return { pos: middle ?? found, skyline: Math.max(...around.map(([, y]) => y)) };
}

function groundAt(level: Level, x: number, ceiling: number, z: number): Pos | undefined {
  const y = highestBlock(level, readableSections(level, [x >> 4, z >> 4]), x, ceiling, z);
  return y === undefined ? undefined : [x, y + 1, z];
}

function nearestGround(level: Level, [x, ceiling, z]: Pos): Pos | undefined {
  const distance = ([cx, cz]: ChunkPos): number => (cx - (x >> 4)) ** 2 + (cz - (z >> 4)) ** 2;
  const nearest = allChunks(level).sort((a, b) => distance(a) - distance(b));
  for (const chunk of nearest.slice(0, CHUNKS_SEARCHED)) {
    const ground = groundIn(level, chunk, ceiling);
    if (ground) return ground;
  }
  return undefined;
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
