import { biomeCell, biomeNames } from '#shared/chunk.ts';
import { UNSET, type Clip } from '#shared/clip.ts';
import { clipRegion, mapPos, translateRegion } from '#shared/editing/region.ts';
import type { Box, Pos, Region } from '#shared/geometry.ts';
import type { Level } from '../world/level.ts';
import { biomeInClip } from './biomes.ts';
import { setBoxes } from './clips.ts';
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
  return paintBiomes(level, region, (present) => (filter(present) ? biome : undefined));
}

/** Gives the clip's biomes to each cell that its blocks touch. Those that `exists` refuses are passed over. */
export function pasteBiomes(
  level: Level,
  clip: Clip,
  to: Pos,
  exists: (biome: string) => boolean = () => true,
): void {
  const boxes = clipRegion(translateRegion(setBoxes(clip), to), level.bounds);
  paintBiomes(level, boxes, (_, corner) => {
    const low = mapPos(corner, (at, axis) => Math.max(at - to[axis], 0));
    const high = mapPos(corner, (at, axis) => Math.min(at - to[axis] + 3, clip.size[axis] - 1));
    if (!hasBlocks(clip, low, high)) return undefined;
    // A copy takes each of its cells' biomes at that cell's first block, and `high` is in the one that starts here.
    const biome = biomeInClip(clip, high) ?? level.biomes.usual.palette[0];
    return exists(biome) ? biome : undefined;
  });
}

function hasBlocks(clip: Clip, low: Pos, high: Pos): boolean {
  for (let y = low[1]; y <= high[1]; y++) {
    for (let z = low[2]; z <= high[2]; z++)
      for (let x = low[0]; x <= high[0]; x++) if (clip.get(x, y, z) !== UNSET) return true;
  }
  return false;
}

/** `paint` is given each cell's biome and lowest block, and returns undefined to pass it over. */
function paintBiomes(
  level: Level,
  region: Region,
  paint: (present: string, corner: Pos) => string | undefined,
): { matched: number; changed: number } {
  const counts = { matched: 0, changed: 0 };
  for (const patch of patchesOf(region.map(cellCorners), level.world.reportProgress)) {
    const { sx, sy, sz } = patch;
    const names = biomeNames(level.biomes.section(sx, sy, sz) ?? level.biomes.usual);
    const { changed } = counts;
    for (const block of patch.cells) {
      const [x, y, z] = [xOf(patch, block), yOf(patch, block), zOf(patch, block)];
      const cell = biomeCell(x, y, z);
      const biome = (x | y | z) & 3 ? undefined : paint(names[cell], [x, y, z]);
      if (biome === undefined) continue;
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
