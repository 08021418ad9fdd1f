import { dataVersionOf } from '../blocks/versions.ts';
import type { Pos, Region } from '../geometry.ts';
import { mergeBoxes } from './region.ts';

/** Before it, chunks kept biomes by number. */
const NAMED_FROM = dataVersionOf('1.18');
/** The side of a biome's cell, in blocks. */
const CELL = 4;

/** Why a project of this version cannot have its biomes changed. */
export function biomesProblem(dataVersion: number): string | undefined {
  return dataVersion < NAMED_FROM ? 'Biomes can be changed in projects from Minecraft 1.18 on' : undefined;
}

/** The cell at each point and those whose middles are within the radius of it, from `bottom` to `top`. */
export function biomeStroke(points: readonly Pos[], radius: number, bottom: number, top: number): Region {
  const cells = new Map<string, Pos>();
  const reach = Math.ceil(radius / CELL);
  for (const [px, , pz] of points) {
    for (let dx = -reach; dx <= reach; dx++) {
      for (let dz = -reach; dz <= reach; dz++) {
        const [x, z] = [(px & -CELL) + dx * CELL, (pz & -CELL) + dz * CELL];
        const isNear = (x + 1.5 - px) ** 2 + (z + 1.5 - pz) ** 2 <= radius ** 2;
        if (isNear || (dx === 0 && dz === 0)) cells.set(`${x} ${z}`, [x, bottom, z]);
      }
    }
  }
  return mergeBoxes(
    [...cells.values()].map((min) => ({ min, max: [min[0] + CELL - 1, top, min[2] + CELL - 1] })),
  );
}
