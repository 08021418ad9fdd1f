import type { StateId } from '#shared/blocks/states.ts';
import { Interruption } from '#shared/errors.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Batch } from './batch.ts';
import { BLOCK, SECTION } from './kinds/blocks.ts';
import { EVENT } from './kinds/events.ts';
import { STEPS, type StepKind } from './kinds/steps.ts';
import type { RecordBuilder, RecordKind, RecordOutput } from './record-kind.ts';
import { NO_CAUSE, type LoggedEvent, type RecordNumber, type SourceLine } from './records.ts';

/** Where the journal's records go. */
export interface RecordSink {
  readonly length: RecordNumber;
  /** The batch to add one record to. `weight` is its size, in units of an ordinary record. */
  batchFor(weight: number, tick: number): Batch;
  /** Takes back the records from `length` on, and their effects. */
  rollBack(length: RecordNumber): void;
}

/** State that changes many times within a step, and is recorded once, net. */
export interface PendingChanges {
  /** Records, with `Journal.addNet`, whatever differs from what was last recorded. */
  flush(): void;
}

const BYTES_PER_WEIGHT = 512;

/** The one write path: every change to the world is announced here, with its cause. */
export class Journal implements RecordOutput {
  sink!: RecordSink;
  tick = 0;
  /** The function's line that is running, which new records remember. Each step begins with none. */
  line: SourceLine | undefined = undefined;

  /** Told the number of the first record that was taken back. */
  readonly rolledBack = new Listeners<RecordNumber>();
  private currentCause: RecordNumber = NO_CAUSE;
  private readonly pending: PendingChanges[] = [];
  private stepNumber: RecordNumber = NO_CAUSE;
  // A step is written only once something happens in it, so idle steps leave no trace.
  private unwrittenStep: RecordKind | undefined = undefined;
  private stepCause: RecordNumber = NO_CAUSE;
  private stepDimension = 0;
  private stepX = 0;
  private stepY = 0;
  private stepZ = 0;
  private stepSubject: number | string = 0;
  private stepWeight = 1;

  /** The number that the next record will get. It only grows, so it also serves to order rows. */
  get next(): RecordNumber {
    return this.sink.length + (this.unwrittenStep === undefined ? 0 : 1);
  }

  /** Where the step under way begins, or would if anything happened in it. */
  get step(): RecordNumber {
    return this.stepNumber;
  }

  /** The cause of new records: the step under way, or the change whose updates are being delivered. */
  get cause(): RecordNumber {
    return this.currentCause;
  }

  /** Makes a record the cause of what follows, up to the end of the enclosing `keepingCause`, or else of the step. */
  continueFrom(record: RecordNumber): void {
    this.currentCause = record;
  }

  /** Runs `work`, and then puts the cause back as it was, even if `work` throws. */
  keepingCause<Result>(work: () => Result): Result {
    const cause = this.currentCause;
    try {
      return work();
    } finally {
      this.currentCause = cause;
    }
  }

  /** Runs `work` with this record as the cause. */
  causedBy<Result>(record: RecordNumber, work: () => Result): Result {
    return this.keepingCause(() => {
      this.currentCause = record;
      return work();
    });
  }

  /** Ends the step under way, and begins another. */
  beginStep(
    kind: StepKind,
    cause: RecordNumber,
    dimension: number,
    x: number,
    y: number,
    z: number,
    subject: number | string,
  ): void {
    if (this.pending.length > 0) this.flush();
    this.unwrittenStep = STEPS[kind];
    this.stepCause = cause;
    this.stepDimension = dimension;
    this.stepX = x;
    this.stepY = y;
    this.stepZ = z;
    this.stepSubject = subject;
    this.stepWeight = 1;
    this.currentCause = this.stepNumber = this.sink.length;
    this.line = undefined;
  }

  /** For the step just begun: its size, where that is less than an ordinary record's. */
  weighStep(weight: number): void {
    this.stepWeight = weight;
  }

  /** Adds a record with the current cause and line. `weight` is its size, in units of an ordinary record. */
  add(kind: RecordKind, weight = 1): RecordBuilder {
    return this.batchFor(weight).add(kind, this.currentCause, this.line);
  }

  /** Adds a record while flushing. Its cause is the step, and `line` is that of the last write. */
  addNet(kind: RecordKind, line: SourceLine | undefined, weight = 1): RecordBuilder {
    return this.batchFor(weight).add(kind, this.stepNumber, line);
  }

  /** Has `changes` flushed once: when the step ends, or before a roll-back point, a save or a hash. */
  flushLater(changes: PendingChanges): void {
    this.pending.push(changes);
  }

  flush(): void {
    const { pending } = this;
    if (pending.length === 0) return;
    for (const changes of pending) changes.flush();
    // Setting the length would free the array's room, which the next step would make again.
    while (pending.length > 0) pending.pop();
  }

  /** For a reload, in which each table forgets its own pending changes. */
  reset(): void {
    this.pending.length = 0;
    this.line = undefined;
  }

  block(dimension: number, x: number, y: number, z: number, before: StateId, after: StateId): RecordNumber {
    return this.add(BLOCK).at(dimension, x, y, z).values(before, after).number;
  }

  section(
    dimension: number,
    sx: number,
    sy: number,
    sz: number,
    before: Uint8Array,
    after: Uint8Array,
  ): RecordNumber {
    const weight = 1 + Math.floor((before.length + after.length) / BYTES_PER_WEIGHT);
    return this.add(SECTION, weight).at(dimension, sx, sy, sz).attach(before).attach(after).number;
  }

  event(event: LoggedEvent): void {
    this.add(EVENT).attach(event);
  }

  /** Runs `work` within the current step. If it throws, what it changed is taken back first. */
  atomically<Result>(work: () => Result): Result {
    this.flush();
    const { next, cause, line } = this;
    try {
      return work();
    } catch (error) {
      // An interruption abandons the whole transaction, which is quicker than unwinding it.
      if (!(error instanceof Interruption)) this.rollBack(next);
      throw error;
    } finally {
      this.currentCause = cause;
      this.line = line;
    }
  }

  /** Takes back the records from `length` on, and all pending changes. */
  rollBack(length: RecordNumber): void {
    this.flush();
    if (this.sink.length > length) this.sink.rollBack(length);
    this.rolledBack.emit(length);
  }

  private batchFor(weight: number): Batch {
    if (this.unwrittenStep !== undefined) this.writeStep(this.unwrittenStep);
    return this.sink.batchFor(weight, this.tick);
  }

  private writeStep(kind: RecordKind): void {
    const { stepSubject: subject } = this;
    const record = this.sink.batchFor(this.stepWeight, this.tick).add(kind, this.stepCause);
    record.at(this.stepDimension, this.stepX, this.stepY, this.stepZ);
    record.values(this.tick, typeof subject === 'number' ? subject : record.nameId(subject));
    this.unwrittenStep = undefined;
  }
}
