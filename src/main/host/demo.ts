import { BlockCatalog } from '#shared/blocks/catalog.ts';
import { NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { buildDemo } from '../../../resources/demo/demo.ts';
import { PACK_FILES, PACK_NAME } from '../../../resources/demo/pack.ts';
import { storeChanges, writeOperation } from '../features/datapacks/pack-changes.ts';
import { storeClip } from '../formats/clip-project.ts';
import { ProjectFile } from '../store/project-file.ts';
import { Project } from './project.ts';

export function createDemo(path: string, options: { force?: boolean } = {}): void {
  const { scene, functions, show, commands } = buildDemo(new BlockCatalog(NEWEST_TABLE));
  ProjectFile.create(path, options, (file) => {
    const info = storeClip(file, scene, 'Demo');
    file.history.writeValue('info', info);
    const workspace = Project.draft(file);
    const [overworld] = workspace.world.levels;
    workspace.input(overworld, { kind: 'setFunctions', functions });
    for (const operation of show) workspace.input(overworld, operation);
    for (const line of commands) workspace.commands.runConsole(line, overworld);
    const files = new Map(Object.entries(PACK_FILES).map(([name, text]) => [name, Buffer.from(`${text}\n`)]));
    const changes = storeChanges(workspace, { name: PACK_NAME, files });
    workspace.input(overworld, writeOperation(workspace, changes, { name: PACK_NAME, enable: true }));
    workspace.history.endSetup();
    workspace.commit();
    return info;
  });
}
