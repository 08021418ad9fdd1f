import type { Cell } from '../../engine/ticking/cell.ts';

/** The bucket of a position in a Java hash set of 16. The game iterates such sets, so machines depend on where they stand. */
function bucketOf({ x, y, z }: Cell): number {
  const hash = (x + 31 * y + 961 * z) | 0;
  return (hash ^ (hash >>> 16)) & 15;
}

/** Sorts in place, as a Java hash set would give the cells back. */
export function inHashOrder(cells: Cell[]): Cell[] {
  // An insertion sort: the lists are tiny, and this is among the hottest loops.
  for (let next = 1; next < cells.length; next++) {
    const cell = cells[next];
    const bucket = bucketOf(cell);
    let at = next;
    for (; at > 0 && bucketOf(cells[at - 1]) > bucket; at--) cells[at] = cells[at - 1];
    cells[at] = cell;
  }
  return cells;
}
