import type { ChunkPos } from './geometry.ts';

/** A disc of chunks, the nearest first. */
export function chunksAround({
  centre,
  radius,
}: {
  readonly centre: ChunkPos;
  readonly radius: number;
}): ChunkPos[] {
  const reach = Math.floor(radius);
  const offsets: ChunkPos[] = [];
  for (let dx = -reach; dx <= reach; dx++) {
    for (let dz = -reach; dz <= reach; dz++) if (Math.hypot(dx, dz) <= radius) offsets.push([dx, dz]);
  }
  return offsets
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b))
    .map(([dx, dz]) => [centre[0] + dx, centre[1] + dz]);
}
