import { gunzipSync, inflateRawSync, inflateSync } from 'node:zlib';
import { messageOf, UserError } from '#shared/errors.ts';
import { inMebibytes } from './limits.ts';

const INFLATERS = { gzip: gunzipSync, zlib: inflateSync, raw: inflateRawSync };

type Wrapping = keyof typeof INFLATERS;

export function wrappingOf([first, second]: Uint8Array): Wrapping | undefined {
  if (first === 0x1f && second === 0x8b) return 'gzip';
  return first === 0x78 && ((first << 8) | second) % 31 === 0 ? 'zlib' : undefined;
}

export function inflate(bytes: Uint8Array, wrapping: Wrapping, limit: number): Buffer {
  // Output that fits one piece is not copied again.
  const chunkSize = Math.min(Math.max(bytes.length * 8, 8192), 4 * 2 ** 20);
  try {
    return INFLATERS[wrapping](bytes, { maxOutputLength: limit, chunkSize });
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(limit);
    if (code === 'Z_BUF_ERROR') throw new UserError('it is cut off: its compressed data ends too soon');
    throw new UserError(`its compressed data is damaged (${messageOf(cause)})`, { cause });
  }
}

export function tooLarge(limit: number): UserError {
  return new UserError(`it is too large: it unpacks to more than the limit of ${inMebibytes(limit)}`);
}

export function asBuffer(bytes: ArrayBufferView): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
