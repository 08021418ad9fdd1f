import { AIR, type StateId } from './blocks/states.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import type { Pos } from './geometry.ts';
import { tallyNibbles, unpackNibbles } from './nibbles.ts';

export const SECTION_VOLUME = 4096;

/** Shared by every section of one state, until it is first written to. */
const UNIFORM_CELLS = new Uint16Array(SECTION_VOLUME);

/** The cell that holds a block: x runs fastest, then z, then y, as in the game's files. */
export function cellIndex(x: number, y: number, z: number): number {
  return ((y & 15) << 8) | ((z & 15) << 4) | (x & 15);
}

/** The block in a cell of the section at these section coordinates. */
export function cellPos(sx: number, sy: number, sz: number, cell: number): Pos {
  return [sx * 16 + (cell & 15), sy * 16 + (cell >> 8), sz * 16 + ((cell >> 4) & 15)];
}

/** 16³ blocks. The palette may hold states that no cell uses. */
export class Section {
  palette: StateId[];
  private unpacked: Uint16Array;
  /** An imported section stays as its file had it until a cell is asked for. Many are only ever counted. */
  private packed: { readonly nibbles: Int32Array; readonly counts: Uint16Array } | undefined = undefined;

  constructor(palette: StateId[] = [AIR], cells: Uint16Array = UNIFORM_CELLS) {
    this.palette = palette;
    this.unpacked = cells;
  }

  /** Undefined if a cell holds a number that the palette lacks. */
  static fromNibbles(palette: StateId[], nibbles: Int32Array): Section | undefined {
    const counts = tallyNibbles(nibbles, palette.length);
    if (counts.reduce((sum, count) => sum + count) < SECTION_VOLUME) return undefined;
    const section = new Section(palette);
    section.packed = { nibbles, counts };
    return section;
  }

  static unpack(bytes: Uint8Array): Section {
    const reader = new ByteReader(bytes);
    const palette: StateId[] = [];
    for (let left = reader.uint(); left > 0; left--) palette.push(reader.uint() | 0);
    if (palette.length === 1) return new Section(palette);

    const packed = reader.bytes();
    const cells = new Uint16Array(SECTION_VOLUME);
    const bits = bitsPerCell(palette.length);
    if (bits === 16) {
      for (let i = 0; i < SECTION_VOLUME; i++) cells[i] = packed[2 * i] | (packed[2 * i + 1] << 8);
    } else {
      const mask = (1 << bits) - 1;
      for (let i = 0, bit = 0; i < SECTION_VOLUME; i++, bit += bits) {
        cells[i] = (packed[bit >> 3] >> (bit & 7)) & mask;
      }
    }
    return new Section(palette, cells);
  }

  get cells(): Uint16Array {
    if (this.packed !== undefined) {
      this.unpacked = unpackNibbles(this.packed.nibbles);
      this.packed = undefined;
    }
    return this.unpacked;
  }

  get(index: number): StateId {
    return this.palette[this.cells[index]];
  }

  set(index: number, state: StateId): void {
    if (this.cells === UNIFORM_CELLS) this.unpacked = new Uint16Array(SECTION_VOLUME);
    let slot = this.palette.indexOf(state);
    if (slot < 0) {
      if (this.palette.length >= 2 * SECTION_VOLUME) this.compact();
      slot = this.palette.push(state) - 1;
    }
    this.cells[index] = slot;
  }

  /** A copy whose `cells` may be written to directly. */
  clone(): Section {
    return new Section([...this.palette], this.cells.slice());
  }

  equals(other: Section): boolean {
    for (let i = 0; i < SECTION_VOLUME; i++) if (this.get(i) !== other.get(i)) return false;
    return true;
  }

  /** How many cells use each palette slot. */
  tally(): Uint16Array {
    if (this.packed) return this.packed.counts;
    if (this.palette.length === 1) return Uint16Array.of(SECTION_VOLUME);
    const { cells } = this;
    const counts = new Uint16Array(this.palette.length);
    for (let i = 0; i < SECTION_VOLUME; i++) counts[cells[i]]++;
    return counts;
  }

  /** Drops unused and repeated palette entries. */
  compact(): this {
    if (this.palette.length === 1) return this;
    const used = this.usedSlots();
    const slots = new Map<StateId, number>();
    const moved = new Uint16Array(used.length);
    this.palette.forEach((state, slot) => {
      if (!used[slot]) return;
      if (!slots.has(state)) slots.set(state, slots.size);
      moved[slot] = slots.get(state) ?? 0;
    });
    if (slots.size === this.palette.length) return this;
    const { cells } = this;
    for (let i = 0; i < SECTION_VOLUME; i++) cells[i] = moved[cells[i]];
    this.palette = [...slots.keys()];
    return this;
  }

  /** The form in which a section is stored and sent. */
  pack(): Uint8Array {
    const { palette, cells } = this.compact();
    const writer = new ByteWriter(24 + 3 * palette.length);
    writer.uint(palette.length);
    for (const state of palette) writer.uint(state);
    if (palette.length === 1) return writer.finish();

    // The cells join the rest only now, so that they are copied once.
    const packed = packCells(cells, bitsPerCell(palette.length));
    writer.uint(packed.length);
    const head = writer.finish();
    const whole = new Uint8Array(head.length + packed.length);
    whole.set(head);
    whole.set(packed, head.length);
    return whole;
  }

  /** Quicker than `tally`, since it stops once it has met them all. */
  private usedSlots(): Uint8Array {
    const { cells } = this;
    const used = new Uint8Array(this.palette.length);
    for (let i = 0, unmet = used.length; i < SECTION_VOLUME && unmet > 0; i++) {
      if (used[cells[i]]) continue;
      used[cells[i]] = 1;
      unmet--;
    }
    return used;
  }
}

const packing = new DataView(new ArrayBuffer(2 * SECTION_VOLUME));
const packingBytes = new Uint8Array(packing.buffer);

/** Lowest bits first. The result holds only until the next call. */
function packCells(cells: Uint16Array, bits: number): Uint8Array {
  if (bits === 16) cells.forEach((slot, i) => packing.setUint16(2 * i, slot, true));
  else if (bits === 8) packingBytes.set(cells);
  else {
    // Eight cells fill as many bytes as each has bits. The next word overwrites the rest of this one.
    for (let i = 0, at = 0; i < SECTION_VOLUME; i += 8, at += bits) {
      const low = cells[i] | ((cells[i + 1] | ((cells[i + 2] | (cells[i + 3] << bits)) << bits)) << bits);
      const high =
        cells[i + 4] | ((cells[i + 5] | ((cells[i + 6] | (cells[i + 7] << bits)) << bits)) << bits);
      packing.setInt32(at, low | (high << (4 * bits)), true);
    }
  }
  return packingBytes.subarray(0, (SECTION_VOLUME * bits) / 8);
}

/** A power of two, so that no cell straddles a byte. */
function bitsPerCell(paletteSize: number): number {
  let bits = 1;
  while (paletteSize > 1 << bits) bits *= 2;
  return bits;
}
