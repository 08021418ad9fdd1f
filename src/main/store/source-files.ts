import { createHash } from 'node:crypto';
import { LruCache } from '#shared/lru-cache.ts';
import type { Sql } from './sql.ts';

/** Files are stored in parts of this size, so that a chunk is read and verified without the rest of its region. */
export const PART_BYTES = 128 * 1024;
const CACHED_PARTS = 48;

/** The imported files, byte for byte. They are written once, when the project is made. */
export class SourceFiles {
  private readonly sql: Sql;
  private readonly cache = new LruCache<string, Buffer>(CACHED_PARTS);
  private readonly written = createHash('sha256');
  private partCounts: Map<string, number> | undefined;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  /** With `/` between folders. They come from a file that anyone may have made, so they are not safe to write to. */
  paths(): string[] {
    return [...this.counts().keys()];
  }

  has(path: string): boolean {
    return this.counts().has(path);
  }

  partCount(path: string): number {
    return this.counts().get(path) ?? 0;
  }

  size(path: string): number {
    const last = this.partCount(path) - 1;
    return last < 0 ? 0 : last * PART_BYTES + this.cached(path, last).length;
  }

  /** Shorter than asked for where the file ends. Only read it: it may be a view of the cache. */
  read(path: string, offset = 0, length = Infinity): Buffer {
    const first = Math.floor(offset / PART_BYTES);
    const end = Math.min(Math.ceil((offset + length) / PART_BYTES), this.partCount(path));
    const pieces: Buffer[] = [];
    for (let part = first; part < end; part++) {
      const start = offset - part * PART_BYTES;
      pieces.push(this.cached(path, part).subarray(Math.max(0, start), Math.min(PART_BYTES, start + length)));
    }
    return pieces.length === 1 ? pieces[0] : Buffer.concat(pieces);
  }

  *parts(path: string): Generator<Buffer> {
    for (let part = 0; part < this.partCount(path); part++) yield this.readPart(path, part);
  }

  /** Every part but a file's last is `PART_BYTES` long. An empty file has one empty part. */
  writePart(path: string, part: number, data: Uint8Array): void {
    const checksum = this.sql.put('source_files', path, part, data);
    this.partCounts?.set(path, part + 1);
    this.written.update(`${checksum} ${data.length} `);
  }

  write(path: string, data: Uint8Array): void {
    for (let part = 0; part === 0 || part * PART_BYTES < data.length; part++) {
      this.writePart(path, part, data.subarray(part * PART_BYTES, (part + 1) * PART_BYTES));
    }
  }

  /** Stands for all that has been written through this object. */
  digest(): string {
    return this.written.copy().digest('hex').slice(0, 32);
  }

  private counts(): Map<string, number> {
    return (this.partCounts ??= new Map(
      this.sql
        .all<{ path: string; last: number }>('SELECT path, max(part) AS last FROM source_files GROUP BY path')
        .map(({ path, last }) => [path, last + 1]),
    ));
  }

  /** Opening a project proves that no part has gone missing, but for those that recovery gave up. They read as zeros. */
  private readPart(path: string, part: number): Buffer {
    const rows = this.sql.rows<{ data: Buffer }>('source_files', 'WHERE path = ? AND part = ?', path, part);
    return rows.at(0)?.data ?? Buffer.alloc(PART_BYTES);
  }

  private cached(path: string, part: number): Buffer {
    return this.cache.getOrCreate(`${part} ${path}`, () => this.readPart(path, part));
  }
}
