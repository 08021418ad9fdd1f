import { UserError } from '#shared/errors.ts';
import { readWorldPack } from '../../formats/worlds/world-packs.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import { datapackCommands } from './commands.ts';
import { installWorldPacks, packsLeftInWorld } from './imported-packs.ts';
import type { ImportedState } from './imported-state.ts';
import { PackLinks } from './links.ts';
import { reloadPacks, writePack } from './pack-changes.ts';

export function datapacksFeature(workspace: Workspace, importedState: ImportedState): Feature {
  const { installed } = workspace.game.packs;
  const links = new PackLinks(workspace);

  /** The world's saved state comes too, and so do its other packs, switched off, since the pack may rely on both. */
  function takeFromWorld(name: string): void {
    const left = packsLeftInWorld(workspace).map((pack) => ({ ...pack, enabled: false }));
    if (!left.some((pack) => pack.name === name)) throw new UserError(`Unknown data pack ${name}`);
    readWorldPack(workspace.file.source, name);
    installWorldPacks(workspace, left);
    importedState.import();
  }

  return {
    commands: datapackCommands(workspace, links),

    operations: {
      writePack: {
        run: (_level, operation) => writePack(workspace, operation),
        describe: ({ name, enable }) => `${enable ? 'Add' : 'Change'} the data pack ${name}`,
      },
      enablePack: {
        run(_level, { name, enabled }) {
          if (enabled && !installed.get(name)) takeFromWorld(name);
          if (installed.setEnabled(name, enabled)) reloadPacks(workspace);
        },
        describe: ({ name, enabled }) => `${enabled ? 'Enable' : 'Disable'} the data pack ${name}`,
      },
      reloadPacks: { run: () => reloadPacks(workspace), describe: () => 'Reload the data packs' },
      importWorld: {
        run() {
          installWorldPacks(workspace, packsLeftInWorld(workspace));
          if (installed.list().some(({ enabled }) => enabled)) reloadPacks(workspace);
          importedState.import();
        },
        describe: () => "The imported world's packs and state",
      },
    },

    requests: {},
    start: () => links.start(),
    stop: () => links.stop(),
  };
}
