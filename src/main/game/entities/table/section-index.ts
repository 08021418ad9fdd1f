import { chunkKey, chunkOfKey } from '#shared/geometry.ts';
import type { Entity } from '../entity.ts';
import { EntityGroups } from './entity-set.ts';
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

  /** Those in the sections between these, both included, in no order that may be relied on. */
  between(dimension: number, min: readonly number[], max: readonly number[]): Entity[] {
    const columns = this.columns(dimension);
    const found: Entity[] = [];
    const gather = (column: Column | undefined): void => {
      if (!column) return;
      for (const sy of column.keys())
        if (sy >= min[1] && sy <= max[1]) for (const entity of column.list(sy)) found.push(entity);
    };
    if ((max[0] - min[0] + 1) * (max[2] - min[2] + 1) <= columns.size) {
      for (let cx = min[0]; cx <= max[0]; cx++)
        for (let cz = min[2]; cz <= max[2]; cz++) gather(columns.get(chunkKey(cx, cz)));
      return found;
    }
    for (const [key, column] of columns) {
      const [cx, cz] = chunkOfKey(key);
      if (cx >= min[0] && cx <= max[0] && cz >= min[2] && cz <= max[2]) gather(column);
    }
    return found;
  }

  private columns(dimension: number): Map<number, Column> {
    return (this.dimensions[dimension] ??= new Map());
  }
}
