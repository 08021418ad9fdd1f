import type { Surface } from '#shared/api/view.ts';
import { clamp } from '#shared/clamp.ts';
import { UP } from '#shared/direction.ts';
import { biomeColours, resolveTint, type BiomeColours } from '../models/biomes.ts';
import { WATER_TINT } from '../models/look.ts';
import type { Looks } from '../models/looks.ts';

/** How much brighter a slope that faces north-west is, for each block that it rises, and at most. */
const RELIEF = 0.07;
const STEEPEST = 3;

/** A chunk from above as 16×16 RGBA pixels, in the colours that the view gives its blocks. */
export function paintSurface(
  { palette, ground, heights, depths, biomes }: Surface,
  looks: Looks,
): Uint8ClampedArray<ArrayBuffer> {
  const pixels = new Uint8ClampedArray(4 * 256);
  const tops = palette.map((state) => {
    const { quads, fluid } = looks.get(looks.states.internText(state));
    return fluid?.surface && quads.length === 0
      ? fluid.surface
      : (quads.find(({ facing }) => facing === UP) ?? quads.at(0));
  });
  // Neighbouring chunks may not be known, so the first row and column take the slope of the second.
  const rise = (column: number, stride: number, first: boolean): number =>
    first ? heights[column + stride] - heights[column] : heights[column] - heights[column - stride];

  ground.forEach((slot, column) => {
    const [x, z] = [column & 15, column >> 4];
    const top = tops[slot];
    if (!top && depths[column] === 0) return;
    const biome: BiomeColours = biomeColours(biomes[(z >> 2) * 4 + (x >> 2)] ?? biomes[0]);
    const slope = rise(column, 1, x === 0) + rise(column, 16, z === 0);
    const light = 0.96 + RELIEF * clamp(slope, -STEEPEST, STEEPEST);
    const murk = depths[column] === 0 ? 0 : Math.min(0.55 + 0.05 * depths[column], 0.95);
    const waterLight = Math.max(0.62, 1 - 0.014 * depths[column]);
    for (let channel = 0; channel < 3; channel++) {
      const part = (tint: number): number => (resolveTint(tint, biome) >> (16 - 8 * channel)) & 0xff;
      const land = top ? (looks.textures.all[top.layer].average[channel] * part(top.tint) * light) / 255 : 0;
      pixels[4 * column + channel] = land * (1 - murk) + part(WATER_TINT) * waterLight * murk;
    }
    pixels[4 * column + 3] = 255;
  });
  return pixels;
}
