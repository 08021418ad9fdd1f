import { cellKey } from '../../../engine/ticking/sleepers.ts';
import type { Level } from '../../../engine/world/level.ts';
import { aabbOf, intersects, newBox, type Aabb } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import { byAge } from './entity-set.ts';
import { DIMENSION, X, Y, Z, type Motion } from './rows.ts';

const NONE: readonly Entity[] = [];
/** A search of more cells than this could meet a key twice. */
const MAX_CELLS_SEARCHED = 1023;

const body = newBox();

/** Adds to `found`, which is made only once there is something to put in it. */
function search(
  cell: Entity[] | undefined,
  dimension: number,
  box: Aabb,
  except: Entity | undefined,
  found: Entity[] | undefined,
): Entity[] | undefined {
  if (!cell) return found;
  for (const entity of cell)
    if (entity !== except && intersects(aabbOf(entity, body), box) && entity.motion[DIMENSION] === dimension)
      (found ??= []).push(entity);
  return found;
}

/** Finds the entities that overlap a small box. Each is filed under the cell that its position is in. */
export class EntityGrid {
  size = 0;
  private readonly cells = new Map<number, Entity[]>();
  /** Those that reach further from their positions than a search looks. */
  private readonly giants: Entity[] = [];
  private readonly shift: number;
  private readonly reach: number;
  private readonly height: number;

  /** A cell is 2 to the power of `shift` wide. `width` and `height` bound the boxes that it is meant for. */
  constructor(shift: number, width: number, height: number) {
    this.shift = shift;
    this.reach = width / 2;
    this.height = height;
  }

  add(entity: Entity, motion = entity.motion): void {
    const key = this.keyOf(motion);
    const cell = this.isGiant(entity) ? this.giants : this.cells.get(key);
    if (cell) cell.push(entity);
    else this.cells.set(key, [entity]);
    this.size++;
  }

  delete(entity: Entity): void {
    const key = this.keyOf(entity.motion);
    const cell = (this.isGiant(entity) ? this.giants : this.cells.get(key)) as Entity[];
    cell[cell.indexOf(entity)] = cell[cell.length - 1];
    cell.pop();
    if (cell.length === 0 && cell !== this.giants) this.cells.delete(key);
    this.size--;
  }

  /** Call it before the entity takes the motion. */
  move(entity: Entity, to: Motion): void {
    if (this.keyOf(entity.motion) === this.keyOf(to)) return;
    this.delete(entity);
    this.add(entity, to);
  }

  /** Oldest first. */
  overlapping({ index }: Pick<Level, 'index'>, box: Aabb, except?: Entity): readonly Entity[] {
    if (this.size === 0) return NONE;
    const { shift, reach, cells } = this;
    let found: Entity[] | undefined;
    const x0 = Math.floor(box[0] - reach) >> shift;
    const y0 = Math.floor(box[1] - this.height) >> shift;
    const z0 = Math.floor(box[2] - reach) >> shift;
    const x1 = Math.floor(box[3] + reach) >> shift;
    const y1 = Math.floor(box[4]) >> shift;
    const z1 = Math.floor(box[5] + reach) >> shift;
    if ((x1 - x0 + 1) * (y1 - y0 + 1) * (z1 - z0 + 1) > Math.min(cells.size, MAX_CELLS_SEARCHED)) {
      for (const cell of cells.values()) found = search(cell, index, box, except, found);
    } else {
      for (let x = x0; x <= x1; x++)
        for (let y = y0; y <= y1; y++)
          for (let z = z0; z <= z1; z++)
            found = search(cells.get(cellKey(x, y, z)), index, box, except, found);
    }
    if (this.giants.length > 0) found = search(this.giants, index, box, except, found);
    return found?.sort(byAge) ?? NONE;
  }

  private isGiant({ type: { size, fields, living } }: Entity): boolean {
    return size.width > 2 * this.reach || size.height > this.height || (living && fields.has('Size'));
  }

  private keyOf(motion: Motion): number {
    const { shift } = this;
    return cellKey(
      Math.floor(motion[X]) >> shift,
      Math.floor(motion[Y]) >> shift,
      Math.floor(motion[Z]) >> shift,
    );
  }
}
