import { packChangesSchema, type PackChange } from '#shared/api/datapacks.ts';
import type { OperationOf } from '#shared/api/operations.ts';
import { UserError } from '#shared/errors.ts';
import type { PackContents } from '../../formats/datapack/read-pack.ts';
import { packProblems } from '../../game/packs/check-packs.ts';
import { declaredDimensions } from '../../game/packs/dimensions.ts';
import type { Workspace } from '../../project/workspace.ts';

const MAX_NAMED_PROBLEMS = 10;

/** Stores a pack's files as attachments, and lists those that differ from the installed pack of its name. */
export function storeChanges(
  { file, game }: Workspace,
  { name, files }: Pick<PackContents, 'name' | 'files'>,
): PackChange[] {
  const installed = game.packs.installed.filesOf(name);
  const removed = [...installed.keys()].filter((path) => !files.has(path)).sort();
  const written = [...files].map(([path, content]) =>
    typeof content === 'string'
      ? { path, digest: '', fault: content }
      : { path, digest: file.attachments.add(content) },
  );
  return [
    ...removed.map((path) => ({ path, digest: null })),
    ...written.filter(({ path, digest }) => installed.get(path)?.digest !== digest),
  ];
}

export function writeOperation(
  { file }: Workspace,
  changes: readonly PackChange[],
  pack: Pick<OperationOf<'writePack'>, 'name' | 'link' | 'enable'>,
): OperationOf<'writePack'> {
  return { kind: 'writePack', ...pack, changes: file.attachments.add(Buffer.from(JSON.stringify(changes))) };
}

export function writePack(
  workspace: Workspace,
  { name, changes, link, enable, load }: OperationOf<'writePack'>,
): void {
  const { file, game, world } = workspace;
  if (!file.attachments.has(changes)) throw new UserError(`This project holds no list of changes ${changes}`);
  const { installed } = game.packs;
  const present = installed.get(name);
  if (!present && !enable) throw new UserError(`there is no data pack ${name}`);
  // An input's serial says when the user made it. A change made later, at an earlier tick, includes this one.
  const edition = Math.max(0, world.allocateId().creator);
  if (present && present.edition > edition) throw new UserError('a newer change to the pack comes before it');

  applyChanges(
    workspace,
    name,
    packChangesSchema.parse(JSON.parse(Buffer.from(file.attachments.read(changes)).toString())),
  );
  installed.put({ name, enabled: present?.enabled ?? false, link, edition });
  if (enable) installed.setEnabled(name, true);
  if (installed.get(name)?.enabled) reloadPacks(workspace, load);
}

export function applyChanges({ game }: Workspace, pack: string, changes: readonly PackChange[]): void {
  for (const { path, digest, fault } of changes) {
    if (digest === null) game.packs.installed.removeFile(pack, path);
    else game.packs.installed.putFile({ pack, path, digest, fault });
  }
}

export function reloadPacks({ game, world }: Workspace, load = true): void {
  for (const dimension of declaredDimensions(game.packs)) world.addLevel(dimension);
  if (load) game.packs.requestLoad();
}

/** Sentences on what does not load from the enabled packs, or from one of them. */
export function loadWarnings({ game }: Workspace, name?: string): string[] {
  const problems = packProblems(game.packs).filter(({ pack }) => pack === (name ?? pack));
  const more = problems.length - MAX_NAMED_PROBLEMS;
  return [
    ...problems.slice(0, MAX_NAMED_PROBLEMS).map(({ text }) => text),
    ...(more > 0 ? [`"datapack check" lists ${more} more files that do not load`] : []),
  ];
}
