// A section with one block of its neighbours all round: all that the mesher needs to see.
import { AIR, type StateId } from '#shared/blocks/states.ts';
import type { Box, Pos } from '#shared/geometry.ts';
import type { Section } from '#shared/section.ts';
import { biomeColours, type BiomeColours } from '../models/biomes.ts';

const WIDTH = 18;
/** How far apart neighbours lie in `cells`, by axis and by direction. */
export const AXIS_STRIDE: readonly number[] = [1, WIDTH * WIDTH, WIDTH];
export const SIDE_STRIDE: readonly number[] = [-WIDTH * WIDTH, WIDTH * WIDTH, -WIDTH, WIDTH, -1, 1];
/** Biomes come in columns four blocks wide. */
export const BIOMES_ACROSS = 6;

export interface Neighbourhood {
  readonly cells: Int32Array<ArrayBuffer>;
  /** x fastest; or just one where they are all the same. */
  readonly biomes: readonly BiomeColours[];
}

interface ChunkView {
  readonly sections: ReadonlyMap<number, Section>;
  readonly biomes?: ReadonlyMap<number, readonly string[]>;
}

export interface ChunkLookup {
  chunk(cx: number, cz: number): ChunkView | undefined;
}

/** Each coordinate runs from -1 to 16. */
export function paddedIndex(x: number, y: number, z: number): number {
  return ((y + 1) * WIDTH + z + 1) * WIDTH + x + 1;
}

/** The coordinates that the previous section, this one and the next supply. */
const SPANS = [
  [-1, -1],
  [0, 15],
  [16, 16],
];

/** `shown` gives the state to draw in place of each. */
export function gather(
  world: ChunkLookup,
  [sx, sy, sz]: Pos,
  shown = (state: StateId): StateId => state,
): Neighbourhood {
  const cells = new Int32Array(WIDTH ** 3).fill(AIR);
  for (let dx = 0; dx < 3; dx++) {
    for (let dz = 0; dz < 3; dz++) {
      const chunk = world.chunk(sx + dx - 1, sz + dz - 1);
      for (let dy = 0; dy < 3; dy++) {
        const section = chunk?.sections.get(sy + dy - 1);
        if (section) copy(section.palette.map(shown), section.cells, cells, SPANS[dx], SPANS[dy], SPANS[dz]);
      }
    }
  }
  return { cells, biomes: gatherBiomes(world, sx, sy, sz) };
}

/** Replaces every block that is in none of the boxes, which are measured from the section's corner. */
export function cutOutside(
  { cells }: Neighbourhood,
  kept: readonly Box[],
  replace: (state: StateId) => StateId,
): void {
  const whole = cells.slice();
  for (let at = 0; at < cells.length; at++) cells[at] = replace(cells[at]);
  for (const { min, max } of kept) {
    for (let y = min[1]; y <= max[1]; y++) {
      for (let z = min[2]; z <= max[2]; z++) {
        const first = paddedIndex(min[0], y, z);
        cells.set(whole.subarray(first, paddedIndex(max[0], y, z) + 1), first);
      }
    }
  }
}

function copy(
  palette: readonly StateId[],
  cells: Section['cells'],
  into: Int32Array,
  xs: number[],
  ys: number[],
  zs: number[],
): void {
  const [firstX, lastX] = xs;
  for (let y = ys[0]; y <= ys[1]; y++) {
    for (let z = zs[0]; z <= zs[1]; z++) {
      const row = ((y & 15) << 8) | ((z & 15) << 4);
      const target = paddedIndex(0, y, z);
      for (let x = firstX; x <= lastX; x++) into[target + x] = palette[cells[row | (x & 15)]];
    }
  }
}

function gatherBiomes(world: ChunkLookup, sx: number, sy: number, sz: number): BiomeColours[] {
  const own = world.chunk(sx, sz)?.biomes?.get(sy);
  const biomes: BiomeColours[] = [];
  for (let z = -1; z < BIOMES_ACROSS - 1; z++) {
    for (let x = -1; x < BIOMES_ACROSS - 1; x++) {
      const names = world.chunk(sx + (x >> 2), sz + (z >> 2))?.biomes?.get(sy) ?? own;
      biomes.push(biomeColours(names?.[(z & 3) * 4 + (x & 3)] ?? names?.[0]));
    }
  }
  return biomes.every((colours) => colours === biomes[0]) ? [biomes[0]] : biomes;
}
