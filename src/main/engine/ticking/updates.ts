import { opposite, type Direction } from '#shared/direction.ts';
import { hooksOf } from './behaviour.ts';
import type { Behaviours } from './behaviours.ts';
import { NO_SIDE, type BlockRef, type LayoutCache, type Mechanics } from './block-ref.ts';
import type { Block } from './block.ts';
import { UPDATE_SHAPES } from './flags.ts';

/** How many requests one update may lead to within a tick before it counts as a runaway. It is the game's limit. */
const MAX_CHAINED_UPDATES = 1_000_000;

const SIDES = 6;
/** A fan-out stands for a notify from its origin, and from each neighbour. */
const FAN_OUT_REQUESTS = 1 + SIDES;
/** Keeps the count a small integer. */
const COUNT_LIMIT = 2 ** 30;

const UPDATE = 0;
const NOTIFY = 1;
const RESHAPE = 2;
const RESHAPE_NEIGHBOURS = 3;
const FAN_OUT = 4;

/** Requests are reused, so that sending an update allocates nothing. */
interface Request {
  kind: number;
  ref: BlockRef;
  source: Block;
  /** The side to skip in a notify, or the side that a shape update comes from. */
  side: number;
  /** What a fan-out's ref had cached when the request was made. */
  cache: LayoutCache | undefined;
  /** How many of the six neighbours, or of the listeners, have been dealt with. */
  done: number;
  cause: number;
}

/**
 * Delivers neighbour and shape updates in the game's order: a request made during an update waits for that
 * one update to return, then runs ahead of all older work. The stack is explicit, so depth costs no recursion.
 */
export class Updates {
  /** Differs after any change to a block or its data, and in each step. */
  changeCount = 0;
  private readonly mechanics: Mechanics;
  private readonly behaviours: Behaviours;
  private readonly stack: Request[] = [];
  private depth = 0;
  private chained = 0;

  constructor(mechanics: Mechanics, behaviours: Behaviours) {
    this.behaviours = behaviours;
    this.mechanics = mechanics;
  }

  get idle(): boolean {
    return this.chained === 0;
  }

  /** Call it whenever a steady block might answer an update differently. */
  noteChange(): void {
    this.changeCount = (this.changeCount + 1) % COUNT_LIMIT;
  }

  update(ref: BlockRef, source: Block): void {
    this.request(UPDATE, ref, source, NO_SIDE);
  }

  notify(ref: BlockRef, source: Block, except: number): void {
    this.request(NOTIFY, ref, source, except);
  }

  /** Has a position recompute its state from one side. */
  reshape(ref: BlockRef, side: Direction, neighbour: Block): void {
    this.request(RESHAPE, ref, neighbour, side);
  }

  reshapeNeighbours(ref: BlockRef, block: Block): void {
    this.request(RESHAPE_NEIGHBOURS, ref, block, NO_SIDE);
  }

  /**
   * Stands for a notify from each centre of the ref's `layoutCache`. Call it only from within an update. `skipped` is
   * how many requests were left out because they would do nothing: a runaway must stop where it would with them.
   */
  fanOut(ref: BlockRef, source: Block, skipped: number): void {
    const cache = ref.layoutCache as LayoutCache;
    this.push(FAN_OUT, ref, source, NO_SIDE, this.mechanics.journal.cause).cache = cache;
    this.chained += FAN_OUT_REQUESTS + skipped;
  }

  notifyReaders(ref: BlockRef): void {
    this.behaviours.rules.notifyReaders(ref);
  }

  private request(kind: number, ref: BlockRef, source: Block, side: number): void {
    this.push(kind, ref, source, side, this.mechanics.journal.cause);
    if (this.chained++ === 0) this.drain(ref);
  }

  private push(kind: number, ref: BlockRef, source: Block, side: number, cause: number): Request {
    const request = this.stack[this.depth++] ?? this.extendStack(ref, source);
    request.kind = kind;
    request.ref = ref;
    request.source = source;
    request.side = side;
    request.done = 0;
    request.cause = cause;
    return request;
  }

  private extendStack(ref: BlockRef, source: Block): Request {
    const request = { kind: UPDATE, ref, source, side: NO_SIDE, cache: undefined, done: 0, cause: 0 };
    this.stack.push(request);
    return request;
  }

