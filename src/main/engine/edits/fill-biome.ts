import { biomeCell, biomeNames } from '#shared/chunk.ts';
import { mapPos } from '#shared/editing/region.ts';
import type { Box, Region } from '#shared/geometry.ts';
import type { Level } from '../world/level.ts';
import { openChunk } from './guards.ts';
import { patchesOf, xOf, yOf, zOf } from './patches.ts';

/** A biome's cell is 4³ blocks. This is the box of the lowest corners of the cells that a box touches. */
export function cellCorners({ min, max }: Box): Box {
  return { min: mapPos(min, (at) => at & ~3), max: mapPos(max, (at) => at & ~3) };
}

/** Sets every cell that the region touches and the filter passes. Counts those, and those that changed. */
export function fillBiome(
  level: Level,
  region: Region,
  biome: string,
  filter: (biome: string) => boolean = () => true,
): { matched: number; changed: number } {
  const counts = { matched: 0, changed: 0 };
  for (const patch of patchesOf(region.map(cellCorners), level.world.reportProgress)) {
    const { sx, sy, sz } = patch;
    const names = biomeNames(level.biomes.section(sx, sy, sz) ?? level.biomes.usual);
    const { changed } = counts;
    for (const block of patch.cells) {
      const [x, y, z] = [xOf(patch, block), yOf(patch, block), zOf(patch, block)];
      const cell = biomeCell(x, y, z);
      if ((x | y | z) & 3 || !filter(names[cell])) continue;
      counts.matched++;
      if (names[cell] !== biome) counts.changed++;
      names[cell] = biome;
    }
    if (counts.changed === changed) continue;
    openChunk(level, sx, sz);
    level.biomes.setSection(sx, sy, sz, names);
  }
  return counts;
}

/** Above and below the world, the nearest cell's. */
export function biomeAt(level: Level, x: number, y: number, z: number): string {
  return level.biomes.get(x, Math.max(level.minY, Math.min(level.maxY, y)), z);
}
