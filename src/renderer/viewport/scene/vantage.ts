import { chunkKey, type Box, type ChunkPos, type Pos } from '#shared/geometry.ts';
import type { Mirror, MirrorChunk } from '../../client/mirror.ts';
import { OPEN, type Passages } from '../meshing/passages.ts';
import type { ShownWorld } from '../visibility/shown-world.ts';
import { traceSight } from './sight.ts';

export interface Vantage {
  /** The section that the camera is in. */
  readonly eye: Pos;
  /** From inside a block nothing is known to be hidden. */
  readonly buried: boolean;
  readonly centre: ChunkPos;
  /** In chunks. */
  readonly radius: number;
}

const AROUND = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dz) => [dx, dz]));

/** Visits the mirror's sections that are in sight, nearest first. `visit` returns their passages, once known. */
export function lookAround(
  mirror: Mirror,
  vantage: Vantage,
  shown: ShownWorld,
  visit: (section: Pos) => Passages | undefined,
): void {
  const { eye, centre, radius, buried } = vantage;
  const chunks = drawableChunks(mirror, vantage);
  const [lowest, highest] = heightsOf(chunks.values());
  const top = Math.min(highest, (shown.visibility.box?.max[1] ?? 0) >> 4) + 1;
  const bounds: Box = {
    min: [centre[0] - radius, Math.min(lowest - 1, top), centre[1] - radius],
    max: [centre[0] + radius, top, centre[1] + radius],
  };

  traceSight(eye, bounds, (sx, sy, sz) => {
    if (!shown.reaches([sx, sy, sz])) return OPEN;
    const chunk = chunks.get(chunkKey(sx, sz));
    // Sight must not sink through a chunk that is not drawn, and come at the caves from the side.
    if (!chunk) return buried || sy >= Math.min(eye[1], top) ? OPEN : undefined;
    if (sy === top || !chunk.sections.has(sy)) return OPEN;
    const passages = visit([sx, sy, sz]);
    return buried ? OPEN : passages;
  });
}

/** Those in range whose neighbours have all arrived. */
function drawableChunks(mirror: Mirror, { centre, radius }: Vantage): Map<number, MirrorChunk> {
  const drawable = ([cx, cz]: ChunkPos): boolean =>
    Math.hypot(cx - centre[0], cz - centre[1]) <= radius &&
    AROUND.every(([dx, dz]) => mirror.chunk(cx + dx, cz + dz));
  return new Map([...mirror.chunks].filter(([, { pos }]) => drawable(pos)));
}

/** The lowest and the highest section y. */
function heightsOf(chunks: Iterable<MirrorChunk>): [number, number] {
  const heights = new Set<number>();
  for (const { sections } of chunks) for (const sy of sections.keys()) heights.add(sy);
  return heights.size === 0 ? [0, 0] : [Math.min(...heights), Math.max(...heights)];
}
