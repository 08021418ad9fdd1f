import type { ReportProgress } from '#shared/progress.ts';
import type { BatchInfo } from '../ports.ts';
import type { BatchLibrary } from './batch-library.ts';
import { Batch, type BatchSpan } from './batch.ts';
import { RecordCursor, type KindLookup } from './cursor.ts';
import type { RecordSink } from './journal.ts';
import { tickOfStep } from './kinds/steps.ts';
import { NetEffect } from './net-effect.ts';
import { outlineOf, type Outline } from './outline.ts';
import type { RecordView, ReplayTarget } from './record-kind.ts';
import type { Heading, RecordNumber } from './records.ts';
import { Routes, type Leg } from './routes.ts';
import { Summariser } from './summariser.ts';
import { planTrip, tripThrough, type Trip } from './trips.ts';

/** How many ordinary records a batch takes. */
export const BATCH_WEIGHT = 2048;

type RecordedWorld = ReplayTarget & { readonly reportProgress: ReportProgress };

interface OpenBatch {
  readonly info: BatchInfo;
  readonly batch: Batch;
}

/** The records of one branch: a path through the library's tree of batches. */
export class Recording implements RecordSink {
  length: RecordNumber;
  /** A batch may hold more than this branch uses: it ends, here, where the next begins. */
  readonly chain: BatchInfo[];
  readonly routes: Routes;
  private readonly world: RecordedWorld;
  private readonly library: BatchLibrary;
  /** The last batch, while records are still being added to it. */
  private open: OpenBatch | undefined;
  private room = 0;
  private unsaved = false;
  private readonly summariser: Summariser;

  constructor(world: RecordedWorld, library: BatchLibrary, tip: number | null, length: RecordNumber) {
    this.world = world;
    this.library = library;
    this.routes = new Routes(this, library);
    this.summariser = new Summariser(this, library);
    this.chain = library.chainTo(tip);
    this.length = length;
  }

  /** Records before this one have been folded away. */
  get first(): RecordNumber {
    return this.fold?.end ?? 0;
  }

  /** Ticks before this one have been folded away. */
  get firstTick(): number {
    return this.fold?.tick ?? 0;
  }

  private get fold(): BatchInfo | undefined {
    return this.chain[0]?.kind === 'fold' ? this.chain[0] : undefined;
  }

  batchFor(weight: number, tick: number): Batch {
    const { batch } = this.open && this.room > 0 ? this.open : this.openBatch(tick);
    this.room -= weight;
    this.length++;
    this.unsaved = true;
    return batch;
  }

  rollBack(length: RecordNumber): void {
    // No detour: the step goes on, and may be holding rows and entities that replaying earlier records would replace.
    this.take(tripThrough(this.routes, [this.length, length]));
    this.length = length;
    if (this.open && this.open.info.start < length) {
      this.open.batch.count = length - this.open.info.start;
      return;
    }
    this.open = undefined;
    this.chain.length = this.indexOf(length - 1) + 1;
  }

  save(): void {
    if (!this.open || !this.unsaved) return;
    this.open.info.end = this.open.batch.end;
    this.library.write(this.open.info, this.open.batch);
    this.unsaved = false;
  }

  /** The last batch of this recording if it were cut at `length`. */
  tipAt(length: RecordNumber): number | null {
    return this.chain[this.indexOf(length - 1)]?.id ?? null;
  }

  /** How many records this has in common with another. */
  sharedWith(other: Recording): RecordNumber {
    let index = 0;
    while (index < this.chain.length && this.chain[index] === other.chain[index]) index++;
    return index === 0 ? 0 : Math.min(this.endOf(index - 1), other.endOf(index - 1));
  }

  /** The number of records once this tick and the inputs made at it are over. */
  endOfTick(tick: number): RecordNumber {
    const index = lastIndexWhere(this.chain, (info) => info.tick <= tick);
    if (index < 0) return this.first;
    const info = this.chain[index];
    const end = this.endOf(index);
    if (info.kind === 'fold') return end;
    for (const record = this.cursor({ info, from: info.start, to: end }); record.next();)
      if (record.kind.isStep && tickOfStep(record) > tick) return record.number;
    return end;
  }

  /** Undefined for one that is folded away or yet to be made. */
  record(number: RecordNumber): RecordView | undefined {
    if (number < this.first || number >= this.length) return undefined;
    const record = this.cursor({ info: this.chain[this.indexOf(number)], from: number, to: number + 1 });
    record.next();
    return record;
  }

  /** The records of a range that are not folded away, as one cursor for each batch. */
  *cursors(from: RecordNumber, to: RecordNumber, heading: Heading = 'forwards'): Generator<RecordCursor> {
    from = Math.max(from, this.first);
    to = Math.min(to, this.length);
    while (from < to) {
      const index = this.indexOf(heading === 'forwards' ? from : to - 1);
      const info = this.chain[index];
      const leg = { info, from: Math.max(from, info.start), to: Math.min(to, this.endOf(index)) };
      yield this.cursor(leg, heading);
      if (heading === 'forwards') from = leg.to;
      else to = leg.from;
    }
  }

