import { HEADER_SECTORS, SECTOR_BYTES, SLOTS } from './region.ts';

/** Closes the gaps between a region's chunks. Undefined if it has none left. One with a damaged entry stays as it is. */
export function compacted(file: Buffer): Buffer | undefined {
  const header = Buffer.from(file.subarray(0, HEADER_SECTORS * SECTOR_BYTES));
  const parts: Buffer[] = [header];
  let next = HEADER_SECTORS;
  for (let slot = 0; slot < SLOTS; slot++) {
    const location = header.readUInt32BE(slot * 4);
    if (location === 0) continue;
    const [start, sectors] = [location >>> 8, location & 255];
    const bytes = file.subarray(start * SECTOR_BYTES, (start + sectors) * SECTOR_BYTES);
    const isWhole =
      sectors > 0 && bytes.length === sectors * SECTOR_BYTES && bytes.readUInt32BE() + 4 <= bytes.length;
    if (start < HEADER_SECTORS || !isWhole) return file;
    header.writeUInt32BE(next * 256 + sectors, slot * 4);
    parts.push(bytes);
    next += sectors;
  }
  return parts.length > 1 ? Buffer.concat(parts) : undefined;
}
