import type { RowIndex } from '../world/table.ts';

export interface Located {
  readonly dimension: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

interface Link<Row> {
  readonly row: Row;
  next: Link<Row> | undefined;
}

const FIRST_CAPACITY = 1024;

export function isAt(row: Located, dimension: number, x: number, y: number, z: number): boolean {
  return row.x === x && row.y === y && row.z === z && row.dimension === dimension;
}

/** Finds rows by position. A position needs more bits than a `Map` key has, short of building a string. */
export class PlaceIndex<Row extends Located> implements RowIndex<Row> {
  private buckets = new Array<Link<Row> | undefined>(FIRST_CAPACITY).fill(undefined);
  private size = 0;

  add(row: Row): void {
    if (++this.size * 2 > this.buckets.length) this.grow();
    this.insert(row);
  }

  remove(row: Row): void {
    const slot = this.slot(row.x, row.y, row.z);
    let previous: Link<Row> | undefined;
    for (let link = this.buckets[slot]; link; previous = link, link = link.next) {
      if (link.row !== row) continue;
      if (previous) previous.next = link.next;
      else this.buckets[slot] = link.next;
      this.size--;
      return;
    }
  }

  first(dimension: number, x: number, y: number, z: number): Row | undefined {
    let link = this.candidates(x, y, z);
    while (link && !isAt(link.row, dimension, x, y, z)) link = link.next;
    return link?.row;
  }

  /** A chain that holds every row at this position, and maybe others. */
  candidates(x: number, y: number, z: number): Link<Row> | undefined {
    return this.buckets[this.slot(x, y, z)];
  }

  private slot(x: number, y: number, z: number): number {
    const mixed = Math.imul(x, 0x9e3779b1) + Math.imul(y, 0x85ebca6b) + Math.imul(z, 0xc2b2ae35);
    return (mixed ^ (mixed >> 15)) & (this.buckets.length - 1);
  }

  private insert(row: Row): void {
    const slot = this.slot(row.x, row.y, row.z);
    this.buckets[slot] = { row, next: this.buckets[slot] };
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Array<Link<Row> | undefined>(old.length * 4).fill(undefined);
    for (let link of old) for (; link; link = link.next) this.insert(link.row);
  }
}
