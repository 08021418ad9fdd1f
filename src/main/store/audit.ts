import type { ReportProgress } from '#shared/progress.ts';
import { faultIn } from './checksum.ts';
import { TABLES } from './schema.ts';
import type { Sql } from './sql.ts';

const MAX_PROBLEMS = 50;

/** Checks SQLite's own structure, and then every row's checksum. */
export function auditFile(sql: Sql, reportProgress: ReportProgress): { problems: string[]; rows: number } {
  const problems = sql
    .all<{ integrity_check: string }>('PRAGMA integrity_check')
    .map((row) => row.integrity_check)
    .filter((finding) => finding !== 'ok');
  if (problems.length > 0) return { problems, rows: 0 };

  const rows = TABLES.flatMap((table) =>
    sql.all<{ row: number }>(`SELECT rowid AS row FROM ${table}`).map(({ row }) => ({ table, row })),
  );
  for (const [done, { table, row }] of rows.entries()) {
    const fault = faultIn(table, sql.get<object>(`SELECT * FROM ${table} WHERE rowid = ?`, row) ?? {});
    if (fault && problems.push(`The project is damaged: ${fault}`) === MAX_PROBLEMS) break;
    reportProgress(done, rows.length);
  }
  return { problems, rows: rows.length };
}
