import { AIR, type StateId } from './blocks/states.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { bitsPerCell, packCells, unpackCells } from './cell-packing.ts';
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
  /** Until a cell is asked for, one of the other two forms may stand in for this. */
  private unpacked: Uint16Array | undefined;
  /** As its file had it. Many imported sections are only ever counted, or overwritten. */
  private imported: { readonly nibbles: Int32Array; readonly counts: Uint16Array } | undefined = undefined;
  /** What `packedFrom` made, until the section is written to. */
  private packed: Uint8Array | undefined = undefined;

  constructor(palette: StateId[] = [AIR], cells: Uint16Array = UNIFORM_CELLS) {
    this.palette = palette;
    this.unpacked = cells;
  }

  /** Undefined if a cell holds a number that the palette lacks. */
  static fromNibbles(palette: StateId[], nibbles: Int32Array): Section | undefined {
    const counts = tallyNibbles(nibbles, palette.length);
    if (counts.reduce((sum, count) => sum + count) < SECTION_VOLUME) return undefined;
    const section = new Section(palette);
    section.imported = { nibbles, counts };
    section.unpacked = undefined;
    return section;
  }

  /** For a section that may never be read: it keeps only its packed form, so the caller may use `cells` again. */
  static packedFrom(palette: StateId[], cells: Uint16Array): Section {
    const section = new Section(palette, cells);
    section.packed = section.pack();
    section.unpacked = undefined;
    return section;
  }

  static unpack(bytes: Uint8Array): Section {
    const reader = new ByteReader(bytes);
    const palette: StateId[] = [];
    for (let left = reader.uint(); left > 0; left--) palette.push(reader.uint() | 0);
    if (palette.length === 1) return new Section(palette);
    return new Section(palette, unpackCells(reader.bytes(), bitsPerCell(palette.length)));
  }

  get cells(): Uint16Array {
    return this.unpacked ?? this.expand();
  }

  get(index: number): StateId {
    return this.palette[this.cells[index]];
  }

  set(index: number, state: StateId): void {
    if (this.cells === UNIFORM_CELLS) this.unpacked = new Uint16Array(SECTION_VOLUME);
    this.packed = undefined;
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
    if (this.imported) return this.imported.counts;
    if (this.palette.length === 1) return Uint16Array.of(SECTION_VOLUME);
    const { cells } = this;
    const counts = new Uint16Array(this.palette.length);
    for (let i = 0; i < SECTION_VOLUME; i++) counts[cells[i]]++;
    return counts;
  }

  /** Drops unused and repeated palette entries. */
  compact(): this {
    if (this.palette.length === 1 || this.packed) return this;
    const used = this.imported?.counts ?? this.usedSlots();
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
    if (this.packed) return this.packed;
    const { palette } = this.compact();
    const writer = new ByteWriter(24 + 3 * palette.length);
    writer.uint(palette.length);
    for (const state of palette) writer.uint(state);
    if (palette.length === 1) return writer.finish();

    const bits = bitsPerCell(palette.length);
    const nibbles = bits === 4 ? this.imported?.nibbles : undefined;
    const cells = nibbles
      ? new Uint8Array(nibbles.buffer, nibbles.byteOffset, nibbles.byteLength)
      : packCells(this.cells, bits);
    // The cells join the rest only now, so that they are copied once.
    writer.uint(cells.length);
    const head = writer.finish();
    const whole = new Uint8Array(head.length + cells.length);
    whole.set(head);
    whole.set(cells, head.length);
    return whole;
  }

  private expand(): Uint16Array {
    const { imported, packed } = this;
    this.imported = undefined;
    this.unpacked = imported ? unpackNibbles(imported.nibbles) : Section.unpack(packed as Uint8Array).cells;
    return this.unpacked;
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
