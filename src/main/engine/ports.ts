// What the engine needs from storage. Writes become durable when the store's owner commits them.
import type { ChunkFacts } from '#shared/api/chunks.ts';
import type { ChunkData } from '#shared/chunk.ts';
import type { ChunkPos } from '#shared/geometry.ts';

/** The imported world, which never changes. Dimensions go by their place in the project's list. */
export interface ChunkSource {
  /** The caller takes the returned sections as its own, and may write to them. */
  read(dimension: number, cx: number, cz: number): ChunkData | undefined;
  list(dimension: number): Iterable<ChunkPos>;
  facts?(dimension: number, cx: number, cz: number): ChunkFacts | undefined;
  /** Whether the game would generate land where the world has no chunk. */
  generatesLand?(dimension: number): boolean;
}

export type RowKey = number | string;

/** How the world at the playhead differs from its source. */
export interface StateStore {
  readSections(dimension: number, cx: number, cz: number): Iterable<[sy: number, packed: Uint8Array]>;
  writeSection(dimension: number, sx: number, sy: number, sz: number, packed: Uint8Array): void;
  chunksWithSections(dimension: number): Iterable<ChunkPos>;

  /** In the order in which they were appended. */
  readRowPages(table: string): Iterable<Uint8Array>;
  appendRowPage(table: string, page: Uint8Array): void;
  deleteRowPages(table: string): void;

  /** The texts of the block states, in the order of their ids. */
  readStates(): string[];
  writeState(id: number, text: string): void;
}

export interface BatchInfo {
  readonly id: number;
  /** The batch before this one; for a summary, the last batch that it sums up. */
  parent: number | null;
  /** A `summary` is the net effect of recorded batches. A `fold` is too, but they are gone. */
  readonly kind: 'records' | 'summary' | 'fold';
  /** How many batches came before it since the project began. */
  readonly depth: number;
  /** It covers the records from `start` up to, but not including, `end`. */
  readonly start: number;
  end: number;
  /** The tick of its first record; for a fold, of the first record after it. */
  readonly tick: number;
  /** Its size in the store. */
  bytes: number;
}

/** One run of an input, on one or more branches. */
export interface InputRun {
  readonly id: number;
  /** The run before it. */
  readonly previous: number | null;
  /** Names the intent, which keeps this number wherever it is carried. */
  readonly serial: number;
  readonly tick: number;
  /** Its records, from `start` up to `end`. */
  readonly start: number;
  readonly end: number;
  /** Why it no longer applied when it was carried onto this future. */
  readonly problem: string | null;
}

/** How a record's value is stored. Small numbers take one byte. `delta` counts from the kind's previous record. */
export type ValueCoding = 'unsigned' | 'signed' | 'delta';

/** Which of a record's integers are stored, and how. */
export interface KindLayout {
  readonly id: number;
  readonly placed: boolean;
  readonly values: readonly ValueCoding[];
}

/** A batch as plain data that can be sent to another thread. Its integers have yet to be encoded. */
export interface EncodedBatch {
  readonly head: Uint8Array;
  readonly fields: Int32Array;
  readonly kinds: readonly KindLayout[];
}

export interface PackingJob {
  finish(): Uint8Array;
}

/** Finishes encoding a batch, and compresses it. */
export interface BatchPacker {
  pack(batch: EncodedBatch): Uint8Array;
  /** The same, in the background. Finish jobs in the order in which they were started. */
  start(batch: EncodedBatch): PackingJob;
}

export interface HistoryStore {
  /** Whether anything is waiting to be committed. */
  readonly hasWrites: boolean;

  readBatchInfos(): BatchInfo[];
  /** Decompressed. */
  readBatch(id: number): Uint8Array;
  writeBatch(info: BatchInfo, packed: Uint8Array): void;
  writeBatchInfo(info: BatchInfo): void;
  deleteBatch(id: number): void;
  /** A page that is empty is not there. */
  readOutlinePage(page: number): Uint8Array;
  writeOutlinePage(page: number, data: Uint8Array): void;

  readInputRuns(): InputRun[];
  writeInputRun(run: InputRun): void;
  deleteInputRun(id: number): void;
  readIntent(serial: number): unknown;
  writeIntent(serial: number, intent: unknown): void;

  /** Small JSON documents. */
  readValue<Value>(key: string): Value | undefined;
  writeValue(key: string, value: unknown): void;
}
