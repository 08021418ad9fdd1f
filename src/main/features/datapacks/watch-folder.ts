import { existsSync, readdirSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Elsewhere Node imitates it file by file, and loses track of a file that is saved by renaming. */
const WATCHES_TREES = ['win32', 'darwin'].includes(process.platform);

/**
 * Calls `changed` for any change in a folder as it now is, and when the folder itself comes or goes, as a build tool's
 * output does. Watch afresh after a change. Returns a function that stops it.
 */
export function watchFolder(folder: string, changed: () => void): () => void {
  const watchers: FSWatcher[] = [];
  const stop = (): void => watchers.forEach((watcher) => watcher.close());
  try {
    watchers.push(watch(dirname(folder), (_event, name) => name === basename(folder) && changed()));
    if (existsSync(folder)) {
      for (const each of WATCHES_TREES ? [folder] : foldersFrom(folder))
        watchers.push(watch(each, { recursive: WATCHES_TREES }, changed));
    }
  } catch (error) {
    stop();
    throw error;
  }
  for (const watcher of watchers) watcher.on('error', changed);
  return stop;
}

function foldersFrom(folder: string): string[] {
  const inner = readdirSync(folder, { withFileTypes: true }).filter(
    (entry) => entry.isDirectory() && !entry.name.startsWith('.'),
  );
  return [folder, ...inner.flatMap(({ name }) => foldersFrom(join(folder, name)))];
}
