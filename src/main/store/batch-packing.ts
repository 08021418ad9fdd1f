// What both sides of the packing thread share.
import type { MessagePort } from 'node:worker_threads';
import { brotliCompressSync, constants } from 'node:zlib';
import { finishEncoding } from '../engine/history/format/fields.ts';
import type { EncodedBatch } from '../engine/ports.ts';

/** As tight as the fastest deflate, in little over half the time. That counts when a busy circuit is recorded. */
const FASTEST = { params: { [constants.BROTLI_PARAM_QUALITY]: 1, [constants.BROTLI_PARAM_LGWIN]: 18 } };
const MIN_CHUNK_BYTES = 1024;

export interface PackerLink {
  readonly port: MessagePort;
  /** Becomes 1 once the thread listens. */
  readonly ready: Int32Array;
  /** The id of the last job whose result was asked for. It is too late for that one, and for all before it. */
  readonly lastWanted: Int32Array;
}

export interface PackRequest {
  readonly id: number;
  readonly batch: EncodedBatch;
}

export interface PackResult {
  readonly id: number;
  readonly data: Uint8Array;
}

export function packBatch(batch: EncodedBatch): Uint8Array {
  return compress(finishEncoding(batch));
}

export function compress(encoded: Uint8Array): Uint8Array {
  // The compressor holds on to its last chunk until a full collection.
  const chunkSize = Math.max(MIN_CHUNK_BYTES, encoded.length >> 4);
  return brotliCompressSync(encoded, { ...FASTEST, chunkSize });
}
