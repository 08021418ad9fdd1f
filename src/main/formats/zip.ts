// Reads a zip's directory, and then one entry at a time, so that a world of any size needs little memory.
import { fstatSync, readSync } from 'node:fs';
import { crc32 } from 'node:zlib';
import { UserError } from '#shared/errors.ts';
import { inflate, tooLarge } from './compression.ts';
import { withContext } from './faults.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { decodeText } from './text.ts';

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, wideLocator: 0x07064b50 };
const END_BYTES = 22;
const ENTRY_BYTES = 46;
const LOCAL_BYTES = 30;
/** Stands for a value that is in the Zip64 field. */
const WIDE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

export interface ZipEntry {
  /** As stored, but with `/` between folders. It may point anywhere. */
  readonly name: string;
  readonly size: number;
  read(): Buffer;
}

export function isZip(start: Buffer): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(start.toString('latin1', 0, 4));
}

/** The files of a zip that is open under this descriptor. */
export function listZip(descriptor: number): ZipEntry[] {
  return listEntries(fstatSync(descriptor).size, true, (offset, length) => {
    const bytes = Buffer.allocUnsafe(length);
    readSync(descriptor, bytes, 0, length, offset);
    return bytes;
  });
}

/** The game ignores a pack's checksums, and some authors spoil them on purpose. `verify: false` reads such a pack. */
export function listZipInMemory(zip: Buffer, { verify = true } = {}): ZipEntry[] {
  return listEntries(zip.length, verify, (offset, length) => zip.subarray(offset, offset + length));
}

function listEntries(fileSize: number, verify: boolean, readWithin: Read): ZipEntry[] {
  const read = (offset: number, length: number): Buffer => {
    if (length > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES);
    if (offset < 0 || offset + length > fileSize) throw damaged();
    return readWithin(offset, length);
  };
  try {
    return readEntries(read(...locateDirectory(read, fileSize)), read, verify).filter(
      ({ name }) => !name.endsWith('/'),
    );
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}

type Read = (offset: number, length: number) => Buffer;

function locateDirectory(read: Read, fileSize: number): [offset: number, length: number] {
  const tailBytes = Math.min(fileSize, 2 ** 17);
  const tail = read(fileSize - tailBytes, tailBytes);
  let end = tail.length - END_BYTES;
  while (end >= 0 && tail.readUInt32LE(end) !== SIGNATURES.end) end--;
  if (end < 0) throw new UserError('it is a zip that is cut off: its list of files is missing');
  if (end < 20 || tail.readUInt32LE(end - 20) !== SIGNATURES.wideLocator) {
    return [tail.readUInt32LE(end + 16), tail.readUInt32LE(end + 12)];
  }
  const wide = read(Number(tail.readBigUInt64LE(end - 12)), 56);
  return [Number(wide.readBigUInt64LE(48)), Number(wide.readBigUInt64LE(40))];
}

function readEntries(directory: Buffer, read: Read, verify: boolean): ZipEntry[] {
  const entries: ZipEntry[] = [];
  for (let rest = directory; rest.length >= ENTRY_BYTES && rest.readUInt32LE(0) === SIGNATURES.entry;) {
    const header = rest;
    const [nameBytes, extraBytes, commentBytes] = [28, 30, 32].map((field) => header.readUInt16LE(field));
    const extraStart = ENTRY_BYTES + nameBytes;
    const name = decodeText(header.subarray(ENTRY_BYTES, extraStart)).replaceAll('\\', '/');
    const wide = wideValues(header.subarray(extraStart, extraStart + extraBytes));
    const [size, packed, offset] = [24, 20, 42]
      .map((field) => header.readUInt32LE(field))
      .map((value) => (value === WIDE ? (wide.shift() ?? value) : value));
    const unpack = (): Buffer => {
      const local = read(offset, LOCAL_BYTES);
      const start = offset + LOCAL_BYTES + local.readUInt16LE(26) + local.readUInt16LE(28);
      const bytes = unpackEntry(header, size, read(start, packed));
      if (!verify || crc32(bytes) === header.readUInt32LE(16)) return bytes;
      throw new UserError('it is damaged: it fails its checksum');
    };
    entries.push({ name, size, read: () => withContext(`its entry ${name} cannot be read`, unpack) });
    rest = rest.subarray(extraStart + extraBytes + commentBytes);
  }
  return entries;
}

function wideValues(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = extra.readUInt16LE(at + 2) >> 3;
    return Array.from({ length }, (_, place) => Number(extra.readBigUInt64LE(at + 4 + 8 * place)));
  }
  return [];
}

function unpackEntry(header: Buffer, size: number, packed: Buffer): Buffer {
  const method = header.readUInt16LE(10);
  if (header.readUInt16LE(8) & 1) throw new UserError('it is protected by a password. Unpack the zip first.');
  if (method !== STORED && method !== DEFLATED) {
    throw new UserError(`it is packed by method ${method}, which is not deflate. Unpack the zip first.`);
  }
  if (size > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES);
  return method === STORED || size === 0 ? packed.subarray(0, size) : inflate(packed, 'raw', size);
}

function damaged(): UserError {
  return new UserError('it is a zip that is cut off or damaged');
}
