import { chunkKey, chunkOfKey, type Pos } from '#shared/geometry.ts';
import type { Entity } from '../entity.ts';
import { EntityGroups, type EntitySet } from './entity-set.ts';
import { DIMENSION, X, Y, Z, type Motion } from './rows.ts';

export const sectionOf = (coordinate: number): number => Math.floor(coordinate / 16);

export function inSameSection(a: Motion, b: Motion): boolean {
  return (
    a[DIMENSION] === b[DIMENSION] &&
    sectionOf(a[X]) === sectionOf(b[X]) &&
    sectionOf(a[Y]) === sectionOf(b[Y]) &&
    sectionOf(a[Z]) === sectionOf(b[Z])
  );
}

/** A selector may name a place so far off that counting by ones would never end. */
const isChunk = ([cx, , cz]: Pos): boolean => Math.abs(cx) < 2 ** 21 && Math.abs(cz) < 2 ** 21;

/** A chunk's entities, by the y of their section. */
type Column = EntityGroups<number, Entity>;

/** Finds entities by the section that their position is in. */
export class SectionIndex {
  private readonly dimensions: Map<number, Column>[] = [];

  add(entity: Entity): void {
    const columns = this.columns(entity.motion[DIMENSION]);
    const key = chunkKey(sectionOf(entity.x), sectionOf(entity.z));
    let column = columns.get(key);
    if (!column) columns.set(key, (column = new EntityGroups()));
    column.add(sectionOf(entity.y), entity);
  }

  delete(entity: Entity): void {
    const columns = this.columns(entity.motion[DIMENSION]);
    const key = chunkKey(sectionOf(entity.x), sectionOf(entity.z));
    const column = columns.get(key);
    column?.delete(sectionOf(entity.y), entity);
    if (column?.size === 0) columns.delete(key);
  }

  /** Those in the sections between these, both included, in no fixed order. Undefined if there are more than `most`. */
  between(dimension: number, min: Pos, max: Pos, most = Infinity): Entity[] | undefined {
    const sections: EntitySet<Entity>[] = [];
    let count = 0;
    for (const column of this.columnsBetween(dimension, min, max)) {
      for (const [sy, section] of column.entries()) {
        if (sy < min[1] || sy > max[1]) continue;
        if ((count += section.size) > most) return undefined;
        sections.push(section);
      }
    }
    const found: Entity[] = [];
    for (const section of sections) for (const entity of section.list) found.push(entity);
    return found;
  }

  private columnsBetween(dimension: number, min: Pos, max: Pos): Column[] {
    const columns = this.columns(dimension);
    const found: Column[] = [];
    if ((max[0] - min[0] + 1) * (max[2] - min[2] + 1) > columns.size || !isChunk(min) || !isChunk(max)) {
      for (const [key, column] of columns) {
        const [cx, cz] = chunkOfKey(key);
        if (cx >= min[0] && cx <= max[0] && cz >= min[2] && cz <= max[2]) found.push(column);
      }
      return found;
    }
    for (let cx = min[0]; cx <= max[0]; cx++) {
      for (let cz = min[2]; cz <= max[2]; cz++) {
        const column = columns.get(chunkKey(cx, cz));
        if (column) found.push(column);
      }
    }
    return found;
  }

  private columns(dimension: number): Map<number, Column> {
    return (this.dimensions[dimension] ??= new Map());
  }
}
