import { copyFileSync, existsSync } from 'node:fs';
import Database from 'better-sqlite3';
import type { ReportProgress } from '#shared/progress.ts';
import { faultIn, type Column } from './checksum.ts';
import { checkHeader, type Connection } from './database.ts';
import type { ProjectFile } from './project-file.ts';
import { discard } from './renaming.ts';
import { TABLES, type TableName } from './schema.ts';

/** How many row numbers in a row may be unreadable before the rest of a table is given up. */
const MAX_GAP = 20_000;

/**
 * Copies every row that passes its checksum into a new project, and returns the tables that lost some.
 * It reads a copy, since SQLite writes to a file as it picks up the log of a crash.
 */
export function salvageRows(
  damaged: string,
  into: ProjectFile,
  reportProgress: ReportProgress,
): Set<TableName> {
  checkHeader(damaged);
  const copy = `${into.path}.damaged`;
  let db: Connection | undefined;
  try {
    copyFileSync(damaged, copy);
    if (existsSync(`${damaged}-wal`)) copyFileSync(`${damaged}-wal`, `${copy}-wal`);
    db = new Database(copy).unsafeMode(true);
    // The first lets SQLite read on past a broken schema or a cut-off end.
    db.exec('PRAGMA writable_schema = ON; PRAGMA trusted_schema = OFF; PRAGMA locking_mode = EXCLUSIVE');
    const from = db;
    return new Set(
      TABLES.filter(
        (table, done) => !copyTable(from, table, into, () => reportProgress(done, TABLES.length)),
      ),
    );
  } finally {
    db?.close();
    for (const suffix of ['', '-wal']) discard(copy + suffix);
  }
}

/** Returns whether nothing was lost. */
function copyTable(
  from: Connection,
  table: TableName,
  into: ProjectFile,
  reportProgress: () => void,
): boolean {
  const isTable = from.prepare("SELECT 1 FROM sqlite_schema WHERE name = ? AND type = 'table'").get(table);
  let whole = isTable !== undefined;
  for (let next = 0, gap = 0; isTable && gap < MAX_GAP; next++, gap++) {
    try {
      const select = from.prepare(`SELECT rowid AS row, * FROM ${table} NOT INDEXED WHERE rowid >= ?`);
      for (const { row, ...columns } of select.iterate(next) as Iterable<{ row: number }>) {
        if (faultIn(table, columns)) whole = false;
        else into.sql.put(table, ...(Object.values(columns).slice(1) as Column[]));
        if (row >= next) [next, gap] = [row, 0];
        reportProgress();
      }
      return whole;
    } catch (error) {
      if (!(error instanceof Database.SqliteError)) throw error;
      whole = false;
    }
  }
  return false;
}
