// A region file: two tables of 1,024 entries, and then chunks in sectors of 4 KiB.
import { UserError } from '#shared/errors.ts';
import type { ChunkPos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { inflate, tooLarge } from '../compression.ts';
import { MAX_CHUNK_BYTES } from '../limits.ts';
import { readNbt } from '../nbt/binary.ts';
import { decompressLz4Blocks } from './lz4-blocks.ts';

export const SECTOR_BYTES = 4096;
export const SLOTS = 1024;
export const HEADER_SECTORS = 2;
/** A length and a compression type. */
export const PREFIX_BYTES = 5;
export const ZLIB = 2;
/** Added to the compression type of a chunk that is in a file of its own. */
export const EXTERNAL = 128;

const DECOMPRESSORS: Readonly<Record<number, ((stored: Buffer) => Buffer) | undefined>> = {
  1: (stored) => inflate(stored, 'gzip', MAX_CHUNK_BYTES),
  [ZLIB]: (stored) => inflate(stored, 'zlib', MAX_CHUNK_BYTES),
  3: (stored) => Buffer.from(stored),
  4: (stored) => decompressLz4Blocks(stored, MAX_CHUNK_BYTES),
};

/** Wherever a world's files are kept. */
export interface Files {
  has(path: string): boolean;
  read(path: string, offset?: number, length?: number): Buffer;
}

export function slotOf(cx: number, cz: number): number {
  return ((cz & 31) << 5) | (cx & 31);
}

export function regionName(rx: number, rz: number): string {
  return `r.${rx}.${rz}.mca`;
}

export function externalName(cx: number, cz: number): string {
  return `c.${cx}.${cz}.mcc`;
}

export function parseRegionName(name: string): ChunkPos | undefined {
  const match = /^r\.(-?\d{1,6})\.(-?\d{1,6})\.mca$/i.exec(name);
  return match ? [Number(match[1]) | 0, Number(match[2]) | 0] : undefined;
}

export class RegionFile {
  readonly path: string;
  readonly rx: number;
  readonly rz: number;
  private readonly files: Files;
  private readonly locations = Buffer.alloc(SECTOR_BYTES);

  constructor(files: Files, path: string, [rx, rz]: ChunkPos) {
    this.files = files;
    this.path = path;
    this.rx = rx;
    this.rz = rz;
    files.read(path, 0, SECTOR_BYTES).copy(this.locations);
  }

  chunks(): ChunkPos[] {
    const found: ChunkPos[] = [];
    for (let slot = 0; slot < SLOTS; slot++) {
      if (this.locations.readUInt32BE(slot * 4))
        found.push([this.rx * 32 + (slot & 31), this.rz * 32 + (slot >> 5)]);
    }
    return found;
  }

  /** Where in the file a chunk starts, or undefined if it has none. */
  offsetOf(cx: number, cz: number): number | undefined {
    const location = this.locations.readUInt32BE(slotOf(cx, cz) * 4);
    return location === 0 ? undefined : (location >>> 8) * SECTOR_BYTES;
  }

  /** In seconds since 1970. */
  savedAt(cx: number, cz: number): number {
    const stamp = this.files.read(this.path, SECTOR_BYTES + slotOf(cx, cz) * 4, 4);
    return stamp.length === 4 ? stamp.readUInt32BE() : 0;
  }

  /** Goes by the chunk's own length and not by its sector count, which some servers let overflow. */
  read(cx: number, cz: number): Compound | undefined {
    const offset = this.offsetOf(cx, cz);
    if (offset === undefined) return undefined;
    if (offset < HEADER_SECTORS * SECTOR_BYTES)
      throw new UserError("its entry in the region's header is damaged");
    const prefix = this.files.read(this.path, offset, PREFIX_BYTES);
    if (prefix.length < PREFIX_BYTES) throw cutOff();

    const [length, type] = [prefix.readUInt32BE(0) - 1, prefix[4]];
    if (length < 0) throw new UserError('its data is blank');
    const decompress = DECOMPRESSORS[type & ~EXTERNAL];
    if (!decompress) throw new UserError(`its compression type, ${type}, is unknown`);
    const stored = type & EXTERNAL ? this.external(cx, cz) : this.inline(offset + PREFIX_BYTES, length);
    if (stored.length > MAX_CHUNK_BYTES) throw tooLarge(MAX_CHUNK_BYTES);
    return readNbt(decompress(stored)).root;
  }

  private inline(offset: number, length: number): Buffer {
    if (length > MAX_CHUNK_BYTES) throw new UserError(`it is damaged: it declares a length of ${length}`);
    // Some tools count the prefix in the length, so a file that ends a little early is left to the decompressor.
    const stored = this.files.read(this.path, offset, length);
    if (stored.length < length - PREFIX_BYTES) throw cutOff();
    return stored;
  }

  private external(cx: number, cz: number): Buffer {
    const path = this.path.replace(/[^/]*$/, externalName(cx, cz));
    if (!this.files.has(path)) throw new UserError(`its file, ${path}, is missing`);
    return this.files.read(path, 0, MAX_CHUNK_BYTES + 1);
  }
}

function cutOff(): UserError {
  return new UserError('the region file is cut off before its end');
}
