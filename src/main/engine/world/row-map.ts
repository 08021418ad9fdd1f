import type { RowKey } from '../ports.ts';

/** Small, so that a key with no neighbours wastes little. */
const PAGE_SIZE = 32;

/** What a table needs of a `Map`. */
export interface RowMap<Row> {
  readonly size: number;
  get(key: RowKey): Row | undefined;
  set(key: RowKey, row: Row): void;
  delete(key: RowKey): void;
  forEach(visit: (row: Row, key: RowKey) => void): void;
  values(): IterableIterator<Row>;
}

export function newRowMap<Row>({ keyedByRecord }: { readonly keyedByRecord?: true }): RowMap<Row> {
  return keyedByRecord ? new PagedMap() : new Map();
}

/**
 * A map for whole numbers that come in runs, as those of records do. Neighbours share a page, so that it hashes,
 * grows and shrinks far less than a `Map`.
 */
class PagedMap<Value> implements RowMap<Value> {
  size = 0;
  private readonly pages = new Map<number, (Value | undefined)[]>();

  get(key: number): Value | undefined {
    return this.pages.get(pageOf(key))?.[key % PAGE_SIZE];
  }

  set(key: number, value: Value): void {
    let page = this.pages.get(pageOf(key));
    if (!page) this.pages.set(pageOf(key), (page = new Array(PAGE_SIZE)));
    if (page[key % PAGE_SIZE] === undefined) this.size++;
    page[key % PAGE_SIZE] = value;
  }

  delete(key: number): void {
    const page = this.pages.get(pageOf(key));
    if (page?.[key % PAGE_SIZE] === undefined) return;
    page[key % PAGE_SIZE] = undefined;
    this.size--;
    if (page.every((value) => value === undefined)) this.pages.delete(pageOf(key));
  }

  forEach(visit: (value: Value, key: number) => void): void {
    for (const [number, page] of this.pages) {
      for (let slot = 0; slot < PAGE_SIZE; slot++) {
        const value = page[slot];
        if (value !== undefined) visit(value, number * PAGE_SIZE + slot);
      }
    }
  }

  *values(): Generator<Value> {
    for (const page of this.pages.values()) for (const value of page) if (value !== undefined) yield value;
  }
}

function pageOf(key: number): number {
  return Math.floor(key / PAGE_SIZE);
}
