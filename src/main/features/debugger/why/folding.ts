import type { CauseChain } from './chain.ts';

/** From `offset` on, the last `period` links come round again `rounds` times. */
interface Loop {
  readonly offset: number;
  readonly period: number;
  readonly rounds: number;
}

/** From `offset` on, `count` links only change more blocks of one type. */
interface Run {
  readonly offset: number;
  readonly count: number;
}

/** A link's place in the chain, or what stands for many. */
export type FoldedRow = number | Loop | Run;

/** Fewer rounds than this are quicker to read than a note that they repeat. */
const MIN_ROUNDS = 2;
const MIN_RUN = 2;

/** Each loop is shown once, and of each run only its first link. */
export function foldChain({ shapes, blocks }: Pick<CauseChain, 'shapes' | 'blocks'>): FoldedRow[] {
  const unlooped = foldLoops(shapes);
  const blockIn = (row: FoldedRow | undefined): string | undefined =>
    typeof row === 'number' ? blocks[shapes[row]] : undefined;
  const rows: FoldedRow[] = [];
  for (let at = 0; at < unlooped.length; at++) {
    const row = unlooped[at];
    rows.push(row);
    const block = blockIn(row);
    let count = 0;
    while (block !== undefined && blockIn(unlooped.at(at + count + 1)) === block) count++;
    if (typeof row !== 'number' || count < MIN_RUN) continue;
    rows.push({ offset: row + 1, count });
    at += count;
  }
  return rows;
}

function foldLoops(shapes: readonly number[]): (number | Loop)[] {
  const rows: (number | Loop)[] = [];
  const lastSeen = new Map<number, number>();
  for (let at = 0; at < shapes.length;) {
    const period = at - (lastSeen.get(shapes[at]) ?? at);
    let end = at;
    while (period > 0 && end < shapes.length && shapes[end] === shapes[end - period]) end++;
    const rounds = period > 0 ? Math.floor((end - at) / period) : 0;
    if (rounds >= MIN_ROUNDS) {
      rows.push({ offset: at, period, rounds });
      at += rounds * period;
      lastSeen.clear();
      continue;
    }
    // What matched without making a loop is not tried again, which keeps this linear.
    for (const stop = Math.max(end, at + 1); at < stop; at++) {
      lastSeen.set(shapes[at], at);
      rows.push(at);
    }
  }
  return rows;
}
