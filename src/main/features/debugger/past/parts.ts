import type { RecordCursor } from '../../../engine/history/cursor.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { Heading, RecordNumber } from '../../../engine/history/records.ts';
import type { BatchInfo } from '../../../engine/ports.ts';

/** The records of a range that lie in one batch. Knowing of a part reads none of them. */
export interface Part {
  readonly recording: Recording;
  readonly info: BatchInfo;
  readonly from: RecordNumber;
  readonly to: RecordNumber;
  /** It is all of a batch that can no longer change, so what is learnt from it may be kept. */
  readonly sealed: boolean;
}

/** Oldest first, without what has been folded away. */
export function partsOf(recording: Recording, from = 0, to = recording.length): Part[] {
  const { chain, length } = recording;
  const parts: Part[] = [];
  chain.forEach((info, index) => {
    const next = chain.at(index + 1)?.start;
    const start = Math.max(from, info.start);
    const end = Math.min(to, next ?? length);
    if (info.kind !== 'records' || start >= end) return;
    parts.push({ recording, info, from: start, to: end, sealed: start === info.start && end === next });
  });
  return parts;
}

export function recordsOf({ recording, from, to }: Part, heading?: Heading): RecordCursor {
  return recording.skim(from, to, heading);
}

/** A reload reads the list of batches afresh. This leads from each new entry to the first for the same batch. */
const originals = new WeakMap<BatchInfo, BatchInfo>();

/** Keeps what is known of the batches that two readings of one recording share. */
export function carryOver(from: Recording, to: Recording): void {
  to.chain.forEach((info, index) => {
    const old = from.chain.at(index);
    if (old?.id === info.id) originals.set(info, originals.get(old) ?? old);
  });
}

/** Remembers one fact about each batch, so that a question asked again reads only what is new. */
export class PerBatch<Fact> {
  private readonly learn: (part: Part) => Fact;
  private readonly known = new WeakMap<BatchInfo, { readonly to: RecordNumber; readonly fact: Fact }>();

  constructor(learn: (part: Part) => Fact) {
    this.learn = learn;
  }

  of(part: Part): Fact {
    if (!part.sealed) return this.learn(part);
    const info = originals.get(part.info) ?? part.info;
    let known = this.known.get(info);
    // Branches share a batch, but may leave it at different records.
    if (known?.to !== part.to) this.known.set(info, (known = { to: part.to, fact: this.learn(part) }));
    return known.fact;
  }
}

/** Keeps the answers to the last few questions. */
export class Recent<Answer> {
  private readonly capacity: number;
  private readonly answers = new Map<string, Answer>();

  constructor(capacity: number) {
    this.capacity = capacity;
  }

  get(question: string, answer: () => Answer): Answer {
    const found = this.answers.get(question) ?? answer();
    this.answers.delete(question);
    this.answers.set(question, found);
    const [oldest] = this.answers.keys();
    if (this.answers.size > this.capacity) this.answers.delete(oldest);
    return found;
  }
}
