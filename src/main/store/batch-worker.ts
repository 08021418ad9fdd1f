// The entry point of the thread that packs history.
import { workerData } from 'node:worker_threads';
import { finishEncoding } from '../engine/history/format/fields.ts';
import { compress, type PackerLink, type PackRequest, type PackResult } from './batch-packing.ts';

const { port, ready, lastWanted } = workerData as PackerLink;

// Each chunk that the compressor holds on to would otherwise keep a whole pool alive.
Buffer.poolSize = 0;

/** Frees a buffer now. This thread collects so seldom that hundreds would otherwise pile up. */
function free({ buffer }: ArrayBufferView): void {
  (buffer as ArrayBuffer).transfer(0);
}

port.on('message', ({ id, batch }: PackRequest) => {
  if (id > Atomics.load(lastWanted, 0)) {
    const encoded = finishEncoding(batch);
    // A copy, since the compressor's result is a view of a larger buffer, all of which would be sent.
    const data = new Uint8Array(compress(encoded));
    port.postMessage({ id, data } satisfies PackResult, [data.buffer]);
    free(encoded);
  }
  free(batch.fields);
});
Atomics.store(ready, 0, 1);
