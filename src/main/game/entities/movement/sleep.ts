// An entity whose ticks change nothing sleeps until something near it changes. This only saves time: it is no part of
// the state, and after a reopen every entity is awake and finds again that it has nothing to do.
import { aabbOf, inflated, type Aabb } from '../aabb.ts';
import type { Entity } from '../entity.ts';
import { cellKey } from '../table/grid.ts';

/** A tick looks no further than this from an entity's box. */
const REACH = 2;
const SHIFT = 2;

export interface Sleeper {
  readonly entity: Entity;
  /** The cells in which it listens. Undefined while it is awake. */
  cells: readonly number[] | undefined;
  /** How many ticks in a row have changed nothing. */
  quiet: number;
}

function cellsOf(box: Aabb): number[] {
  const [x0, y0, z0, x1, y1, z1] = box.map((face) => Math.floor(face) >> SHIFT);
  const cells: number[] = [];
  for (let x = x0; x <= x1; x++)
    for (let y = y0; y <= y1; y++) for (let z = z0; z <= z1; z++) cells.push(cellKey(x, y, z));
  return cells;
}

/** Sleepers, by the places in which a change would wake them. */
export class Sleepers {
  size = 0;
  private readonly byCell = new Map<number, Set<Sleeper>>();

  /** One that does not `listen` wakes only when it is itself changed. */
  add(sleeper: Sleeper, listens: boolean): void {
    sleeper.cells = listens ? cellsOf(inflated(aabbOf(sleeper.entity), REACH)) : [];
    for (const key of sleeper.cells) this.byCell.set(key, (this.byCell.get(key) ?? new Set()).add(sleeper));
    this.size++;
  }

  wake(sleeper: Sleeper): void {
    sleeper.quiet = 0;
    if (!sleeper.cells) return;
    for (const key of sleeper.cells) {
      const cell = this.byCell.get(key);
      if (cell?.delete(sleeper) && cell.size === 0) this.byCell.delete(key);
    }
    sleeper.cells = undefined;
    this.size--;
  }

  wakeAt(x: number, y: number, z: number): void {
    if (this.byCell.size > 0) this.wakeCell(cellKey(x >> SHIFT, y >> SHIFT, z >> SHIFT));
  }

  wakeAround(entity: Entity): void {
    if (this.byCell.size > 0) for (const key of cellsOf(aabbOf(entity))) this.wakeCell(key);
  }

  private wakeCell(key: number): void {
    const cell = this.byCell.get(key);
    if (cell) for (const sleeper of cell) this.wake(sleeper);
  }
}
