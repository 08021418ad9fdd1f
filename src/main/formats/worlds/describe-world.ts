import { gameVersionOf, NEWEST_TABLE } from '#shared/blocks/versions.ts';
import { UserError } from '#shared/errors.ts';
import type { ReportProgress } from '#shared/progress.ts';
import { DEFAULT_DIMENSIONS, OVERWORLD, type ProjectInfo } from '#shared/project.ts';
import type { SourceFiles } from '../../store/source-files.ts';
import { counted, someOf, withContext } from '../faults.ts';
import { MAX_FILE_BYTES } from '../limits.ts';
import { VERSION } from '../versions.ts';
import { declaredHeights, grownToHold } from './heights.ts';
import { WorldLayout } from './layout.ts';
import { parseLevelDat, type LevelDat } from './level-dat.ts';
import { Survey } from './survey.ts';

const MAX_NAMED_FAULTS = 100;

type Description = Omit<ProjectInfo, 'source'>;

/** Works out a project's version, dimensions and viewpoint from the files that were copied into it. */
export function describeWorld(
  files: SourceFiles,
  fallbackName: string,
  warnings: string[],
  reportProgress: ReportProgress,
): Description {
  const paths = files.paths();
  const level = storedLevel(files, warnings);
  const layout = new WorldLayout(files, paths, level?.dataVersion ?? 0);
  if (
    layout.dimensions().length === 0 &&
    paths.some((path) => /\.mcr$|(^|\/)c\.-?\w+\.-?\w+\.dat$/.test(path))
  ) {
    throw new UserError(
      'it is a world from before Minecraft 1.2. Open it once in a later version, which converts it.',
    );
  }
  if (layout.unknownFolders.size > 0) {
    const where = `in a layout or format that is not known: ${someOf(layout.unknownFolders)}`;
    if (layout.dimensions().length === 0) throw new UserError(`its regions are ${where}`);
    warnings.push(`Some regions are kept but not shown, because they are ${where}`);
  }
  const survey = new Survey(layout, level?.dataVersion, reportProgress);
  if (survey.chunks > 0 && survey.readable === 0) {
    throw new UserError(`none of its chunks can be read. ${survey.faults[0]}`);
  }
  const dataVersion = level?.dataVersion ?? survey.dataVersion ?? (level ? VERSION.unnumbered : NEWEST_TABLE);
  warnings.push(
    ...warningsOf(survey, Math.max(dataVersion, survey.dataVersion ?? 0)),
    ...survey.commandWarnings(),
  );

  const declared = declaredHeights(files, level?.data, dataVersion);
  const ids = new Set([...DEFAULT_DIMENSIONS.map(({ id }) => id), ...layout.dimensions().sort()]);
  const dimensions = [...ids].map((id) => {
    const span = survey.spanOf(id);
    return span ? grownToHold(declared(id), ...span) : declared(id);
  });
  return {
    name: level?.name ?? fallbackName,
    dataVersion,
    dimensions,
    spawn: survey.viewpoint(OVERWORLD, level?.spawn),
  };
}

/** Like the game, this falls back on the copy from the save before. */
export function storedLevel(files: SourceFiles, warnings: string[] = []): LevelDat | undefined {
  const read = (path: string): LevelDat =>
    withContext(`its ${path} cannot be read`, () => parseLevelDat(files.read(path, 0, MAX_FILE_BYTES)));
  if (!files.has('level.dat')) return undefined;
  try {
    return read('level.dat');
  } catch (error) {
    if (!(error instanceof UserError) || !files.has('level.dat_old')) throw error;
    warnings.push(`The world is described by its level.dat_old, because ${error.message}`);
    return read('level.dat_old');
  }
}

function warningsOf({ faults, chunks }: Survey, dataVersion: number): string[] {
  const warnings = faults.slice(0, MAX_NAMED_FAULTS);
  if (faults.length > 0) {
    warnings.push(`${counted(faults.length, 'damaged chunk')} will be read-only, and exported unchanged.`);
  }
  if (chunks === 0) warnings.push('There are no chunks in it, so the project starts empty.');
  if (dataVersion > VERSION.newestWritable) {
    warnings.push(
      `It was saved by a version newer than ${gameVersionOf(VERSION.newestWritable)} (DataVersion ${dataVersion}). Chunks from that version are read-only.`,
    );
  }
  return warnings;
}
