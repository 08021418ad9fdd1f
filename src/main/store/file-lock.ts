import { readFileSync, statSync } from 'node:fs';
import Database from 'better-sqlite3';

/** Whether another program has locked a small file of any kind. Node cannot ask for a lock, but SQLite does as it reads. */
export function isLocked(path: string): boolean {
  let db: Database.Database | undefined;
  try {
    if (!statSync(path).isFile()) return false;
    // Windows enforces its locks, so there the read itself fails.
    if (process.platform === 'win32') readFileSync(path);
    db = new Database(path, { readonly: true, timeout: 0 });
    db.pragma('schema_version');
    return false;
  } catch (error) {
    return ['SQLITE_BUSY', 'EBUSY'].includes((error as { code?: string }).code ?? '');
  } finally {
    db?.close();
  }
}
