import { Cancelled, UserError } from '#shared/errors.ts';
import type { ReportProgress } from '#shared/progress.ts';
import type { Head } from '../engine/history/head.ts';
import { lastKnownHead, restartOnInputs, restartOnRecording } from '../engine/history/restart.ts';
import { verifyHistory } from '../engine/history/verify.ts';
import { someOf } from '../formats/faults.ts';
import { realPath } from '../formats/safe-paths.ts';
import { LOST_FILE } from '../game/packs/installed-packs.ts';
import type { Workspace } from '../project/workspace.ts';
import { ProjectFile } from '../store/project-file.ts';
import { salvageRows } from '../store/salvage.ts';
import type { TableName } from '../store/schema.ts';
import { Project } from './project.ts';

const LOSSES: Partial<Record<TableName, string>> = {
  source_files:
    'Parts of the imported files were lost, and chunks that lay in them are now empty or read-only',
  documents: 'Branches, bookmarks or the place of the playhead may have been lost',
  input_runs: 'Some inputs may have been lost',
};

const LOST_INPUT = { dimension: 0, operation: { kind: 'lost' }, label: 'An input that was lost to damage' };

/**
 * Makes a new project of what is sound in a damaged one, and returns what was lost. The world is held three times
 * over: as it stands, as a recording and as inputs. It is built up again from the second, or failing that the third.
 */
export function recoverProject(
  source: string,
  path: string,
  options: { force: boolean; reportProgress: ReportProgress },
): string[] {
  if (realPath(source) === realPath(path)) throw new UserError('Give the recovered project another name');
  const warnings: string[] = [];
  ProjectFile.create(path, options, (file) => {
    const lost = salvageRows(source, file, options.reportProgress);
    if (!file.history.readValue('info'))
      throw new UserError(`${source} is damaged beyond recovery: its description is lost`);
    warnings.push(...[...lost].flatMap((table) => LOSSES[table] ?? []));
    if (lost.has('attachments')) file.noteLostAttachments();
    const head = lastKnownHead(file.history);
    const missing = standInForLostInputs(file, head, lost);
    if (missing > 0) warnings.push(`${missing} of the inputs were lost, and cannot be run again`);

    const runs = file.history.readInputRuns();
    const recorded = !lost.has('input_runs') && (head.timeline.length > 0 || runs.length === 0);
    if (!recorded || !replayRecording(file, head, options.reportProgress)) {
      restartOnInputs(file.history, head, runs);
      file.history.clearRecordings();
      rebuild(file, head.tick, options.reportProgress);
      warnings.push(
        'The recording was damaged, so it was simulated again from the inputs, without extensions',
      );
    }
    if (lost.has('attachments')) warnings.push(...lostPackFiles(file));
    return file.readInfo();
  });
  return warnings;
}

/** Returns how many. One that pastes a lost clip is lost too. */
function standInForLostInputs(
  { history, attachments }: ProjectFile,
  head: Head,
  lost: Set<TableName>,
): number {
  const isWhole = (serial: number): boolean => {
    try {
      const digests = JSON.stringify(history.readIntent(serial)).match(/(?<=")[0-9a-f]{32}(?=\\?")/g) ?? [];
      return !lost.has('attachments') || digests.every((digest) => attachments.has(digest));
    } catch {
      return false;
    }
  };
  const missing = Array.from({ length: head.lastSerial }, (_, index) => index + 1).filter(
    (serial) => !isWhole(serial),
  );
  for (const serial of missing) history.writeIntent(serial, LOST_INPUT);
  return missing.length;
}

function lostPackFiles(file: ProjectFile): string[] {
  const { installed } = Project.draft(file).game.packs;
  return installed.list().flatMap(({ name }) => {
    const lost = [...installed.filesOf(name).values()].filter(({ fault }) => fault === LOST_FILE);
    const paths = someOf(lost.map(({ path }) => path).sort());
    return lost.length > 0 ? `Files of the pack ${name} were lost, so add it again: ${paths}` : [];
  });
}

/** Returns whether the recording was sound. */
function replayRecording(file: ProjectFile, head: Head, reportProgress: ReportProgress): boolean {
  try {
    restartOnRecording(file.history, head);
    const workspace = rebuild(file, head.tick, reportProgress);
    verifyHistory(workspace.world, workspace.history);
    file.sql.rollBack();
    return true;
  } catch (error) {
    if (error instanceof Cancelled) throw error;
    return false;
  }
}

function rebuild(file: ProjectFile, tick: number, reportProgress: ReportProgress): Workspace {
  file.state.clear();
  const workspace = Project.draft(file);
  workspace.world.reportProgress = reportProgress;
  workspace.history.goTo(tick);
  workspace.commit();
  return workspace;
}