  /** A range that lies within one batch, for a scan that passes each batch once. */
  skim(from: RecordNumber, to: RecordNumber, heading: Heading = 'forwards'): RecordCursor {
    const info = this.chain[this.indexOf(from)];
    const batch = info === this.open?.info ? this.open.batch : this.library.skim(info);
    batch.isLent = true;
    return new RecordCursor({ batch, from: from - info.start, to: to - info.start }, heading, this.kindOf);
  }

  /** The range lies within one batch. A whole batch's outline is made once, and stored. */
  outline(from: RecordNumber, to: RecordNumber): Outline {
    const info = this.chain[this.indexOf(from)];
    // A batch's first event may depend on the record before it, which a fold has taken away.
    const isWhole = from === info.start && to === info.end && (from === 0 || from > this.first);
    if (!isWhole || info === this.open?.info) return outlineOf(this.skim(from, to));
    const { outlines } = this.library;
    let outline = outlines.get(info.id);
    if (outline?.records !== to - from) outlines.set(info.id, (outline = outlineOf(this.skim(from, to))));
    return outline;
  }

  /** Takes the world from the state after `from` records to the state after `to`. */
  travel(from: RecordNumber, to: RecordNumber): void {
    this.take(planTrip(this.routes, from, to));
  }

  /** Records that make the same change as all those of a range. */
  netEffect(from: RecordNumber, to: RecordNumber): RecordCursor {
    return RecordCursor.over(this.sumUp(from, to));
  }

  /** Replaces the batches before `chain[index]` with their net effect. */
  foldBefore(index: number): void {
    const { start: end, tick, depth } = this.chain[index];
    const net = this.sumUp(0, end);
    const fold = this.library.create({ kind: 'fold', parent: null, depth: depth - 1, start: 0, end, tick });
    this.library.write(fold, net);
    this.library.graft(fold, this.chain[index - 1]);
    this.chain.splice(0, index, fold);
  }

  /** A cursor that leaves its batch free to be reused, so it must be read before any more is recorded. */
  borrow(leg: Leg): RecordCursor {
    return new RecordCursor(this.load(leg), 'forwards', this.kindOf);
  }

  /** The place in `chain` of the batch that holds a record. */
  indexOf(number: RecordNumber): number {
    return lastIndexWhere(this.chain, (info) => info.start <= number);
  }

  /** Where this branch leaves `chain[index]`. */
  endOf(index: number): RecordNumber {
    return this.chain[index + 1]?.start ?? this.length;
  }

  private take(trip: Trip): void {
    trip.forEach(([leg, heading], done) => {
      replay(this.cursor(leg, heading), this.world, heading);
      this.world.reportProgress(done, trip.length);
    });
  }

  private sumUp(from: RecordNumber, to: RecordNumber): Batch {
    const net = new NetEffect();
    for (const leg of this.routes.between(from, to).reverse()) net.add(this.cursor(leg));
    return net.toBatch();
  }

  private cursor(leg: Leg, heading: Heading = 'forwards'): RecordCursor {
    const span = this.load(leg);
    span.batch.isLent = true;
    return new RecordCursor(span, heading, this.kindOf);
  }

  private readonly kindOf: KindLookup = (number) => {
    if (number < this.first) return undefined;
    const record = this.skim(number, number + 1);
    record.next();
    return record.kind;
  };

  private load({ info, from, to }: Leg): BatchSpan {
    const batch = this.read(info);
    if (info.kind !== 'records') return { batch, from: 0, to: batch.count };
    return { batch, from: from - info.start, to: to - info.start };
  }

  private read(info: BatchInfo): Batch {
    return info === this.open?.info ? this.open.batch : this.library.read(info);
  }

  private openBatch(tick: number): OpenBatch {
    if (this.open) this.seal(this.open);
    const last = this.chain.at(-1);
    const start = this.length;
    const depth = (last?.depth ?? 0) + 1;
    const info = this.library.create({
      kind: 'records',
      parent: last?.id ?? null,
      depth,
      start,
      end: start,
      tick,
    });
    this.chain.push(info);
    this.room = BATCH_WEIGHT;
    // A crowded batch is mostly followed by one like it.
    const count = this.open?.batch.count ?? 0;
    const capacity = count > BATCH_WEIGHT ? count + (count >> 4) : BATCH_WEIGHT;
    const batch = this.open ? this.library.begin(start, capacity) : new Batch(start);
    return (this.open = { info, batch });
  }

  private seal({ info, batch }: OpenBatch): void {
    info.end = batch.end;
    if (this.unsaved) this.library.writeLater(info, batch);
    this.library.outlines.set(info.id, outlineOf(this.borrow({ info, from: info.start, to: info.end })));
    this.summariser.addAfter(info);
  }
}

function replay(record: RecordCursor, world: ReplayTarget, heading: Heading): void {
  while (record.next()) record.kind.change?.replay(record, world, heading);
}

/** A binary search, for a test that holds for some first part of the list. -1 if it never holds. */
function lastIndexWhere<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
