// On Windows, virus scanners and the indexer open whatever has just been written. Until they let go, it can be
// neither renamed nor removed.
import { renameSync, rmSync } from 'node:fs';

const HELD = ['EPERM', 'EACCES', 'EBUSY'];
const PAUSE_MS = 100;

/** Blocks the thread while it waits. */
export function renameWhenFree(from: string, to: string, waitMs = 30_000): void {
  for (let waited = 0; ; waited += PAUSE_MS) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (process.platform !== 'win32' || !HELD.includes(code) || waited >= waitMs) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, PAUSE_MS);
    }
  }
}

/** Removes a file or a folder that is no longer needed, if it can. */
export function removeIfPossible(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 5, retryDelay: PAUSE_MS });
  } catch {
    // A leftover must not fail finished work, or hide why unfinished work failed.
  }
}
