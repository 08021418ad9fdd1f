import type { RecordCursor } from '../../../engine/history/cursor.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { Heading, RecordNumber } from '../../../engine/history/records.ts';
import type { BatchInfo } from '../../../engine/ports.ts';

/** The records of a range that lie in one batch. Making a segment does not read them. */
export interface Segment {
  readonly recording: Recording;
  readonly info: BatchInfo;
  readonly from: RecordNumber;
  readonly to: RecordNumber;
  /** It is all of a batch that can no longer change, so what is learnt from it may be kept. */
  readonly sealed: boolean;
}

/** Oldest first, without what has been folded away. */
export function segmentsOf(recording: Recording, from = 0, to = recording.length): Segment[] {
  const { chain, length } = recording;
  const segments: Segment[] = [];
  chain.forEach((info, index) => {
    const next = chain.at(index + 1)?.start;
    const start = Math.max(from, info.start);
    const end = Math.min(to, next ?? length);
    if (info.kind !== 'records' || start >= end) return;
    segments.push({ recording, info, from: start, to: end, sealed: start === info.start && end === next });
  });
  return segments;
}

/** The start and end, as `slice` takes them, of the segments that may hold these ticks. */
export function spanOfTicks(segments: readonly Segment[], from: number, to: number): [number, number] {
  const first = segments.findLastIndex(({ info }) => info.tick < from);
  return [Math.max(0, first), segments.findLastIndex(({ info }) => info.tick <= to) + 1];
}

export function recordsOf({ recording, from, to }: Segment, heading?: Heading): RecordCursor {
  return recording.skim(from, to, heading);
}

/** A reload makes a new `BatchInfo` for each batch. This maps it to the first, which the caches are keyed by. */
const originals = new WeakMap<BatchInfo, BatchInfo>();

/** Keeps the cached facts of the batches that a recording still has after a reload. */
export function carryOver(from: Recording, to: Recording): void {
  to.chain.forEach((info, index) => {
    const old = from.chain.at(index);
    if (old?.id === info.id) originals.set(info, originals.get(old) ?? old);
  });
}

/** Remembers one fact about each batch, so that a question asked again reads only what is new. */
export class PerBatch<Fact> {
  private readonly learn: (segment: Segment) => Fact;
  private readonly known = new WeakMap<BatchInfo, { readonly to: RecordNumber; readonly fact: Fact }>();

  constructor(learn: (segment: Segment) => Fact) {
    this.learn = learn;
  }

  knows({ sealed, info, to }: Segment): boolean {
    return sealed && this.known.get(originals.get(info) ?? info)?.to === to;
  }

  of(segment: Segment): Fact {
    if (!segment.sealed) return this.learn(segment);
    const info = originals.get(segment.info) ?? segment.info;
    let known = this.known.get(info);
    // Branches share a batch, but may leave it at different records.
    if (known?.to !== segment.to)
      this.known.set(info, (known = { to: segment.to, fact: this.learn(segment) }));
    return known.fact;
  }
}
