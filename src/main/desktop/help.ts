import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { shell } from 'electron';
import { ROOT, UNPACKED } from '../project/installation.ts';

/** Opens a page of the manual on the web if the build names its repository, and otherwise the installed copy. */
export async function openDocument(path: string): Promise<void> {
  const { repository, version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  if (typeof repository === 'string' && repository.startsWith('https://'))
    return shell.openExternal(`${repository}/blob/v${version}/${path}`);

  const file = join(UNPACKED, path);
  // Windows comes with no program for Markdown.
  const failure = await shell.openPath(file);
  if (failure) shell.showItemInFolder(file);
}
