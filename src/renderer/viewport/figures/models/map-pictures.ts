import { MAP_SIZE } from '#shared/api/figures.ts';
import { mapColour } from '../../art/figures/map-palette.ts';
import { MAX_TEXTURES } from '../../models/texture-set.ts';

/** Maps are larger than other textures, so they have an array of their own, whose layers are numbered from here. */
export const FIRST_MAP_LAYER = MAX_TEXTURES;
const MAX_MAPS = 1024;

/** The pictures of filled maps as RGBA, numbered as they are first needed. */
export class MapPictures {
  readonly all: Uint8Array[] = [];
  private readonly layers = new Map<string, number>();

  /** Undefined once there is no more room. */
  layerOf(map: string): number | undefined {
    if (!this.layers.has(map) && this.all.length < MAX_MAPS)
      this.layers.set(map, FIRST_MAP_LAYER + this.all.push(paint(atob(map))) - 1);
    return this.layers.get(map);
  }
}

function paint(colours: string): Uint8Array {
  const pixels = new Uint8Array(4 * MAP_SIZE ** 2);
  for (let at = 0; at < MAP_SIZE ** 2; at++) pixels.set(mapColour(colours.charCodeAt(at)), 4 * at);
  return pixels;
}
