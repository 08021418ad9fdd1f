import type { Pos } from '#shared/geometry.ts';
import type { Batch, BatchSpan } from './batch.ts';
import {
  CAUSE,
  DIMENSION,
  HEAD,
  KIND_BITS,
  KIND_MASK,
  OBJECTS,
  STRIDE,
  VALUES,
  X,
  Y,
  Z,
} from './format/layout.ts';
import { RECORD_KINDS, type RecordKind, type RecordView } from './record-kind.ts';
import { NO_CAUSE, type Heading, type RecordNumber, type SourceLine } from './records.ts';

/** Finds the kind of a record in another batch. */
export type KindLookup = (number: RecordNumber) => RecordKind | undefined;

/**
 * Reads the records of one span without allocating: `while (record.next()) …`.
 * It is itself the record that it stands on, so keep a `snapshot` and not the cursor.
 */
export class RecordCursor implements RecordView {
  kind!: RecordKind;
  private readonly batch: Batch;
  private readonly fields: Int32Array;
  private readonly kindOf: KindLookup | undefined;
  private readonly step: number;
  private index: number;
  private offset = 0;
  private left: number;

  constructor({ batch, from, to }: BatchSpan, heading: Heading = 'forwards', kindOf?: KindLookup) {
    this.batch = batch;
    this.fields = batch.fields;
    this.kindOf = kindOf;
    this.step = heading === 'forwards' ? 1 : -1;
    this.index = heading === 'forwards' ? from - 1 : to;
    this.left = to - from;
  }

  static over(batch: Batch): RecordCursor {
    return new RecordCursor({ batch, from: 0, to: batch.count });
  }

  /** Moves to the first record, and then on by one. False once there are no more. */
  next(): boolean {
    if (this.left <= 0) return false;
    this.left--;
    this.index += this.step;
    this.offset = this.index * STRIDE;
    this.kind = RECORD_KINDS[this.field(HEAD) & KIND_MASK];
    return true;
  }

  /** The current record, in a form that stays on it. */
  snapshot(): RecordView {
    const { batch, index } = this;
    const copy = new RecordCursor({ batch, from: index, to: index + 1 }, 'forwards', this.kindOf);
    copy.next();
    return copy;
  }

  get previousKind(): RecordKind | undefined {
    if (this.index === 0) return this.kindOf?.(this.number - 1);
    return RECORD_KINDS[this.field(HEAD - STRIDE) & KIND_MASK];
  }

  get number(): RecordNumber {
    return this.batch.start + this.index;
  }

  get cause(): RecordNumber {
    const distance = this.field(CAUSE);
    return distance === 0 ? NO_CAUSE : this.number - distance;
  }

  get line(): SourceLine | undefined {
    const place = this.field(HEAD) >>> KIND_BITS;
    return place === 0 ? undefined : this.batch.lines.items[place - 1];
  }

  get dimension(): number {
    return this.field(DIMENSION);
  }

  get x(): number {
    return this.field(X);
  }

  get y(): number {
    return this.field(Y);
  }

  get z(): number {
    return this.field(Z);
  }

  get pos(): Pos {
    return [this.x, this.y, this.z];
  }

  value(index: number): number {
    return this.field(VALUES + index);
  }

  name(index: number): string {
    return this.batch.names.items[this.value(index)];
  }

  object(index: number): unknown {
    return this.batch.objects[this.field(OBJECTS) + index];
  }

  private field(field: number): number {
    return this.fields[this.offset + field];
  }
}
