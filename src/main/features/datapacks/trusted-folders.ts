// A project can come from anyone, and name any folder as a pack's. So the user's settings say which the user has linked.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { withContext } from '../../formats/faults.ts';
import type { Pack } from '../../game/packs/pack-tables.ts';
import { userFolders } from '../../project/folders.ts';
import { digestOf } from '../../store/attachments.ts';

/** A file for each, so that projects in several processes need no lock. */
function noteOf(folder: string): string {
  return join(userFolders().user, 'linked-folders', digestOf(Buffer.from(folder)));
}

export function trustFolder(folder: string): void {
  const note = noteOf(folder);
  withContext(`Cannot note the link in ${dirname(note)}`, () => {
    mkdirSync(dirname(note), { recursive: true });
    writeFileSync(note, folder);
  });
}

/** The folder that a pack follows. None if it was linked by somebody else, or on another computer. */
export function followedFolder({ link }: Pack): string | undefined {
  return link !== undefined && existsSync(noteOf(link)) ? link : undefined;
}
