// An entity or a hopper whose turns change nothing sleeps until something near it changes. This only saves time: it is
// no part of the state, and after a reopen all are awake and find again that they have nothing to do.

/** Sleepers are filed by cells, which are 2 to this power blocks wide. */
const CELL_BITS = 2;
const WRAP = 1023;

/** The least x, y and z, then the greatest. */
type Bounds = readonly number[];

export interface Sleeper {
  /** The cells in which it listens. Undefined while it is awake. */
  cells: readonly number[] | undefined;
}

/** Cells that are far apart may share a key, which at worst wakes a sleeper for nothing. */
export const cellKey = (x: number, y: number, z: number): number =>
  (x & WRAP) | ((z & WRAP) << 10) | ((y & WRAP) << 20);

const cellOf = (coordinate: number): number => Math.floor(coordinate) >> CELL_BITS;

function cellsOf(box: Bounds): number[] {
  const cells: number[] = [];
  for (let x = cellOf(box[0]); x <= cellOf(box[3]); x++)
    for (let y = cellOf(box[1]); y <= cellOf(box[4]); y++)
      for (let z = cellOf(box[2]); z <= cellOf(box[5]); z++) cells.push(cellKey(x, y, z));
  return cells;
}

/** Sleepers, by the places in which a change would wake them. */
export class Sleepers<Kind extends Sleeper> {
  size = 0;
  private readonly byCell = new Map<number, Set<Kind>>();
  private readonly woke: (sleeper: Kind) => void;

  constructor(woke: (sleeper: Kind) => void) {
    this.woke = woke;
  }

  /** Without a box to listen in, only `wake` wakes it. */
  add(sleeper: Kind, box: Bounds | undefined): void {
    sleeper.cells = box ? cellsOf(box) : [];
    for (const key of sleeper.cells) this.byCell.set(key, (this.byCell.get(key) ?? new Set()).add(sleeper));
    this.size++;
  }

  /** It may be awake already. */
  wake(sleeper: Kind): void {
    if (sleeper.cells) this.size--;
    for (const key of sleeper.cells ?? []) {
      const cell = this.byCell.get(key);
      if (cell?.delete(sleeper) && cell.size === 0) this.byCell.delete(key);
    }
    sleeper.cells = undefined;
    this.woke(sleeper);
  }

  wakeAt(x: number, y: number, z: number): void {
    if (this.byCell.size > 0) this.wakeCell(cellKey(x >> CELL_BITS, y >> CELL_BITS, z >> CELL_BITS));
  }

  wakeWithin(box: Bounds): void {
    if (this.byCell.size > 0) for (const key of cellsOf(box)) this.wakeCell(key);
  }

  private wakeCell(key: number): void {
    const cell = this.byCell.get(key);
    if (cell) for (const sleeper of cell) this.wake(sleeper);
  }
}
