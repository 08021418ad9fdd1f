// A section's cells as they are stored and sent: each takes as few bits as its palette needs.

const CELLS = 16 ** 3;

const packing = new DataView(new ArrayBuffer(2 * CELLS));
const packingBytes = new Uint8Array(packing.buffer);

/** Lowest bits first. The result holds only until the next call. */
export function packCells(cells: Uint16Array, bits: number): Uint8Array {
  if (bits === 16) cells.forEach((slot, i) => packing.setUint16(2 * i, slot, true));
  else if (bits === 8) packingBytes.set(cells);
  else {
    // Eight cells fill as many bytes as each has bits. The next word overwrites the rest of this one.
    for (let i = 0, at = 0; i < CELLS; i += 8, at += bits) {
      const low = cells[i] | ((cells[i + 1] | ((cells[i + 2] | (cells[i + 3] << bits)) << bits)) << bits);
      const high =
        cells[i + 4] | ((cells[i + 5] | ((cells[i + 6] | (cells[i + 7] << bits)) << bits)) << bits);
      packing.setInt32(at, low | (high << (4 * bits)), true);
    }
  }
  return packingBytes.subarray(0, (CELLS * bits) / 8);
}

export function unpackCells(packed: Uint8Array, bits: number): Uint16Array {
  const cells = new Uint16Array(CELLS);
  if (bits === 16) {
    for (let i = 0; i < CELLS; i++) cells[i] = packed[2 * i] | (packed[2 * i + 1] << 8);
  } else {
    const mask = (1 << bits) - 1;
    for (let i = 0, bit = 0; i < CELLS; i++, bit += bits) cells[i] = (packed[bit >> 3] >> (bit & 7)) & mask;
  }
  return cells;
}

/** A power of two, so that no cell straddles a byte. */
export function bitsPerCell(paletteSize: number): number {
  let bits = 1;
  while (paletteSize > 1 << bits) bits *= 2;
  return bits;
}
