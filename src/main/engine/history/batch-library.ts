import { UserError } from '#shared/errors.ts';
import { LruCache } from '#shared/lru-cache.ts';
import type { BatchInfo, BatchPacker, HistoryStore, PackingJob } from '../ports.ts';
import { Batch, type SpareMemory } from './batch.ts';
import { decodeBatch, encodeBatch } from './format/batch-codec.ts';
import { OutlineIndex } from './outline-index.ts';
import type { TablesByName } from './record-kind.ts';

/** A summary may have to read 64 plain batches, and should find them all in memory. */
const CACHED_BATCHES = 80;
/** How far the packer may fall behind the simulation. */
const MAX_PACKING = 16;
const MAX_SPARES = 2;

/** The batches of every branch. They form a tree, in which branches share their common past. */
export class BatchLibrary {
  /** The size of what folding could free. Batches that are being packed count at about their size before that. */
  bytes = 0;
  /** Batches are numbered as they are made. */
  lastId = 0;
  readonly outlines: OutlineIndex;
  private readonly store: HistoryStore;
  private readonly packer: BatchPacker;
  /** Oldest first. */
  private readonly packing: { readonly info: BatchInfo; readonly batch: Batch; readonly job: PackingJob }[] =
    [];
  /** The memory of batches that nothing needs any more. Left to the collector, hundreds would lie about. */
  private readonly spares: SpareMemory[] = [];
  /** Those that `writeLater` has stored. They are no recording's open batch, so `release` may recycle them. */
  private readonly sealed = new WeakSet<Batch>();
  private readonly tables: TablesByName;
  private readonly infos = new Map<number, BatchInfo>();
  /** By the batch that they end with, widest first. */
  private readonly summaries = new Map<number | null, BatchInfo[]>();
  private readonly cache = new LruCache<number, Batch>(CACHED_BATCHES);
  /** The last two batches skimmed, since a scan may look back over the edge of one. */
  private skimmed: { readonly info: BatchInfo; readonly batch: Batch }[] = [];

  constructor(store: HistoryStore, packer: BatchPacker, tables: TablesByName) {
    this.store = store;
    this.outlines = new OutlineIndex(store);
    this.packer = packer;
    this.tables = tables;
    for (const info of store.readBatchInfos()) {
      this.index(info);
      this.count(info, info.bytes);
    }
  }

  create(fields: Omit<BatchInfo, 'id' | 'bytes'>): BatchInfo {
    const info = { ...fields, id: this.lastId + 1, bytes: 0 };
    this.index(info);
    return info;
  }

  /** An empty batch that is expected to fill. */
  begin(start: number, capacity: number): Batch {
    return new Batch(start, capacity, this.spares.pop());
  }

  /** From the start of history to `tip`. */
  chainTo(tip: number | null): BatchInfo[] {
    const chain: BatchInfo[] = [];
    for (let id = tip; id !== null;) {
      const info = this.infos.get(id);
      if (!info || chain.length > this.infos.size)
        throw new UserError(`The history is damaged: batch ${id} is missing`);
      chain.push(info);
      id = info.parent;
    }
    return chain.reverse();
  }

  summariesEndingWith(info: BatchInfo): readonly BatchInfo[] {
    return this.summaries.get(info.id) ?? [];
  }

  read(info: BatchInfo): Batch {
    const batch = this.skim(info);
    this.cache.set(info.id, batch);
    return batch;
  }

  /** Reads without caching, so that a long scan does not evict the batches that are in use. */
  skim(info: BatchInfo): Batch {
    const known = this.cache.peek(info.id) ?? this.skimmed.find((each) => each.info === info)?.batch;
    if (known) return known;
    const batch = this.decode(info);
    this.skimmed = [{ info, batch }, ...this.skimmed.slice(0, 1)];
    return batch;
  }

  /** Takes a batch out of the cache, once a summary stands in for it. */
  release(info: BatchInfo): void {
    const batch = this.cache.peek(info.id);
    this.cache.delete(info.id);
    if (batch && this.sealed.has(batch)) this.recycle(info, batch);
  }

  write(info: BatchInfo, batch: Batch): void {
    this.put(info, this.packer.pack(encodeBatch(batch)));
    this.cache.set(info.id, batch);
  }

  /** For a batch that can no longer change. It reaches the store by the next `finishWrites`. */
  writeLater(info: BatchInfo, batch: Batch): void {
    const encoded = encodeBatch(batch);
    this.packing.push({ info, batch, job: this.packer.start(encoded) });
    this.resize(info, encoded.head.length + encoded.fields.length);
    this.cache.set(info.id, batch);
    this.finishWrites(MAX_PACKING);
  }

  /** Stores the batches that are being packed, but for the latest `keep`. */
  finishWrites(keep = 0): void {
    for (const { info, batch, job } of this.packing.splice(0, this.packing.length - keep)) {
      this.put(info, job.finish());
      if (this.cache.peek(info.id) === batch) this.sealed.add(batch);
      else this.recycle(info, batch);
    }
  }

  /** Puts `fold` in the place of `last` and all before it, for every branch that goes on from its end. */
  graft(fold: BatchInfo, last: BatchInfo): void {
    this.finishWrites();
    for (const info of this.infos.values()) {
      if (info.kind !== 'records' || info.parent !== last.id || info.start !== fold.end) continue;
      info.parent = fold.id;
      this.store.writeBatchInfo(info);
    }
  }

  /** Deletes the batches that none of these tips leads back through. */
  keepOnly(tips: readonly (number | null)[]): void {
    this.finishWrites();
    const live = new Set<number | null>([null]);
    for (let id of tips) {
      for (; !live.has(id); id = this.infos.get(id ?? 0)?.parent ?? null) live.add(id);
    }
    for (const info of this.infos.values())
      if (!live.has(info.kind === 'summary' ? info.parent : info.id)) this.delete(info);
  }

  /** Deletes the batches that were made after this one, as if they never had been. */
  deleteAfter(id: number): void {
    if (this.lastId > id) this.finishWrites();
    for (; this.lastId > id; this.lastId--) {
      const info = this.infos.get(this.lastId);
      if (info) this.delete(info);
    }
  }

  private recycle(info: BatchInfo, batch: Batch): void {
    if (batch.isLent) return;
    if (info.kind === 'records' && this.spares.length < MAX_SPARES) this.spares.push(batch.giveUp());
    else batch.free();
  }

  private delete(info: BatchInfo): void {
    this.store.deleteBatch(info.id);
    this.count(info, -info.bytes);
    this.infos.delete(info.id);
    this.summaries.delete(info.id);
    this.outlines.delete(info.id);
    this.cache.delete(info.id);
  }

  private put(info: BatchInfo, packed: Uint8Array): void {
    this.resize(info, packed.length);
    this.store.writeBatch(info, packed);
  }

  private resize(info: BatchInfo, bytes: number): void {
    this.count(info, bytes - info.bytes);
    info.bytes = bytes;
  }

  private decode({ id, start }: BatchInfo): Batch {
    if (this.packing.some(({ info }) => info.id === id)) this.finishWrites();
    return decodeBatch(this.store.readBatch(id), start, this.tables);
  }

  private index(info: BatchInfo): void {
    this.infos.set(info.id, info);
    this.lastId = Math.max(this.lastId, info.id);
    if (info.kind !== 'summary') return;
    const summaries = [...(this.summaries.get(info.parent) ?? []), info];
    this.summaries.set(
      info.parent,
      summaries.sort((a, b) => a.start - b.start),
    );
  }

  private count(info: BatchInfo, bytes: number): void {
    if (info.kind !== 'fold') this.bytes += bytes;
  }
}
