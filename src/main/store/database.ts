import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import Database from 'better-sqlite3';
import { Interruption, messageOf, UserError } from '#shared/errors.ts';
import { DamagedProject } from './checksum.ts';
import { APPLICATION_ID, MIGRATIONS } from './schema.ts';

export type Connection = Database.Database;

/** Of the 255 that file systems allow, this leaves room for the endings of temporary files. */
const MAX_NAME_BYTES = 220;
const SQLITE_MAGIC = 'SQLite format 3\0';

/** The disk refused a read or a write. Whatever was under way is abandoned as a whole. */
export class StorageFailure extends Interruption {}

/** Opens a project for this process alone, and brings it up to the current format. */
export function openDatabase(path: string): Connection {
  checkHeader(path);
  let db: Connection | undefined;
  try {
    db = new Database(path, { fileMustExist: true, timeout: 0 });
    // The lock is held until the file is closed, and the system drops it if the process dies.
    db.pragma('locking_mode = EXCLUSIVE');
    db.pragma('trusted_schema = OFF');
    db.exec('BEGIN EXCLUSIVE; COMMIT');
    refuseNewer(path, db.pragma('user_version', { simple: true }) as number);
    refuseForeignSchema(db);
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    // Only this flushes the drive's own cache on macOS. It is too slow for every commit.
    db.pragma('checkpoint_fullfsync = ON');
    db.pragma(`journal_size_limit = ${16 * 2 ** 20}`);
    // In KiB. A long run would fill a larger cache with history that is never read again.
    db.pragma('cache_size = -4096');
    migrate(db);
    return db;
  } catch (error) {
    db?.close();
    throw explainSqliteError(error, path);
  }
}

/** A new file, with no journal on disk: it is only of use once whole, and the caller then renames it. */
export function createDatabase(path: string): Connection {
  const db = new Database(path);
  db.pragma('page_size = 8192');
  db.pragma('auto_vacuum = INCREMENTAL');
  db.pragma('journal_mode = MEMORY');
  db.pragma('synchronous = OFF');
  db.pragma(`application_id = ${APPLICATION_ID}`);
  migrate(db);
  return db;
}

/** Puts SQLite's errors into words that say what to do. Others pass through. */
export function explainSqliteError(error: unknown, path: string): unknown {
  if (!(error instanceof Database.SqliteError)) return error;
  const is = (...codes: string[]): boolean => codes.some((code) => error.code.startsWith(`SQLITE_${code}`));
  if (is('BUSY', 'LOCKED'))
    return new UserError(`${path} is open in another process. Close it there first.`, {
      code: 'project-in-use',
    });
  if (is('FULL'))
    return new StorageFailure(`The disk that holds ${path} is full. Free some space, then carry on.`);
  if (is('READONLY', 'CANTOPEN', 'PERM')) {
    return new StorageFailure(`${path} or its folder is read-only. Allow writing to both, then carry on.`);
  }
  if (is('CORRUPT', 'NOTADB')) return new DamagedProject(messageOf(error));
  return new StorageFailure(
    `Could not read or write ${path}: ${messageOf(error)}. Check the disk and its free space.`,
  );
}

export function checkName(path: string): void {
  // better-sqlite3 trims a file's name, and would open a namesake.
  if (path !== path.trim())
    throw new UserError(`A project's name cannot begin or end with a space: "${path}"`);
  if (Buffer.byteLength(basename(path)) > MAX_NAME_BYTES) {
    throw new UserError(
      `A project's name can be at most ${MAX_NAME_BYTES} bytes long. Choose a shorter one.`,
    );
  }
}

/** Read by hand, because merely opening a foreign database could write to it. */
export function checkHeader(path: string): void {
  checkName(path);
  if (!existsSync(path)) throw new UserError(`There is no project at ${path}`);
  if (statSync(path).isDirectory())
    throw new UserError(`${path} is a folder, not a Tickstone project. Import it to make one.`);
  const header = Buffer.alloc(100);
  const file = openSync(path, 'r');
  try {
    readSync(file, header);
  } finally {
    closeSync(file);
  }
  if (header.toString('latin1', 0, 16) !== SQLITE_MAGIC || header.readUInt32BE(68) !== APPLICATION_ID) {
    throw new UserError(`${path} is not a Tickstone project`);
  }
  refuseNewer(path, header.readUInt32BE(60));
}

function refuseNewer(path: string, format: number): void {
  if (format <= MIGRATIONS.length) return;
  throw new UserError(
    `${path} was saved by a newer release of Tickstone (format ${format}; this one reads up to ${MIGRATIONS.length}). Update to open it.`,
  );
}

/** Triggers, views and computed columns could all run, so nothing but our own plain tables is let in. */
function refuseForeignSchema(db: Connection): void {
  const model = new Database(':memory:');
  for (const step of MIGRATIONS.slice(0, db.pragma('user_version', { simple: true }) as number))
    model.exec(step);
  const [expected, found] = [schemaOf(model), schemaOf(db)];
  model.close();
  const odd = [...expected.keys(), ...found.keys()].find((name) => expected.get(name) !== found.get(name));
  if (odd !== undefined) throw new DamagedProject(`"${odd}" in its schema is not as Tickstone made it`);
}

function schemaOf(db: Connection): Map<string, string> {
  const select =
    "SELECT name, sql FROM sqlite_schema WHERE type <> 'table' OR name NOT GLOB 'sqlite_stat[14]'";
  return new Map(db.prepare(select).raw().all() as [string, string][]);
}

function migrate(db: Connection): void {
  const format = db.pragma('user_version', { simple: true }) as number;
  if (format === MIGRATIONS.length) return;
  db.transaction(() => {
    for (const step of MIGRATIONS.slice(format)) db.exec(step);
    db.pragma(`user_version = ${MIGRATIONS.length}`);
  })();
}
