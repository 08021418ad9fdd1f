import type { codeRequests } from '#shared/api/code.ts';
import type { datapackRequests } from '#shared/api/datapacks.ts';
import { UserError } from '#shared/errors.ts';
import { grammarFor } from '#shared/mcfunction/grammar.ts';
import { suggest } from '#shared/mcfunction/suggest.ts';
import { readWorldPack } from '../../formats/worlds/world-packs.ts';
import { knownNames } from '../../game/known-names.ts';
import type { Feature } from '../../project/feature.ts';
import { scanInSlices } from '../../project/scans.ts';
import type { Workspace } from '../../project/workspace.ts';
import { datapackCommands } from './commands.ts';
import { cameWithWorld, installWorldPacks, packsLeftInWorld } from './imported-packs.ts';
import type { ImportedState } from './imported-state.ts';
import { PackLinks } from './links.ts';
import { reloadPacks, writePack } from './pack-changes.ts';
import { findText, listPacks, locate, readFile } from './reading.ts';
import { saveFile, savePackFile } from './saving.ts';
import { followedFolder } from './trusted-folders.ts';

export function datapacksFeature(
  workspace: Workspace,
  importedState: ImportedState,
): Feature<typeof codeRequests & typeof datapackRequests> {
  const { game } = workspace;
  const { installed } = game.packs;
  const links = new PackLinks(workspace);

  /** The world's saved state comes too, and so do its other packs, switched off, since the pack may rely on both. */
  function takeFromWorld(name: string): void {
    const left = packsLeftInWorld(workspace).map((pack) => ({ ...pack, enabled: false }));
    if (!left.some((pack) => pack.name === name)) throw new UserError(`Unknown data pack ${name}`);
    readWorldPack(workspace.file.source, name);
    importedState.import(() => installWorldPacks(workspace, left));
  }

  return {
    commands: datapackCommands(workspace, links),

    operations: {
      writePack: {
        run: (_level, operation) => writePack(workspace, operation),
        whenStopped: 'fix',
        describe: ({ name, enable }) => `${enable ? 'Add' : 'Change'} the data pack ${name}`,
      },
      savePackFile: {
        run: (_level, operation) => savePackFile(workspace, operation),
        describe: ({ pack, path, digest }) => `${digest === null ? 'Remove' : 'Save'} ${path} in ${pack}`,
      },
      enablePack: {
        run(_level, { name, enabled }) {
          if (enabled && !installed.get(name)) takeFromWorld(name);
          if (installed.setEnabled(name, enabled)) reloadPacks(workspace);
        },
        describe: ({ name, enabled }) => `${enabled ? 'Enable' : 'Disable'} the data pack ${name}`,
      },
      removePack: {
        run(_level, { name }) {
          // An export keeps the world's own files, so it would come back there.
          if (cameWithWorld(workspace, name))
            throw new UserError(`${name} came with the world, so it can be disabled but not removed`);
          const pack = installed.get(name);
          if (!pack) throw new UserError(`Unknown data pack ${name}`);
          installed.remove(name);
          if (pack.enabled) reloadPacks(workspace);
        },
        describe: ({ name }) => `Remove the data pack ${name}`,
      },
      reloadPacks: { run: () => reloadPacks(workspace), describe: () => 'Reload the data packs' },
      importWorld: {
        run() {
          importedState.import(() => {
            installWorldPacks(workspace, packsLeftInWorld(workspace));
            if (installed.list().some(({ enabled }) => enabled)) reloadPacks(workspace);
          });
        },
        describe: () => "The imported world's packs and state",
      },
    },

    requests: {
      'code.packs': () => listPacks(workspace),
      'code.read': (file) => readFile(workspace, file),
      'code.locate': ({ kinds, id }) => locate(workspace, kinds, id),
      'code.find': ({ text }) =>
        scanInSlices(() => ({ scan: findText(workspace, text), isStale: () => false })),
      'code.complete': ({ line, cursor }) =>
        suggest(grammarFor(game.version, { packTest: true }), line, cursor, (kind) => knownNames(kind, game)),
      'code.save': (save) => saveFile(workspace, links, save),
      'datapacks.list': () => [
        ...installed.list().map((pack) => ({
          name: pack.name,
          enabled: pack.enabled,
          link: followedFolder(pack),
          imported: cameWithWorld(workspace, pack.name),
        })),
        ...packsLeftInWorld(workspace).map(({ name }) => ({ name, enabled: false, imported: true })),
      ],
    },
    start: () => links.start(),
    stop: () => links.stop(),
  };
}
