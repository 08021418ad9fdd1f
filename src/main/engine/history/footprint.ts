import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { scramble } from '../world/random.ts';

const FILTER_BYTES = 256;
/** The filter is halved for as long as it has at least this many bits for each that is set. */
const BITS_PER_BLOCK = 16;

const NO_BLOCKS = new Uint8Array(0);
const ANY_BLOCK = Uint8Array.of(0xff);

/**
 * Roughly where some blocks are, in whichever dimension: a box around them, and a Bloom filter with one bit for each.
 * It may take a place for one of them wrongly, but never misses one.
 */
export class Footprint {
  private minX = Infinity;
  private minY = Infinity;
  private minZ = Infinity;
  private maxX = -Infinity;
  private maxY = -Infinity;
  private maxZ = -Infinity;
  /** Its length is a power of two. */
  private filter: Uint8Array = NO_BLOCKS;

  static read(reader: ByteReader): Footprint {
    const footprint = new Footprint();
    if (reader.uint() === 0) return footprint;
    footprint.filter = reader.bytes();
    footprint.enclose(reader.int(), reader.int(), reader.int());
    footprint.enclose(reader.int(), reader.int(), reader.int());
    return footprint;
  }

  write(writer: ByteWriter): void {
    writer.uint(Number(this.filter !== NO_BLOCKS));
    if (this.filter === NO_BLOCKS) return;
    writer.bytes(this.filter);
    for (const bound of [this.minX, this.minY, this.minZ, this.maxX, this.maxY, this.maxZ]) writer.int(bound);
  }

  addBlock(x: number, y: number, z: number): void {
    this.enclose(x, y, z);
    if (this.filter === NO_BLOCKS) this.filter = new Uint8Array(FILTER_BYTES);
    const bit = this.bitOf(x, y, z);
    this.filter[bit >> 3] |= 1 << (bit & 7);
  }

  addSection(sx: number, sy: number, sz: number): void {
    this.enclose(16 * sx, 16 * sy, 16 * sz);
    this.enclose(16 * sx + 15, 16 * sy + 15, 16 * sz + 15);
    this.filter = ANY_BLOCK;
  }

  /** Makes the filter no larger than its blocks need. */
  shrink(): this {
    const { filter } = this;
    let set = 0;
    for (let byte of filter) for (; byte > 0; byte &= byte - 1) set++;
    let { length } = filter;
    while (length > 1 && 8 * length >= BITS_PER_BLOCK * set) length /= 2;
    if (length === filter.length) return this;
    this.filter = new Uint8Array(length);
    for (let index = 0; index < filter.length; index++) this.filter[index & (length - 1)] |= filter[index];
    return this;
  }

  mayHold(x: number, y: number, z: number): boolean {
    if (x < this.minX || x > this.maxX || y < this.minY || y > this.maxY || z < this.minZ || z > this.maxZ)
      return false;
    const bit = this.bitOf(x, y, z);
    return (this.filter[bit >> 3] & (1 << (bit & 7))) !== 0;
  }

  /** Stored filters depend on this, so it never changes. */
  private bitOf(x: number, y: number, z: number): number {
    const place = Math.imul(x, 0x1e3779b1) + Math.imul(y, 0x05ebca6b) + Math.imul(z, 0x32b2ae35);
    return scramble(place) & (8 * this.filter.length - 1);
  }

  private enclose(x: number, y: number, z: number): void {
    if (x < this.minX) this.minX = x;
    if (y < this.minY) this.minY = y;
    if (z < this.minZ) this.minZ = z;
    if (x > this.maxX) this.maxX = x;
    if (y > this.maxY) this.maxY = y;
    if (z > this.maxZ) this.maxZ = z;
  }
}
