import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { PackPath } from '#shared/api/code.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { UserError } from '#shared/errors.ts';
import { isReadPath, readPack } from '../../formats/datapack/read-pack.ts';
import { withContext } from '../../formats/faults.ts';
import { writeOneFile } from '../../formats/output/output.ts';
import { isSafePath, realPath } from '../../formats/safe-paths.ts';
import type { Workspace } from '../../project/workspace.ts';
import type { PackLinks } from './links.ts';
import { applyChanges, reloadPacks, storeChanges, writeOperation } from './pack-changes.ts';
import { followedFolder } from './trusted-folders.ts';

export interface Save extends PackPath {
  /** Null removes the file. */
  readonly text: string | null;
  /** The digest of the text that was edited. */
  readonly base: string | null;
  readonly overwrite?: boolean;
}

/** Gives false, and writes nothing, if a linked folder holds a newer file. */
export function saveFile(workspace: Workspace, links: PackLinks, save: Save): boolean {
  const { game, file, world, history } = workspace;
  const { pack: name, path, text } = save;
  const pack = game.packs.installed.get(name);
  if (!pack) throw new UserError(`There is no data pack ${name} at this tick`);
  const present = game.packs.installed.filesOf(name).get(path)?.digest;
  if (!isSafePath(path) || (present === undefined && !isReadPath(path)))
    throw new UserError(
      `${path} is no place for a pack's file. Try data/NAMESPACE/function/NAME.mcfunction.`,
    );

  const usesCrLf = present && Buffer.from(file.attachments.read(present)).includes('\r\n');
  const bytes = text === null ? null : Buffer.from(usesCrLf ? text.replace(/\r?\n/g, '\r\n') : text);
  // In the past, the same ticks are to play again, and `#minecraft:load` would start the pack afresh.
  const load = !history.playhead.inPast;
  const link = followedFolder(pack);
  if (link === undefined) {
    const digest = bytes && file.attachments.add(bytes);
    workspace.fix(world.levels[0], {
      kind: 'savePackFile',
      pack: name,
      path,
      digest,
      replaces: present ?? null,
      load,
    });
    return true;
  }

  const target = join(link, path);
  return withContext(`Cannot save ${target}`, () => {
    if (!existsSync(link)) throw new UserError('the linked folder is gone');
    const onDisk = existsSync(target) ? file.attachments.add(readFileSync(target)) : null;
    if (onDisk !== save.base && !save.overwrite) return false;
    mkdirSync(dirname(target), { recursive: true });
    if (bytes) writeOneFile(realPath(target), bytes);
    else rmSync(target, { force: true });
    const contents = { ...readPack(link), name };
    links.noteRead(contents);
    const changes = storeChanges(workspace, contents);
    const operation = { ...writeOperation(workspace, changes, { name, link, enable: false }), load };
    if (changes.length > 0) workspace.fix(world.levels[0], operation);
    return true;
  });
}

export function savePackFile(workspace: Workspace, operation: OperationOf<'savePackFile'>): void {
  const { pack, path, digest, replaces, load } = operation;
  const { installed } = workspace.game.packs;
  if (!installed.get(pack)) throw new UserError(`there is no data pack ${pack}`);
  if (digest !== null && !workspace.file.attachments.has(digest))
    throw new UserError(`This project holds no file ${digest}`);
  if ((installed.filesOf(pack).get(path)?.digest ?? null) !== replaces)
    throw new UserError('another change to the file comes before it');
  if (digest === replaces) return;
  applyChanges(workspace, pack, [{ path, digest }]);
  if (installed.get(pack)?.enabled) reloadPacks(workspace, load);
}
