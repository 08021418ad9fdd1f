import type { Match, SearchState, Wanted } from '#shared/api/finding.ts';
import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { allChunks } from '../../engine/world/differences.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Scan } from '../../project/scans.ts';
import { FINDERS, type Collector } from './finders.ts';

/** The matches of one dimension that are nearest to a point. It never holds more than twice its limit. */
class Nearest implements Collector {
  /** The squared distance beyond which a match can no longer be among them. */
  private reach = Infinity;
  private kept: Match[] = [];
  private readonly dimension: string;
  private readonly near: Pos;
  private readonly limit: number;

  constructor(dimension: string, near: Pos, limit: number) {
    this.dimension = dimension;
    this.near = near;
    this.limit = limit;
  }

  wants(x: number, y: number, z: number): boolean {
    return this.distanceTo(x, y, z) <= this.reach;
  }

  add(match: Omit<Match, 'dimension'>): void {
    if (this.kept.push({ dimension: this.dimension, ...match }) >= 2 * this.limit) this.sorted();
  }

  /** The point of a chunk that is nearest. */
  edgeOf([cx, cz]: ChunkPos): Pos {
    const [x, y, z] = this.near;
    return [Math.min(Math.max(x, cx * 16), cx * 16 + 15), y, Math.min(Math.max(z, cz * 16), cz * 16 + 15)];
  }

  distanceTo(x: number, y: number, z: number): number {
    const { near } = this;
    return (x - near[0]) ** 2 + (y - near[1]) ** 2 + (z - near[2]) ** 2;
  }

  sorted(): Match[] {
    this.kept = this.kept
      .sort((a, b) => this.distanceTo(...a.pos) - this.distanceTo(...b.pos))
      .slice(0, this.limit);
    if (this.kept.length === this.limit) this.reach = this.distanceTo(...this.kept[this.limit - 1].pos);
    return this.kept;
  }
}

/** Reads chunks outwards from a point, then the other dimensions, until it has the nearest matches. */
export class Search {
  readonly scan: Scan<void>;
  private readonly found: Nearest[] = [];
  private readonly limit: number;
  private progress = 0;

  constructor(first: Level, near: Pos, wanted: Wanted, limit: number) {
    this.limit = limit;
    this.scan = this.read([first, ...first.world.levels.filter((level) => level !== first)], near, wanted);
  }

  get state(): SearchState {
    const { matches, limit, progress } = this;
    return { matches: matches.slice(0, limit), more: matches.length > limit, progress };
  }

  private get matches(): Match[] {
    return this.found.flatMap((nearest) => nearest.sorted());
  }

  private *read(levels: readonly Level[], near: Pos, { kind, text }: Wanted): Scan<void> {
    const plans = levels.map((level) => ({
      level,
      find: FINDERS[kind](level, text),
      chunks: allChunks(level),
    }));
    const total = plans.reduce((sum, { chunks }) => sum + chunks.length, 0);
    let done = 0;
    for (const { level, find, chunks } of plans) {
      // One more than the limit tells whether there are more.
      const room = this.limit + 1 - this.matches.length;
      if (room === 0) break;
      const nearest = new Nearest(level.id, near, room);
      this.found.push(nearest);
      const outwards = chunks
        .map((chunk) => ({ chunk, distance: nearest.distanceTo(...nearest.edgeOf(chunk)) }))
        .sort((a, b) => a.distance - b.distance);
      for (const { chunk } of outwards) {
        if (!nearest.wants(...nearest.edgeOf(chunk))) break;
        find(chunk, nearest);
        yield (this.progress = done++ / total);
      }
    }
    this.progress = 1;
  }
}
