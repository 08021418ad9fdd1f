import { readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { UserError } from '#shared/errors.ts';
import { parseSnbtCompound } from '#shared/nbt/snbt.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { asBuffer, inflate, tooLarge, wrappingOf } from '../compression.ts';
import { bedrockFault, unknownKind } from '../faults.ts';
import { MAX_FILE_BYTES, MAX_TEXT_BYTES } from '../limits.ts';
import { decodeText } from '../text.ts';
import { readNbt, writeNbt, type NamedRoot } from './binary.ts';

const SNIFFED_BYTES = 4096;

export function readWholeFile(path: string): Buffer {
  const stats = statSync(path);
  if (!stats.isFile()) throw new UserError(stats.isDirectory() ? 'it is a folder' : 'it is not a plain file');
  if (stats.size > MAX_FILE_BYTES) throw tooLarge(MAX_FILE_BYTES);
  return readFileSync(path);
}

/** Tags in any form that a file can hold them: binary, compressed or not, or text. */
export function parseNbtFile(file: Uint8Array): NamedRoot {
  if (file.length === 0) throw new UserError('it is empty');
  const bytes = unwrap(unwrap(asBuffer(file)));
  if (isText(bytes)) {
    if (bytes.length > MAX_TEXT_BYTES) throw tooLarge(MAX_TEXT_BYTES);
    return { name: '', root: parseSnbtCompound(decodeText(bytes), true) };
  }
  if (isBedrockLevel(bytes)) throw bedrockFault('level.dat');
  if (isLittleEndian(bytes)) throw bedrockFault('file');
  if (bytes[0] === 0x0a) return readNbt(bytes);
  throw unknownKind();
}

/** Judges by the start of a file. */
export function looksLikeNbt(start: Buffer): boolean {
  return start[0] === 0x0a || wrappingOf(start) !== undefined || isText(start);
}

export function gzippedNbt(root: Compound, name = ''): Buffer {
  return gzipSync(writeNbt(root, name));
}

/** Applied twice, since a download is sometimes compressed a second time. */
function unwrap(bytes: Buffer): Buffer {
  const wrapping = wrappingOf(bytes);
  return wrapping ? inflate(bytes, wrapping, MAX_FILE_BYTES) : bytes;
}

function isText(bytes: Buffer): boolean {
  return /^\s*\{/.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)));
}

/** A version and the length of the rest, both little-endian, and then a compound. */
function isBedrockLevel(bytes: Buffer): boolean {
  return bytes.length > 8 && bytes[8] === 0x0a && bytes.readUInt32LE(4) === bytes.length - 8;
}

/** The first key of a nameless root is short, so the zero byte of its length shows the order. */
function isLittleEndian(bytes: Buffer): boolean {
  const [type, nameHigh, nameLow, keyType, first, second] = bytes;
  return type === 0x0a && nameHigh === 0 && nameLow === 0 && keyType > 0 && first > 0 && second === 0;
}
