// Where Tickstone's own files are: in a checkout, an npm package or the installed app.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

function rootAbove(folder: string): string {
  if (existsSync(join(folder, 'resources', 'types'))) return folder;
  if (dirname(folder) === folder) throw new Error('Tickstone cannot find its resources. Install it again.');
  return rootAbove(dirname(folder));
}

export const ROOT = rootAbove(import.meta.dirname);

/** Threads and other programs cannot see into the app's archive, so what they need lies beside it. */
export const UNPACKED = ROOT.replace(/app\.asar$/, 'app.asar.unpacked');

export const RESOURCES = join(UNPACKED, 'resources');

function threadEntry(source: string, built: string): string {
  return import.meta.filename.endsWith('.ts')
    ? join(import.meta.dirname, '..', source)
    : join(UNPACKED, 'out', 'main', built);
}

export const WORKER = threadEntry('host/threads/worker.ts', 'worker.mjs');
export const BATCH_WORKER = threadEntry('store/batch-worker.ts', 'batch-worker.mjs');
