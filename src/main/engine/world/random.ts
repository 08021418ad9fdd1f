import type { Table, TableSpec } from './table.ts';

export const RANDOM: TableSpec<number> = {
  name: 'random',
  key: () => 0,
  write: (writer, draws) => writer.uint(draws),
  read: (reader) => reader.uint(),
};

/** Spreads a 32-bit number evenly over all of them. */
export function scramble(value: number): number {
  value = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  value = Math.imul(value ^ (value >>> 15), 0x735a2d97);
  return (value ^ (value >>> 15)) >>> 0;
}

/** A generator whose state, the number of draws so far, is part of the world and rewinds with it. */
export class Random {
  private readonly table: Table<number>;
  /** Within `peek`, how many numbers have been drawn ahead of the state. */
  private peeked: number | undefined = undefined;

  constructor(table: Table<number>) {
    this.table = table;
  }

  get isPeeking(): boolean {
    return this.peeked !== undefined;
  }

  /** Gives `work` the numbers that come next, and leaves them to be drawn again. */
  peek<Result>(work: () => Result): Result {
    const { peeked } = this;
    this.peeked ??= 0;
    try {
      return work();
    } finally {
      this.peeked = peeked;
    }
  }

  uint32(): number {
    let draws = (this.table.get(0) ?? 0) + 1;
    if (this.peeked === undefined) this.table.put(draws);
    else draws += this.peeked++;
    return scramble(Math.imul(draws, 0x9e3779b9));
  }

  /** From 0 up to, but not including, `bound`. */
  below(bound: number): number {
    return Math.floor((this.uint32() / 2 ** 32) * bound);
  }
}
