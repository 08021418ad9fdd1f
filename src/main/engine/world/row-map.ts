import type { RowKey } from '../ports.ts';

const LEAST_SLOTS = 64;
/** Keys that differ only in this many low bits lie side by side. */
const RUN_BITS = 4;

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
  return keyedByRecord ? new NumberMap() : new Map();
}

/**
 * A map for whole numbers that come and go quickly, as those of a queue's records do. A `Map` would keep making itself
 * new tables, which only a full collection frees. This one probes a flat list, and leaves no garbage.
 */
class NumberMap<Value> implements RowMap<Value> {
  size = 0;
  private keys = new Float64Array(LEAST_SLOTS);
  private slots = new Array<Value | undefined>(LEAST_SLOTS).fill(undefined);

  get(key: number): Value | undefined {
    return this.slots[this.slotOf(key)];
  }

  set(key: number, value: Value): void {
    const slot = this.slotOf(key);
    if (this.slots[slot] === undefined) this.size++;
    this.keys[slot] = key;
    this.slots[slot] = value;
    if (2 * this.size > this.slots.length) this.resize(4 * this.slots.length);
  }

  delete(key: number): void {
    const { keys, slots } = this;
    const mask = slots.length - 1;
    let gap = this.slotOf(key);
    if (slots[gap] === undefined) return;
    // Entries that were displaced past the gap move back into it, so that a search never stops short of them.
    for (let next = (gap + 1) & mask; slots[next] !== undefined; next = (next + 1) & mask) {
      if (((next - hashOf(keys[next])) & mask) < ((next - gap) & mask)) continue;
      keys[gap] = keys[next];
      slots[gap] = slots[next];
      gap = next;
    }
    slots[gap] = undefined;
    if (--this.size * 64 < slots.length && slots.length > 64 * LEAST_SLOTS) this.resize(slots.length / 16);
  }

  forEach(visit: (value: Value, key: number) => void): void {
    const keys = this.keys.slice();
    this.slots.slice().forEach((value, slot) => value !== undefined && visit(value, keys[slot]));
  }

  values(): IterableIterator<Value> {
    return this.slots.filter((value) => value !== undefined).values();
  }

  /** Where the key is, or else where it would go. */
  private slotOf(key: number): number {
    const { keys, slots } = this;
    const mask = slots.length - 1;
    let slot = hashOf(key) & mask;
    while (slots[slot] !== undefined && keys[slot] !== key) slot = (slot + 1) & mask;
    return slot;
  }

  private resize(length: number): void {
    const { keys, slots } = this;
    this.keys = new Float64Array(length);
    this.slots = new Array<Value | undefined>(length).fill(undefined);
    this.size = 0;
    slots.forEach((value, slot) => value !== undefined && this.set(keys[slot], value));
  }
}

function hashOf(key: number): number {
  const mixed = Math.imul(key >> RUN_BITS, 0x9e3779b1);
  return ((mixed ^ (mixed >>> 15)) << RUN_BITS) + (key & (2 ** RUN_BITS - 1));
}
