import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { BatchPacker, EncodedBatch, PackingJob } from '../engine/ports.ts';
import { packBatch, type PackerLink, type PackRequest, type PackResult } from './batch-packing.ts';

/** The thread starts only after this many full batches, so that short commands never pay for it. */
const BATCHES_BEFORE_THREAD = 64;

/**
 * Packs full batches on a thread of their own. Nothing waits for that thread: a batch that it has not finished when it
 * is wanted is packed by the caller, to the same bytes. So a thread that is slow or has failed costs only speed.
 */
export class ThreadedPacker implements BatchPacker {
  readonly pack = packBatch;
  /** How many batches the thread has finished in time. */
  packedByThread = 0;
  private readonly entry: string;
  private link: PackerLink | undefined;
  private lastId = 0;
  private readonly results = new Map<number, Uint8Array>();

  /** `entry` is the path of `batch-worker.ts`, or of what the build made of it. */
  constructor(entry: string) {
    this.entry = entry;
  }

  start(batch: EncodedBatch): PackingJob {
    const id = ++this.lastId;
    if (id === BATCHES_BEFORE_THREAD) this.link = startThread(this.entry);
    const { link } = this;
    if (link && Atomics.load(link.ready, 0) === 1) {
      // A copy, since the fields may be a view of a buffer four times their size, all of which would be sent.
      const fields = batch.fields.slice();
      link.port.postMessage({ id, batch: { ...batch, fields } } satisfies PackRequest, [fields.buffer]);
    }
    return { finish: () => (link && this.take(link, id)) ?? packBatch(batch) };
  }

  /** Jobs are finished in order, so earlier results are of jobs that were abandoned, and are dropped. */
  private take({ port, lastWanted }: PackerLink, id: number): Uint8Array | undefined {
    Atomics.store(lastWanted, 0, id);
    for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
      const result = next.message as PackResult;
      this.results.set(result.id, result.data);
    }
    const data = this.results.get(id);
    for (const done of this.results.keys()) if (done <= id) this.results.delete(done);
    if (data) this.packedByThread++;
    return data;
  }
}

function startThread(entry: string): PackerLink {
  const { port1, port2 } = new MessageChannel();
  const [ready, lastWanted] = [0, 1].map(() => new Int32Array(new SharedArrayBuffer(4)));
  const workerData: PackerLink = { port: port2, ready, lastWanted };
  const worker = new Worker(entry, {
    workerData,
    transferList: [port2],
    resourceLimits: { maxYoungGenerationSizeMb: 2 },
  });
  worker.on('error', (error) => {
    Atomics.store(ready, 0, 0);
    process.emitWarning(`History is compressed without a thread of its own: ${error.message}`);
  });
  // It ends with the thread that started it.
  worker.unref();
  return { port: port1, ready, lastWanted };
}
