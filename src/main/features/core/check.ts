import { Cancelled, messageOf } from '#shared/errors.ts';
import { verifyHistory } from '../../engine/history/verify.ts';
import type { Workspace } from '../../project/workspace.ts';
import { auditFile } from '../../store/audit.ts';

/** Verifies the file, every checksum, and that each branch's records lead from the start to the world as stored. */
export function checkProject(workspace: Workspace): Promise<{ problems: string[]; summary: string }> {
  return workspace.dryRun(() => {
    const { file, world, history, jobs } = workspace;
    jobs.describe('Checking');
    const { problems, rows } = auditFile(file.sql, jobs.reportProgress);
    let records = 0;
    try {
      if (problems.length === 0) {
        records = verifyHistory(world, history);
      }
    } catch (error) {
      if (error instanceof Cancelled) throw error;
      problems.push(messageOf(error));
    }
    return { problems, summary: `${rows} checksums and ${records} records of history checked` };
  });
}
