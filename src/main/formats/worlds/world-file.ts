import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { PART_BYTES } from '../../store/source-files.ts';
import { withContext } from '../faults.ts';

/** The game's lock, and a project that is being kept or made in the world's folder. */
export const NOT_COPIED = /(^|\/)session\.lock$|\.tickstone(-wal|-shm|\.\w+\.partial)?$/;
export const REGION_FILE = /(^|\/)(region|entities)\/r\.-?\d+\.-?\d+\.mca$/i;

/** A file to be imported, under the path that the game has for it. */
export interface WorldFile {
  readonly path: string;
  readonly size: number;
  /** Each is `PART_BYTES` long but the last, and is good only until the next is asked for. */
  parts(): Iterable<Uint8Array>;
}

export function fileInMemory(path: string, size: number, read: () => Uint8Array): WorldFile {
  return {
    path,
    size,
    *parts() {
      const bytes = read();
      for (let at = 0; at < bytes.length; at += PART_BYTES) yield bytes.subarray(at, at + PART_BYTES);
    },
  };
}

const partBuffer = Buffer.allocUnsafe(PART_BYTES);

export function fileOnDisk(path: string, location: string): WorldFile {
  return {
    path,
    size: statSync(location).size,
    *parts() {
      const descriptor = withContext(`${path} cannot be read`, () => openSync(location, 'r'));
      try {
        for (let length = PART_BYTES; length === PART_BYTES;) {
          length = 0;
          for (let got = 1; got > 0 && length < PART_BYTES; length += got) {
            got = readSync(descriptor, partBuffer, length, PART_BYTES - length, null);
          }
          if (length > 0) yield partBuffer.subarray(0, length);
        }
      } finally {
        closeSync(descriptor);
      }
    },
  };
}
