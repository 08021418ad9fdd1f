import type { extendingRequests } from '#shared/api/extending.ts';
import { Storages } from '../engine/storages/storages.ts';
import { cuesPart } from '../features/cues/feature.ts';
import { functionsPart } from '../features/functions/feature.ts';
import { storagesPart } from '../features/storages/feature.ts';
import type { Feature } from '../project/feature.ts';
import type { Workspace } from '../project/workspace.ts';
import { AsyncInputs } from './api/async-inputs.ts';
import { ProjectEvents } from './api/project-events.ts';
import { BlockTypes } from './blocks/block-types.ts';
import { blocksPart } from './blocks/feature.ts';
import { Extensions } from './loader/extensions.ts';
import { extensionsPart } from './loader/feature.ts';

/** Functions, storages, synced blocks and cues, and the extensions that build on them. */
export function extendingFeature(workspace: Workspace): Feature<typeof extendingRequests> {
  const storages = new Storages(workspace.world);
  const blocks = new BlockTypes();
  const extensions = new Extensions({
    workspace,
    storages,
    blocks,
    projectEvents: new ProjectEvents(),
    definedEvents: new Map(),
    inputs: new AsyncInputs(workspace),
  });
  const parts = [
    functionsPart(workspace),
    storagesPart(workspace, storages),
    blocksPart(workspace, blocks),
    cuesPart(workspace),
    extensionsPart(workspace, extensions),
  ];
  return {
    requests: Object.assign({}, ...parts.map(({ requests }) => requests)),
    operations: Object.assign({}, ...parts.map(({ operations }) => operations)),
    commands: parts.flatMap(({ commands }) => commands),
    start: () => extensions.start(),
    stop: () => extensions.stop(),
  };
}
