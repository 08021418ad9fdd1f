import { catchingRefusal } from '#shared/errors.ts';
import { storedLevel } from '../../formats/worlds/describe-world.ts';
import { readWorldPack, worldPacks, type WorldPack } from '../../formats/worlds/world-packs.ts';
import type { Workspace } from '../../project/workspace.ts';
import { applyChanges, storeChanges } from './pack-changes.ts';

function packsOfWorld({ file }: Workspace): WorldPack[] {
  return worldPacks(file.source, storedLevel(file.source)?.data);
}

export function cameWithWorld(workspace: Workspace, name: string): boolean {
  return packsOfWorld(workspace).some((pack) => pack.name === name);
}

/** The imported world's packs that the project has not taken in: all of them, if release 0.1.0 imported it. */
export function packsLeftInWorld(workspace: Workspace): WorldPack[] {
  return packsOfWorld(workspace).filter(({ name }) => !workspace.game.packs.installed.get(name));
}

/** One that cannot be read is left, with a warning. */
export function installWorldPacks(workspace: Workspace, packs: readonly WorldPack[]): void {
  const { file, game, world } = workspace;
  for (const { name, enabled } of packs) {
    const contents = catchingRefusal(
      () => readWorldPack(file.source, name),
      ({ message }) => void world.warn(message),
    );
    if (!contents) continue;
    applyChanges(workspace, name, storeChanges(workspace, contents));
    game.packs.installed.put({ name, enabled, edition: 0 });
  }
}
