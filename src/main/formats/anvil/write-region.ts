import { deflateSync } from 'node:zlib';
import { UserError } from '#shared/errors.ts';
import { type Compound } from '#shared/nbt/tag.ts';
import { writeNbt } from '../nbt/binary.ts';
import { getDataVersion } from '../tags.ts';
import { VERSION } from '../versions.ts';
import { compacted } from './compact-region.ts';
import {
  EXTERNAL,
  externalName,
  HEADER_SECTORS,
  PREFIX_BYTES,
  SECTOR_BYTES,
  slotOf,
  SLOTS,
  ZLIB,
} from './region.ts';

const MAX_SECTORS = 255;

/** Replaces or removes some chunks of a region file. Every other chunk, sound or not, keeps its bytes. */
export class RegionPatch {
  /** By name, the files of chunks too large for the region. Undefined where a chunk now needs none. */
  private readonly externals = new Map<string, Uint8Array | undefined>();
  private readonly records = new Map<number, Buffer>();
  private readonly removed = new Set<number>();

  get size(): number {
    return this.records.size + this.removed.size;
  }

  set(cx: number, cz: number, chunk: Compound): void {
    const data = deflateSync(writeNbt(chunk));
    const fits = PREFIX_BYTES + data.length <= MAX_SECTORS * SECTOR_BYTES;
    if (!fits && chunk.has('Level') && (getDataVersion(chunk) ?? 0) < VERSION.externalChunks) {
      throw new UserError('it takes over 1 MiB, which the game cannot store before 1.15');
    }
    const record = Buffer.alloc(PREFIX_BYTES + (fits ? data.length : 0));
    record.writeUInt32BE(record.length - 4);
    record[4] = fits ? ZLIB : ZLIB | EXTERNAL;
    if (fits) data.copy(record, PREFIX_BYTES);
    this.records.set(slotOf(cx, cz), record);
    this.externals.set(externalName(cx, cz), fits ? undefined : data);
  }

  remove(cx: number, cz: number): void {
    this.removed.add(slotOf(cx, cz));
    this.externals.set(externalName(cx, cz), undefined);
  }

  /** By path: the region, and the chunks' own files beside it. Undefined for one that should no longer exist. */
  files(
    path: string,
    original: Buffer = Buffer.alloc(0),
    timestamp = 0,
  ): Map<string, Uint8Array | undefined> {
    const beside = [...this.externals].map(([name, bytes]) => [path.replace(/[^/]*$/, name), bytes] as const);
    const file = this.applyTo(original, timestamp);
    return new Map([[path, this.removed.size > 0 ? compacted(file) : file], ...beside]);
  }

  private applyTo(original: Buffer, timestamp: number): Buffer {
    const header = Buffer.alloc(HEADER_SECTORS * SECTOR_BYTES);
    original.copy(header);
    for (const slot of this.removed) {
      header.writeUInt32BE(0, slot * 4);
      header.writeUInt32BE(0, SECTOR_BYTES + slot * 4);
    }
    const kept = this.keptSpans(header, original);
    const pieces = kept.map(([start, end]) => ({
      start,
      bytes: original.subarray(start * SECTOR_BYTES, end * SECTOR_BYTES),
    }));

    const gaps = gapsBetween(kept);
    for (const [slot, bytes] of this.records) {
      const sectors = Math.ceil(bytes.length / SECTOR_BYTES);
      const gap = gaps.find(([start, end]) => end - start >= sectors) as Span;
      pieces.push({ start: gap[0], bytes });
      header.writeUInt32BE(gap[0] * 256 + sectors, slot * 4);
      header.writeUInt32BE(timestamp, SECTOR_BYTES + slot * 4);
      gap[0] += sectors;
    }

    const ends = pieces.map(({ start, bytes }) =>
      bytes.length > 0 ? start + Math.ceil(bytes.length / SECTOR_BYTES) : 0,
    );
    const file = Buffer.alloc(Math.max(HEADER_SECTORS, ...ends) * SECTOR_BYTES);
    for (const { start, bytes } of pieces) if (bytes.length > 0) bytes.copy(file, start * SECTOR_BYTES);
    header.copy(file);
    return file;
  }

  /** A damaged entry's claim is honoured even past the file's end, so that it never comes to point at another chunk. */
  private keptSpans(header: Buffer, original: Buffer): Span[] {
    const spans: Span[] = [];
    for (let slot = 0; slot < SLOTS; slot++) {
      const location = header.readUInt32BE(slot * 4);
      if (location === 0 || this.records.has(slot)) continue;
      const start = location >>> 8;
      const left = original.length - start * SECTOR_BYTES;
      const declared = left >= 4 ? original.readUInt32BE(start * SECTOR_BYTES) + 4 : 0;
      const needed = declared <= left ? Math.ceil(declared / SECTOR_BYTES) : 0;
      spans.push([start, start + Math.max(1, location & 255, needed)]);
    }
    return spans.sort((a, b) => a[0] - b[0]);
  }
}

/** Sectors, from the first up to but not including the last. */
type Span = [start: number, end: number];

function gapsBetween(spans: readonly Span[]): Span[] {
  const gaps: Span[] = [];
  let free = HEADER_SECTORS;
  for (const [start, end] of spans) {
    if (start > free) gaps.push([free, start]);
    free = Math.max(free, end);
  }
  return [...gaps, [free, Infinity]];
}
