import { extname } from 'node:path';
import type { Params } from '#shared/api/contract.ts';
import {
  EXTENSIONS,
  SCHEMATIC_FORMATS,
  type ExportFormat,
  type ExportReport,
  type SchematicFormat,
} from '#shared/api/files.ts';
import { splitState } from '#shared/blocks/states.ts';
import { UserError } from '#shared/errors.ts';
import { OVERWORLD } from '#shared/project.ts';
import { withContext } from '../../formats/faults.ts';
import { checkTarget } from '../../formats/output/check-target.ts';
import { checkFileCount, writeOneFile, writeTree, type AddFile } from '../../formats/output/output.ts';
import { targetsBeside, writeWorldFolders } from '../../formats/output/world-folders.ts';
import { packList } from '../../formats/saved-state/pack-list.ts';
import { countBlocks } from '../../formats/schematics/clip-rows.ts';
import { cutSchematic } from '../../formats/schematics/cut-schematic.ts';
import { leftOutOf, writeSchematic } from '../../formats/schematics/write-schematic.ts';
import { isGameBlock, reviewWorld } from '../../formats/worlds/review-world.ts';
import { suffixesIn } from '../../formats/worlds/server-folders.ts';
import { packFileChanges } from '../../formats/worlds/write-packs.ts';
import { WorldWriter } from '../../formats/worlds/write-world.ts';
import type { Workspace } from '../../project/workspace.ts';
import type { ImportedState } from '../datapacks/imported-state.ts';
import { buildDatapack, setScene, type Datapack } from './datapack/build.ts';

type Choices = Params<'files.preview'>;
type Findings = Omit<ExportReport, 'format' | 'tick'>;

/** Exports within an action, and leaves the project and its playhead as they were. */
export class Exporter {
  private readonly workspace: Workspace;
  private readonly importedState: ImportedState;

  constructor(workspace: Workspace, importedState: ImportedState) {
    this.workspace = workspace;
    this.importedState = importedState;
  }

  /** Returns whether something is there that only force would replace. */
  checkTarget(target: string): boolean {
    const { file, sourcePaths, locate } = this.workspace;
    return checkTarget(locate(target), file.path, sourcePaths);
  }

  async export({ target, force, ...choices }: Params<'files.export'>): Promise<ExportReport> {
    const format = choices.format ?? formatOf(target);
    const path = this.workspace.locate(target);
    for (const each of [target, ...(format === 'world' ? targetsBeside(path, this.suffixes) : [])]) {
      if (this.checkTarget(each) && !force)
        throw new UserError(`${each} already exists. Choose another name, or replace it with --force.`);
    }
    this.workspace.jobs.describe('Exporting');
    return { ...(await this.run({ ...choices, format }, path)), path };
  }

  preview(choices: Choices): Promise<ExportReport> {
    this.workspace.jobs.describe('Looking over the export');
    return this.run(choices, undefined);
  }

  /** Of the folders that came with a server's world. */
  private get suffixes(): string[] {
    return suffixesIn(this.workspace.file.source.paths());
  }

  private async run(choices: Choices, target: string | undefined): Promise<ExportReport> {
    const { workspace } = this;
    const { format = 'world', box, withPack = false } = choices;
    if (box && (format === 'world' || format === 'datapack')) {
      throw new UserError(
        `A ${format === 'world' ? 'world' : 'data pack'} is exported whole. A box is for a schematic.`,
      );
    }
    if (withPack && format !== 'world')
      throw new UserError('Only a world can have the data pack put inside it');

    const plays = withPack || format === 'datapack';
    const at = choices.at ?? (plays ? 0 : undefined);
    const tick = at ?? workspace.history.tick;
    const expectFiles = (count: number): void =>
      void (target && writing(target, () => checkFileCount(target, count)));
    const pack = plays
      ? await workspace.dryRun(() => buildDatapack(workspace, tick, expectFiles, withPack))
      : undefined;
    if (format === 'datapack' && pack) return { format, tick, ...this.datapack(pack, target) };

    const look = (): Findings =>
      format === 'world' || format === 'datapack'
        ? this.world(pack, target)
        : this.schematic(format, choices, target);
    const isThere = at === undefined || (at === workspace.history.tick && !workspace.status.withinTick);
    const goAndLook = (): Findings => {
      if (withPack) setScene(workspace, tick);
      else workspace.history.goTo(tick);
      return look();
    };
    return { format, tick, ...(isThere && !withPack ? look() : await workspace.dryRun(goAndLook)) };
  }

  private datapack(pack: Datapack, target: string | undefined): Findings {
    if (target) writing(target, () => writeTree(target, (add) => addPack(pack, '', add)));
    return { pack: summaryOf(pack), extensionBlocks: [], warnings: pack.warnings };
  }

  private world(pack: Datapack | undefined, target: string | undefined): Findings {
    const { world, file, game } = this.workspace;
    const [packFiles, state] = [packFileChanges(game.packs.installed, file), this.importedState.changes()];
    const saved = [...new Set([...(packFiles.size > 0 ? [packList.name] : []), ...state.names])];
    const { warnings, ...review } = reviewWorld(world, file.source);
    const folder = pack && `datapacks/${pack.name}/`;
    const fill = (add: AddFile): void => {
      new WorldWriter(world, file.source, add).write(packFiles, state, folder);
      if (pack && folder) addPack(pack, folder, add);
    };
    if (target) writing(target, () => writeWorldFolders(target, this.suffixes, fill));
    return {
      ...review,
      saved,
      pack: pack && summaryOf(pack),
      warnings: [...warnings, ...(pack?.warnings ?? [])],
    };
  }

  private schematic(format: SchematicFormat, choices: Choices, target: string | undefined): Findings {
    const { world, file } = this.workspace;
    const { schematic, box, warnings } = cutSchematic(
      world.level(choices.dimension ?? OVERWORLD),
      file.source,
      choices.box,
    );
    const { clip } = schematic;
    const leftOut = leftOutOf(clip, format);
    if (target)
      writing(target, () => writeOneFile(target, writeSchematic(schematic, format, world.reportProgress)));
    const names = new Set(clip.states.filter(Boolean).map((text) => splitState(text).name));
    return {
      contents: {
        box,
        blocks: countBlocks(clip),
        blockEntities: clip.blockEntities.length,
        entities: clip.entities.length,
      },
      extensionBlocks: [...names].filter((name) => !isGameBlock(name)).sort(),
      warnings: [...warnings, ...leftOut],
    };
  }
}

/** A world's folder may well have a dot in its name, so only what looks like an extension is taken for one. */
function formatOf(target: string): ExportFormat {
  const extension = extname(target).toLowerCase();
  const format =
    extension === '.zip' ? 'datapack' : SCHEMATIC_FORMATS.find((each) => EXTENSIONS[each] === extension);
  if (format || !/^\.[a-z]{2,}$/.test(extension)) return format ?? 'world';
  throw new UserError(
    `No format goes with "${extension}". End the name in .schem, .litematic, .nbt, .snbt or .zip, or name the format.`,
  );
}

function writing(target: string, write: () => void): void {
  withContext(`Cannot export to ${target}`, write);
}

function addPack({ files }: Datapack, folder: string, add: AddFile): void {
  for (const [path, text] of files) add(folder + path, [Buffer.from(text)]);
}

function summaryOf({ name, files, triggered }: Datapack): ExportReport['pack'] {
  return {
    namespace: name,
    functions: [...files.keys()].filter((path) => path.endsWith('.mcfunction')).length,
    ...(triggered.length > 0 && { triggered }),
  };
}
