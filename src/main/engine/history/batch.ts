import { CAUSE, DIMENSION, HEAD, KIND_BITS, OBJECTS, STRIDE, VALUES, X, Y, Z } from './format/layout.ts';
import type { RecordBuilder, RecordKind, RecordOutput } from './record-kind.ts';
import { NO_CAUSE, type RecordNumber, type SourceLine } from './records.ts';

/** A list that holds each item once. */
class Interned<Item> {
  readonly items: Item[] = [];
  private readonly ids = new Map<Item, number>();

  idOf(item: Item): number {
    let id = this.ids.get(item);
    if (id === undefined) this.ids.set(item, (id = this.items.push(item) - 1));
    return id;
  }
}

export interface SpareMemory {
  readonly fields: ArrayBufferLike;
  readonly objects: unknown[];
}

/** A run of consecutive records in memory. As a `RecordBuilder`, it fills in its last. */
export class Batch implements RecordOutput, RecordBuilder {
  readonly start: RecordNumber;
  count = 0;
  fields: Int32Array;
  readonly objects: unknown[];
  readonly names = new Interned<string>();
  readonly lines = new Interned<SourceLine>();
  /** Set once it has been given to a reader that may hold on to it, after which its memory is never reused. */
  isLent = false;
  private offset = 0;
  private objectCount = 0;

  constructor(start: RecordNumber, capacity = 64, spare?: SpareMemory) {
    this.start = start;
    const length = Math.max(capacity, 1) * STRIDE;
    const fits = spare && spare.fields.byteLength >= length * Int32Array.BYTES_PER_ELEMENT;
    this.fields = fits ? new Int32Array(spare.fields, 0, length).fill(0) : new Int32Array(length);
    this.objects = fits ? spare.objects : [];
  }

  get end(): RecordNumber {
    return this.start + this.count;
  }

  get number(): RecordNumber {
    return this.end - 1;
  }

  add(kind: RecordKind, cause = NO_CAUSE, line?: SourceLine): this {
    const offset = (this.offset = this.count * STRIDE);
    if (offset === this.fields.length) this.grow();
    const { fields } = this;
    fields[offset + HEAD] =
      line === undefined ? kind.id : kind.id | ((this.lines.idOf(line) + 1) << KIND_BITS);
    fields[offset + CAUSE] = cause === NO_CAUSE ? 0 : this.end - cause;
    fields[offset + OBJECTS] = this.objectCount;
    this.count++;
    return this;
  }

  /** Adds a record whose fields are already in place. */
  addDecoded(): this {
    this.offset = this.count++ * STRIDE;
    this.fields[this.offset + OBJECTS] = this.objectCount;
    return this;
  }

  at(dimension: number, x: number, y: number, z: number): this {
    const { fields, offset } = this;
    fields[offset + DIMENSION] = dimension;
    fields[offset + X] = x;
    fields[offset + Y] = y;
    fields[offset + Z] = z;
    return this;
  }

  values(a: number, b = 0, c = 0, d = 0, e = 0): this {
    const { fields } = this;
    const offset = this.offset + VALUES;
    fields[offset] = a;
    fields[offset + 1] = b;
    fields[offset + 2] = c;
    fields[offset + 3] = d;
    fields[offset + 4] = e;
    return this;
  }

  attach(object: unknown): this {
    const { objects } = this;
    if (this.objectCount < objects.length) objects[this.objectCount] = object;
    else objects.push(object);
    this.objectCount++;
    return this;
  }

  nameId(name: string): number {
    return this.names.idOf(name);
  }

  /** Empties it, for a batch that nothing will read again. */
  giveUp(): SpareMemory {
    return { fields: this.fields.buffer, objects: this.objects.fill(undefined) };
  }

  /** Frees its fields now, since a batch lives long enough that only a full collection would. It cannot be read again. */
  free(): void {
    (this.fields.buffer as ArrayBuffer).transfer(0);
  }

  private grow(): void {
    const grown = new Int32Array(this.fields.length * 4);
    grown.set(this.fields);
    this.fields = grown;
  }
}

/** Some of a batch's records, by their places in it: from `from` up to `to`. */
export interface BatchSpan {
  readonly batch: Batch;
  readonly from: number;
  readonly to: number;
}
