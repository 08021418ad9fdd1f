import type { ByteWriter } from '#shared/bytes.ts';
import type { RecordNumber } from '../history/records.ts';
import type { Located } from './place-index.ts';

/** A row that waits for a step of its own. */
export interface Queued extends Located {
  /** The record that made it: its key, its place in the queue, and the cause of its step. */
  readonly order: RecordNumber;
}

export function byOrder(a: Queued, b: Queued): number {
  return a.order - b.order;
}

export function writeLocation(writer: ByteWriter, { dimension, x, y, z }: Located): void {
  writer.uint(dimension);
  writer.int(x);
  writer.int(y);
  writer.int(z);
}
