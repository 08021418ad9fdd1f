import type { Level } from '../../../engine/world/level.ts';
import type { Aabb } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import { byAge } from './entity-set.ts';
import { EntityGrid } from './grid.ts';

/** The entities that have a body, by place. They are kept apart by kind, since most searches want only one. */
export class Nearby {
  readonly items = new EntityGrid(1, 0.25, 0.25);
  readonly minecarts = new EntityGrid(2, 1, 1);
  /** Boats and shulkers, which are solid to everything. */
  readonly solids = new EntityGrid(2, 2, 2);
  readonly living = new EntityGrid(2, 4, 4);
  readonly hanging = new EntityGrid(1, 1, 1);
  private readonly others = new EntityGrid(2, 1, 1);

  get isEmpty(): boolean {
    return (
      this.items.size + this.minecarts.size + this.solids.size + this.living.size + this.others.size === 0
    );
  }

  /** Undefined for markers, displays and the like. */
  gridOf({ type }: Entity): EntityGrid | undefined {
    if (type.physics === 'item') return this.items;
    if (type.physics === 'minecart') return this.minecarts;
    if (type.solid) return this.solids;
    if (type.living) return this.living;
    if (type.hangs) return this.hanging;
    return type.physics && this.others;
  }

  /** All but what hangs, oldest first. */
  overlapping(level: Pick<Level, 'index'>, box: Aabb): Entity[] {
    return [this.items, this.minecarts, this.solids, this.living, this.others]
      .flatMap((grid) => grid.overlapping(level, box))
      .sort(byAge);
  }
}
