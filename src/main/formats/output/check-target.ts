import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { UserError } from '#shared/errors.ts';
import { withContext } from '../faults.ts';
import { isWithin } from '../safe-paths.ts';
import { refuseOpenWorld } from '../worlds/session-lock.ts';

/** Refuses what no export may replace, even by force. Returns whether something else is there. */
export function checkTarget(target: string, project: string, sources: readonly string[]): boolean {
  return withContext(`Cannot export to ${target}`, () => {
    const source = sources.find((each) => isWithin(each, target) || isWithin(target, each));
    if (source) {
      throw new UserError(`that would write over the imported source, ${source}, which is never changed`);
    }
    if (isWithin(target, project) || isWithin(target, `${project}-wal`)) {
      throw new UserError('that would replace the project itself');
    }
    if (!lstatSync(target, { throwIfNoEntry: false })) return false;
    // Opening it to ask would drop this process's own lock on it.
    if (existsSync(`${target}-wal`)) throw new UserError('that would replace a project that is in use');
    if (!statSync(target, { throwIfNoEntry: false })?.isDirectory()) return true;

    refuseOpenWorld(target);
    const holdsWorlds = readdirSync(target).some((name) => existsSync(join(target, name, 'level.dat')));
    if (holdsWorlds || isWithin(target, homedir()) || isWithin(target, process.cwd())) {
      const what = holdsWorlds ? 'other worlds' : 'your home or working folder';
      throw new UserError(`that would replace a folder that holds ${what}. Name a new folder inside it.`);
    }
    return true;
  });
}
