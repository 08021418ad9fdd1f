import { copyFileSync, existsSync } from 'node:fs';
import Database from 'better-sqlite3';
import type { ReportProgress } from '#shared/progress.ts';
import { faultIn, type ColumnValue } from './checksum.ts';
import { checkHeader, type Connection } from './database.ts';
import type { ProjectFile } from './project-file.ts';
import { removeIfPossible } from './renaming.ts';
import { TABLES, type TableName } from './schema.ts';

/** How many row numbers in a row may be unreadable before the rest of a table is given up. */
const MAX_GAP = 1_000_000;
/** Past this many, the search takes strides, each a share of the gap so far. */
const DENSE_GAP = 100;

type RowsFrom = Database.Statement<[number], { row: number }>;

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
    for (const suffix of ['', '-wal']) removeIfPossible(copy + suffix);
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
  const sql = `SELECT rowid AS row, * FROM ${table} NOT INDEXED WHERE rowid >= ?`;
  const rowsFrom = isTable ? unlessDamaged((): RowsFrom => from.prepare(sql)) : undefined;
  if (!rowsFrom) return false;

  let whole = true;
  for (let next: number | undefined = 0; next !== undefined; whole = false) {
    let reached: number = next;
    const ended = unlessDamaged(() => {
      for (const { row, ...columns } of rowsFrom.iterate(reached)) {
        reached = Math.max(reached, row);
        if (faultIn(table, columns)) whole = false;
        else into.sql.put(table, ...(Object.values(columns).slice(1) as ColumnValue[]));
        reportProgress();
      }
      return true;
    });
    if (ended) return whole;
    next = firstReadable(rowsFrom, reached + 1);
  }
  return false;
}

/** The row number at which the damage ends. */
function firstReadable(rowsFrom: RowsFrom, start: number): number | undefined {
  const isReadable = (row: number): boolean =>
    unlessDamaged(() => (rowsFrom.get(row)?.row ?? row) >= row) ?? false;
  for (let gap = 0; gap < MAX_GAP; gap += 1 + Math.floor(gap / DENSE_GAP)) {
    if (!isReadable(start + gap)) continue;
    while (gap > 0 && isReadable(start + gap - 1)) gap--;
    return start + gap;
  }
  return undefined;
}

function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Database.SqliteError) return undefined;
    throw error;
  }
}
