import { resolve } from 'node:path';
import { dataVersionOf, gameVersionOf } from '#shared/blocks/versions.ts';
import { UserError } from '#shared/errors.ts';
import { ignoreProgress, type ReportProgress } from '#shared/progress.ts';
import type { ProjectInfo } from '#shared/project.ts';
import { loadWarnings, storeChanges, writeOperation } from '../features/datapacks/pack-changes.ts';
import { withContext } from '../formats/faults.ts';
import { Importer } from '../formats/importer.ts';
import { declaredDimensions } from '../game/packs/dimensions.ts';
import { ProjectFile } from '../store/project-file.ts';
import { Project } from './project.ts';

interface ImportOptions {
  readonly force?: boolean;
  /** For a data pack. Anything else has a version of its own. */
  readonly gameVersion?: string;
  readonly reportProgress?: ReportProgress;
}

/** Makes a project from a world, a region, a schematic or a data pack, going by its content. Returns its warnings. */
export function importProject(source: string, path: string, options: ImportOptions = {}): string[] {
  const { force = false, gameVersion, reportProgress = ignoreProgress } = options;
  const attempt = `Cannot import ${source}`;
  const wanted = gameVersion === undefined ? undefined : dataVersionOf(gameVersion);
  const importer = new Importer(resolve(source), reportProgress, wanted);
  try {
    const fill = withContext(attempt, () => importer.recognise());
    importer.refuseAsTarget(path);
    ProjectFile.create(path, { force }, (file) =>
      withContext(attempt, () => {
        const info = fill(file);
        const own = gameVersionOf(info.dataVersion);
        if (wanted !== undefined && own !== gameVersion)
          throw new UserError(`it is from Minecraft ${own}. Only a data pack can be given another version.`);
        return importer.pack || info.source?.kind === 'world' ? setUp(file, info, importer) : info;
      }),
    );
    return importer.warnings;
  } finally {
    importer.close();
  }
}

/** Packs and saved state come in as the first input, which undo leaves alone. */
function setUp(file: ProjectFile, info: ProjectInfo, { pack, warnings }: Importer): ProjectInfo {
  file.history.writeValue('info', info);
  const workspace = Project.draft(file);
  const { world, history, game } = workspace;
  world.warn = (text) => warnings.push(text);
  workspace.input(
    world.levels[0],
    pack
      ? writeOperation(workspace, storeChanges(workspace, pack), { name: pack.name, enable: true })
      : { kind: 'importWorld' },
  );
  warnings.push(...loadWarnings(workspace));
  history.endSetup();
  if (!pack) history.importEnd = history.playhead.position;
  workspace.commit();
  // With nothing built yet, a pack may still say how high the game's own dimensions are.
  return pack ? { ...info, dimensions: declaredDimensions(game.packs) } : world.info;
}
