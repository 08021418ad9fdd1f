import { opposite, type Direction } from '#shared/direction.ts';
import type { Block } from './block.ts';
import type { Cell } from './cell.ts';
import { QUIET } from './flags.ts';
import { HORIZONTAL_ORDER, NEIGHBOUR_ORDER, SHAPE_ORDER } from './orders.ts';
import type { Physics } from './physics.ts';

/** How many requests one update may lead to within a tick before it counts as a runaway. It is the game's limit. */
const MAX_CHAINED_UPDATES = 1_000_000;

export const NO_SIDE = -1;

const SIDES = 6;
/** Keeps the count a small integer. */
const MOMENTS = 2 ** 30;

const UPDATE = 0;
const NOTIFY = 1;
const RESHAPE = 2;
const RESHAPE_NEIGHBOURS = 3;

/** Requests are reused, so that sending an update allocates nothing. */
interface Request {
  kind: number;
  cell: Cell;
  source: Block;
  /** The side to skip in a notify, or the side that a shape update comes from. */
  side: number;
  /** How many of the six neighbours have been dealt with. */
  done: number;
  cause: number;
}

/**
 * Delivers neighbour and shape updates in the game's order: a request made during an update waits for that
 * one update to return, then runs ahead of all older work. The stack is explicit, so depth costs no recursion.
 */
export class Updates {
  /** Differs after any change to a block or its data, and in each step. */
  moment = 0;
  private readonly physics: Physics;
  private readonly stack: Request[] = [];
  private depth = 0;
  private chained = 0;

  constructor(physics: Physics) {
    this.physics = physics;
  }

  get idle(): boolean {
    return this.chained === 0;
  }

  /** Call it whenever a steady block might answer an update differently. */
  noteChange(): void {
    this.moment = (this.moment + 1) % MOMENTS;
  }

  update(cell: Cell, source: Block): void {
    this.request(UPDATE, cell, source, NO_SIDE);
  }

  notify(cell: Cell, source: Block, except: number): void {
    this.request(NOTIFY, cell, source, except);
  }

  /** Has a cell recompute its state from one side. */
  reshape(cell: Cell, side: Direction, neighbour: Block): void {
    this.request(RESHAPE, cell, neighbour, side);
  }

  reshapeNeighbours(cell: Cell, block: Block): void {
    this.request(RESHAPE_NEIGHBOURS, cell, block, NO_SIDE);
  }

  /** Comparators read from beside a block, or through one conductor. */
  notifyComparators(cell: Cell): void {
    for (const direction of HORIZONTAL_ORDER) {
      const beside = cell.side(direction);
      const reader = beside.block.material.conducts ? beside.side(direction) : beside;
      if (reader.block.name === 'minecraft:comparator') this.update(reader, cell.block);
    }
  }

  private request(kind: number, cell: Cell, source: Block, side: number): void {
    const request = this.stack[this.depth++] ?? this.extendStack(cell, source);
    request.kind = kind;
    request.cell = cell;
    request.source = source;
    request.side = side;
    request.done = 0;
    request.cause = this.physics.journal.cause;
    if (this.chained++ === 0) this.drain(cell);
  }

  private extendStack(cell: Cell, source: Block): Request {
    const request = { kind: UPDATE, cell, source, side: NO_SIDE, done: 0, cause: 0 };
    this.stack.push(request);
    return request;
  }

  private drain(start: Cell): void {
    const { journal } = this.physics;
    const { cause } = journal;
    try {
      while (this.depth > 0 && this.chained <= MAX_CHAINED_UPDATES) this.advance(this.stack[this.depth - 1]);
      journal.cause = cause;
      if (this.depth > 0) {
        const limit = MAX_CHAINED_UPDATES.toLocaleString('en');
        this.physics.report(`Runaway block updates: stopped after ${limit} in one tick`, start);
      }
    } finally {
      this.depth = this.chained = 0;
    }
  }

  /** Works on the top request until it is done, or an update of it has made requests of its own. */
  private advance(request: Request): void {
    const { kind, cell, source, side, cause } = request;
    if (kind === UPDATE || kind === RESHAPE) {
      this.depth--;
      if (kind === UPDATE) this.deliverUpdate(cell, source, cause);
      else this.deliverShape(cell, side as Direction, source, cause);
      return;
    }

    const { depth } = this;
    for (let { done } = request; done < SIDES;) {
      if (kind === NOTIFY) {
        const direction = NEIGHBOUR_ORDER[done++];
        if (direction === side) continue;
        const target = cell.side(direction);
        // An update wakes the chunk that it reaches, even where the block pays it no heed.
        if (target.section !== cell.section) this.prepare(target, cause);
        this.deliverUpdate(target, source, cause);
      } else {
        const direction = SHAPE_ORDER[done++];
        this.deliverShape(cell.side(direction), opposite(direction), source, cause);
      }
      if (this.depth === depth) continue;
      request.done = done;
      return;
    }
    this.depth--;
  }

  private deliverUpdate(cell: Cell, source: Block, cause: number): void {
    const { neighbourChanged, steady } = cell.block.hooks;
    if (!neighbourChanged || (steady && cell.updatedAt === this.moment) || !this.prepare(cell, cause)) return;
    cell.updatedAt = this.moment;
    const { depth } = this;
    try {
      neighbourChanged(cell, source);
    } catch (error) {
      this.physics.reportFailure(error, cell);
    }
    this.reverseFrom(depth);
  }

  private deliverShape(cell: Cell, side: Direction, neighbour: Block, cause: number): void {
    const { block } = cell;
    const { reshaped } = block.hooks;
    if (!reshaped || !this.prepare(cell, cause)) return;
    const { depth } = this;
    try {
      const shaped = reshaped(cell, block, side, neighbour);
      if (shaped !== block) this.settle(cell, shaped);
    } catch (error) {
      this.physics.reportFailure(error, cell);
    }
    this.reverseFrom(depth);
  }

  /** Returns false for a cell that can never change. */
  private prepare(cell: Cell, cause: number): boolean {
    const { journal, waking } = this.physics;
    // A hook that failed has had its changes taken back, and this update may have come of one.
    journal.cause = Math.min(cause, journal.next - 1);
    return waking.reach(cell);
  }

  private settle(cell: Cell, shaped: Block): void {
    if (shaped.isAir) cell.clear();
    else cell.set(shaped, QUIET);
  }

  /** New requests run in the order in which they were made, so the first must end up on top. */
  private reverseFrom(base: number): void {
    const { stack } = this;
    for (let low = base, high = this.depth - 1; low < high; low++, high--) {
      const first = stack[low];
      stack[low] = stack[high];
      stack[high] = first;
    }
  }
}
