// The entry point of the thread that packs history.
import { workerData } from 'node:worker_threads';
import { packBatch, type PackerLink, type PackRequest, type PackResult } from './batch-packing.ts';

const { port, ready, lastWanted } = workerData as PackerLink;

port.on('message', ({ id, batch }: PackRequest) => {
  if (id <= Atomics.load(lastWanted, 0)) return;
  // A copy, since the compressor's result is a view of a larger buffer, all of which would be sent.
  const data = new Uint8Array(packBatch(batch));
  port.postMessage({ id, data } satisfies PackResult, [data.buffer]);
});
Atomics.store(ready, 0, 1);
