import { fieldsFeature } from '../extensions/blocks/feature.ts';
import { Extensions } from '../extensions/loader/extensions.ts';
import { extensionsFeature } from '../extensions/loader/feature.ts';
import type { Feature } from '../project/feature.ts';
import type { Workspace } from '../project/workspace.ts';
import { chunksFeature } from './chunks/feature.ts';
import { containersFeature } from './containers/feature.ts';
import { coreFeature } from './core/feature.ts';
import { cuesFeature } from './cues/feature.ts';
import { datapacksFeature } from './datapacks/feature.ts';
import { ImportedState } from './datapacks/imported-state.ts';
import { debuggerFeatures } from './debugger/feature.ts';
import { editingFeature } from './editing/feature.ts';
import { filesFeature } from './export/feature.ts';
import { findingFeature } from './finding/feature.ts';
import { functionsFeature } from './functions/feature.ts';
import { gameFeature } from './game/feature.ts';
import { markersFeature } from './markers/feature.ts';
import { schedulingFeature } from './scheduling/feature.ts';
import { sequencesFeature } from './sequences/feature.ts';
import { simulationFeature } from './simulation/feature.ts';
import { storagesFeature } from './storages/feature.ts';
import { testingFeature } from './testing/feature.ts';
import { viewFeature } from './view/feature.ts';

/** Extensions come last, so that they find everything else in place. */
export function createFeatures(workspace: Workspace): Feature[] {
  const extensions = new Extensions(workspace);
  const importedState = new ImportedState(workspace);
  return [
    coreFeature(workspace),
    schedulingFeature(workspace),
    simulationFeature(workspace),
    editingFeature(workspace),
    chunksFeature(workspace),
    containersFeature(workspace),
    findingFeature(workspace),
    viewFeature(workspace),
    filesFeature(workspace, importedState),
    ...debuggerFeatures(workspace),
    functionsFeature(workspace),
    datapacksFeature(workspace, importedState),
    gameFeature(workspace),
    sequencesFeature(workspace, extensions),
    testingFeature(workspace),
    storagesFeature(workspace),
    markersFeature(extensions),
    fieldsFeature(workspace, extensions.blocks),
    cuesFeature(workspace),
    extensionsFeature(workspace, extensions),
  ];
}
