import { warningsOf, type filesRequests } from '#shared/api/files.ts';
import type { Feature } from '../../project/feature.ts';
import type { Workspace } from '../../project/workspace.ts';
import type { ImportedState } from '../datapacks/imported-state.ts';
import { exportCommands } from './commands.ts';
import { exportDefaults } from './defaults.ts';
import { Exporter } from './export.ts';

/** Exporting worlds, schematics and data packs. */
export function filesFeature(
  workspace: Workspace,
  importedState: ImportedState,
): Feature<typeof filesRequests> {
  const exporter = new Exporter(workspace, importedState);
  return {
    commands: exportCommands(async (params) => {
      const report = await exporter.export(params);
      for (const warning of warningsOf(report)) workspace.world.warn(warning);
      return report;
    }),
    requests: {
      'files.export': (params) => exporter.export(params),
      'files.preview': (choices) => exporter.preview(choices),
      'files.defaults': () => exportDefaults(workspace),
      'files.checkTarget': ({ target }) => ({ exists: exporter.checkTarget(target) }),
    },
  };
}
