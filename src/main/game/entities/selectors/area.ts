import { contains, type Box, type Pos } from '#shared/geometry.ts';
import type { Selector } from '#shared/mcfunction/arguments/selector-types.ts';
import type { Entity } from '../entity.ts';
import { hitboxOf, overlap } from '../hitbox.ts';
import { sectionOf } from '../table/section-index.ts';

/** The game looks this far beyond a box for the positions of entities that reach into it. */
const [SIDEWAYS, BELOW] = [2, 4];

export function distanceSquared({ x, y, z }: Entity, from: Pos): number {
  return (x - from[0]) * (x - from[0]) + (y - from[1]) * (y - from[1]) + (z - from[2]) * (z - from[2]);
}

export function hasArea({ dx, dy, dz, distance }: Selector): boolean {
  return (dx ?? dy ?? dz ?? distance) !== undefined;
}

/** Where a selector looks in one run. */
export class SelectorArea {
  /** The sections that can hold what it finds. Undefined where it has no bounds. */
  readonly sections: Box | undefined;
  private readonly origin: Pos;
  private readonly box: Box | undefined;
  private readonly nearest: number;
  private readonly furthest: number;

  constructor({ dx, dy, dz, distance }: Selector, origin: Pos) {
    const least = Math.max(distance?.min ?? 0, 0);
    const most = distance?.max ?? Infinity;
    this.origin = origin;
    this.nearest = least * least;
    this.furthest = most * most;
    const spanning = (low: Pos, high: Pos): Box => ({
      min: [origin[0] + low[0], origin[1] + low[1], origin[2] + low[2]],
      max: [origin[0] + (high[0] + 1), origin[1] + (high[1] + 1), origin[2] + (high[2] + 1)],
    });
    const corner = (pick: typeof Math.min): Pos => [pick(dx ?? 0, 0), pick(dy ?? 0, 0), pick(dz ?? 0, 0)];
    this.box = (dx ?? dy ?? dz) === undefined ? undefined : spanning(corner(Math.min), corner(Math.max));
    const bounds =
      this.box ?? (most < Infinity ? spanning([-most, -most, -most], [most, most, most]) : undefined);
    this.sections = bounds && sectionsAround(bounds);
  }

  holds(entity: Entity): boolean {
    const distance = distanceSquared(entity, this.origin);
    return (
      distance >= this.nearest &&
      distance <= this.furthest &&
      (!this.box || overlap(this.box, hitboxOf(entity)))
    );
  }

  /** A search by section misses a very large entity whose position lies far off. */
  reaches({ x, y, z }: Entity): boolean {
    return !this.sections || contains(this.sections, sectionOf(x), sectionOf(y), sectionOf(z));
  }
}

function sectionsAround({ min, max }: Box): Box {
  return {
    min: [sectionOf(min[0] - SIDEWAYS), sectionOf(min[1] - BELOW), sectionOf(min[2] - SIDEWAYS)],
    max: [sectionOf(max[0] + SIDEWAYS), sectionOf(max[1]), sectionOf(max[2] + SIDEWAYS)],
  };
}

/** The game's order of sections: by x, then z, then y, with the last two read as unsigned. */
export function bySection(a: Entity, b: Entity): number {
  const unsigned = (coordinate: number): number => sectionOf(coordinate) >>> 0;
  return sectionOf(a.x) - sectionOf(b.x) || unsigned(a.z) - unsigned(b.z) || unsigned(a.y) - unsigned(b.y);
}