  private drain(start: BlockRef): void {
    try {
      this.mechanics.journal.keepingCause(this.workThroughStack);
      if (this.depth > 0) {
        const limit = MAX_CHAINED_UPDATES.toLocaleString('en');
        this.mechanics.report(`Runaway block updates: stopped after ${limit} in one tick`, start);
      }
    } finally {
      this.depth = this.chained = 0;
    }
  }

  private readonly workThroughStack = (): void => {
    while (this.depth > 0 && this.chained <= MAX_CHAINED_UPDATES) this.advance(this.stack[this.depth - 1]);
  };

  /** Works on the top request until it is done, or an update of it has made requests of its own. */
  private advance(request: Request): void {
    const { kind, ref, source, side, cause } = request;
    if (kind === FAN_OUT) return this.advanceFanOut(request);
    if (kind === NOTIFY || kind === RESHAPE_NEIGHBOURS) return this.advanceSides(request);
    this.depth--;
    if (kind === RESHAPE) this.deliverShape(ref, side as Direction, source, cause);
    else this.deliverUpdate(ref, source, cause);
  }

  private advanceFanOut(request: Request): void {
    const { source, cause } = request;
    const cache = request.cache as LayoutCache;
    const { listeners } = cache;
    const { depth } = this;
    let { done } = request;
    while (done < listeners.length && !cache.isOutdated) {
      this.deliverUpdate(listeners[done++], source, cause);
      if (this.depth === depth) continue;
      request.done = done;
      return;
    }
    this.depth--;
    // The layout has changed, so a position that was left out may now listen. The rest are updated one by one.
    if (cache.isOutdated)
      for (const target of cache.targetsAfter(done).reverse())
        this.push(UPDATE, target, source, NO_SIDE, cause);
  }

  private advanceSides(request: Request): void {
    const { kind, ref, source, side, cause } = request;
    const { depth } = this;
    const { neighbourOrder, shapeOrder } = this.behaviours.rules;
    for (let { done } = request; done < SIDES;) {
      if (kind === NOTIFY) {
        const direction = neighbourOrder[done++];
        const target = direction === side ? null : ref.active(direction);
        if (!target) continue;
        // An update wakes the chunk that it reaches, even if the block ignores it.
        if (target.section !== ref.section) this.prepare(target, cause);
        this.deliverUpdate(target, source, cause);
      } else {
        const direction = shapeOrder[done++];
        const target = ref.active(direction);
        if (target) this.deliverShape(target, opposite(direction), source, cause);
      }
      if (this.depth === depth) continue;
      request.done = done;
      return;
    }
    this.depth--;
  }

  private deliverUpdate(ref: BlockRef, source: Block, cause: number): void {
    const { neighbourChanged, steady } = hooksOf(ref.block);
    if (!neighbourChanged) return;
    const isRepeat = steady && ref.updatedAt === this.changeCount && this.mechanics.takesShortcuts;
    if (isRepeat || !this.prepare(ref, cause)) return;
    ref.updatedAt = this.changeCount;
    const { depth } = this;
    try {
      neighbourChanged(ref, source);
    } catch (error) {
      this.mechanics.reportFailure(error, ref);
    }
    this.reverseFrom(depth);
  }

  private deliverShape(ref: BlockRef, side: Direction, neighbour: Block, cause: number): void {
    const { block } = ref;
    const { reshaped } = hooksOf(block);
    if (!reshaped || !this.prepare(ref, cause)) return;
    const { depth } = this;
    try {
      const shaped = reshaped(ref, block, side, neighbour);
      if (shaped !== block) this.applyShape(ref, shaped);
    } catch (error) {
      this.mechanics.reportFailure(error, ref);
    }
    this.reverseFrom(depth);
  }

  /** Returns false for a position that can never change. */
  private prepare(ref: BlockRef, cause: number): boolean {
    const { journal, waking } = this.mechanics;
    // The record that caused this update is gone if the hook that wrote it failed and was rolled back.
    journal.continueFrom(Math.min(cause, journal.next - 1));
    return waking.reach(ref);
  }

  private applyShape(ref: BlockRef, shaped: Block): void {
    if (shaped.isAir) ref.destroy();
    else ref.set(shaped, UPDATE_SHAPES);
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
