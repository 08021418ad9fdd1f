import { MAX_SURFACES_PER_REQUEST, type Surface } from '#shared/api/view.ts';
import { chunkKey, type Box, type ChunkPos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import { LruCache } from '#shared/lru-cache.ts';
import type { Client } from '../../client/client.ts';
import type { Looks } from '../models/looks.ts';
import { paintSurface } from './map-colours.ts';

/** In blocks, and pixels. */
const TILE_SIDE = 256;
const MAX_TILES = 128;
/** A running machine changes the map no more often than this. */
const REFRESH_MS = 500;

interface MapSubject {
  readonly dimension: string;
  readonly ceiling: number;
  readonly looks: Looks;
}

/** A rectangle of the world, in blocks. */
export interface MapArea {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

interface Tile {
  readonly canvas: OffscreenCanvas;
  /** The chunks that are painted on it as they now are. */
  readonly fresh: Set<number>;
}

/** The world from above, fetched a few chunks at a time from the middle of what is on view. */
export class MapTiles {
  readonly changed = new Listeners();
  private readonly client: Client;
  private readonly tiles = new LruCache<number, Tile>(MAX_TILES);
  private subject: MapSubject | undefined;
  private area: MapArea | undefined;
  private fetching = false;
  private refresh: ReturnType<typeof setTimeout> | undefined;

  constructor(client: Client) {
    this.client = client;
  }

  show(subject: MapSubject): void {
    if (subject.dimension !== this.subject?.dimension) this.tiles.clear();
    this.subject = subject;
    this.invalidate();
  }

  /** Has the chunks in a box, or all of them, fetched again. What is painted stays until then. */
  invalidate(box?: Box): void {
    if (box)
      this.tiles
        .peek(tileKey(box.min[0] >> 4, box.min[2] >> 4))
        ?.fresh.delete(chunkKey(box.min[0] >> 4, box.min[2] >> 4));
    else for (const { fresh } of this.tiles.values()) fresh.clear();
    this.refresh ??= setTimeout(() => {
      this.refresh = undefined;
      void this.fetch();
    }, REFRESH_MS);
  }

  /** Draws an area, in the context's units of blocks, and fetches what it lacks. */
  draw(context: CanvasRenderingContext2D, area: MapArea): void {
    for (const [tx, tz] of squaresIn(area, TILE_SIDE)) {
      const tile = this.tiles.peek(chunkKey(tx, tz));
      if (tile) context.drawImage(tile.canvas, tx * TILE_SIDE - area.left, tz * TILE_SIDE - area.top);
    }
    if (JSON.stringify(area) === JSON.stringify(this.area)) return;
    this.area = area;
    void this.fetch();
  }

  dispose(): void {
    clearTimeout(this.refresh);
    this.subject = undefined;
  }

  private async fetch(): Promise<void> {
    if (this.fetching) return;
    this.fetching = true;
    const fetched = new Set<number>();
    for (let chunks; this.subject && (chunks = this.lacking(fetched)).length > 0;) {
      const { subject } = this;
      const { dimension, ceiling } = subject;
      // The view itself reports a project that cannot be reached.
      const surfaces = await this.client
        .request('view.surfaces', { dimension, ceiling, chunks })
        .catch(() => undefined);
      if (!surfaces) break;
      if (subject !== this.subject) fetched.clear();
      else for (const surface of surfaces) fetched.add(this.paint(surface, subject.looks));
      this.changed.emit();
    }
    this.fetching = false;
  }

  /** A chunk that changes again while it is being fetched waits for the next refresh. */
  private lacking(fetched: ReadonlySet<number>): ChunkPos[] {
    if (!this.area) return [];
    const { left, top, width, height } = this.area;
    const distance = ([cx, cz]: ChunkPos): number =>
      (16 * cx + 8 - left - width / 2) ** 2 + (16 * cz + 8 - top - height / 2) ** 2;
    return squaresIn(this.area, 16)
      .filter(
        (pos) =>
          !fetched.has(chunkKey(...pos)) && !this.tiles.peek(tileKey(...pos))?.fresh.has(chunkKey(...pos)),
      )
      .sort((a, b) => distance(a) - distance(b))
      .slice(0, MAX_SURFACES_PER_REQUEST);
  }

  private paint(surface: Surface, looks: Looks): number {
    const [cx, cz] = surface.pos;
    const tile = this.tiles.getOrCreate(tileKey(cx, cz), () => ({
      canvas: new OffscreenCanvas(TILE_SIDE, TILE_SIDE),
      fresh: new Set(),
    }));

    const image = new ImageData(paintSurface(surface, looks), 16);
    tile.canvas
      .getContext('2d', { willReadFrequently: true })
      ?.putImageData(image, (16 * cx) & (TILE_SIDE - 1), (16 * cz) & (TILE_SIDE - 1));
    tile.fresh.add(chunkKey(cx, cz));
    return chunkKey(cx, cz);
  }
}

function tileKey(cx: number, cz: number): number {
  return chunkKey(Math.floor((16 * cx) / TILE_SIDE), Math.floor((16 * cz) / TILE_SIDE));
}

export function squaresIn({ left, top, width, height }: MapArea, side: number): ChunkPos[] {
  const squares: ChunkPos[] = [];
  for (let z = Math.floor(top / side); z * side < top + height; z++) {
    for (let x = Math.floor(left / side); x * side < left + width; x++) squares.push([x, z]);
  }
  return squares;
}
