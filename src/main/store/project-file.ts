import { randomBytes } from 'node:crypto';
import {
  closeSync,
  existsSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  rmSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isRefusal, messageOf, UserError } from '#shared/errors.ts';
import type { ProjectInfo } from '#shared/project.ts';
import { Attachments } from './attachments.ts';
import { checkName, createDatabase, explainSqliteError, openDatabase, type Connection } from './database.ts';
import { HistoryTables } from './history-tables.ts';
import { parseInfo } from './info.ts';
import { sealSource, verifyKeys } from './keys.ts';
import { removeIfPossible, renameWhenFree } from './renaming.ts';
import { SourceFiles } from './source-files.ts';
import { Sql } from './sql.ts';
import { StateTables } from './state-tables.ts';

/** One `.tickstone` file. Writes gather in a transaction until `commit`, which returns once they are on disk. */
export class ProjectFile {
  readonly path: string;
  readonly sql: Sql;
  readonly source: SourceFiles;
  readonly state: StateTables;
  readonly history: HistoryTables;
  readonly attachments: Attachments;

  private constructor(db: Connection) {
    this.path = db.name;
    this.sql = new Sql(db);
    this.source = new SourceFiles(this.sql);
    this.state = new StateTables(this.sql);
    this.history = new HistoryTables(this.sql);
    this.attachments = new Attachments(this.sql);
  }

  static open(path: string): ProjectFile {
    const file = new ProjectFile(openDatabase(path));
    try {
      verifyKeys(file);
      return file;
    } catch (error) {
      file.sql.close();
      throw error;
    }
  }

  /** Builds a project under a temporary name, so that `path` never holds half of one. */
  static create(
    path: string,
    { force = false }: { force?: boolean },
    fill: (file: ProjectFile) => ProjectInfo,
  ): void {
    checkName(path);
    refuseToReplace(path, force);
    makeFolder(dirname(path));
    removeLeftOvers(path);
    const temporary = `${path}.${randomBytes(4).toString('hex')}.partial`;
    try {
      const file = new ProjectFile(createDatabase(temporary));
      try {
        file.history.writeValue('info', fill(file));
        sealSource(file);
        file.sql.commit();
      } finally {
        file.sql.close();
      }
      flushToDisk(temporary);
      // A log left by the project being replaced would be played into the new one.
      rmSync(`${path}-wal`, { force: true });
      renameWhenFree(temporary, path);
    } catch (error) {
      removeIfPossible(temporary);
      throw explainSqliteError(error, path);
    }
  }

  /** From now on, a missing attachment is a loss that the user knows of, and not damage. */
  noteLostAttachments(): void {
    this.history.writeValue('lostAttachments', true);
  }

  wasLost(digest: string): boolean {
    return this.history.readValue('lostAttachments') === true && !this.attachments.has(digest);
  }

  readInfo(): ProjectInfo {
    return parseInfo(this.history.readValue('info'));
  }
}

function refuseToReplace(path: string, force: boolean): void {
  if (!existsSync(path)) return;
  if (statSync(path).isDirectory()) throw new UserError(`${path} is a folder. Name a file for the project.`);
  if (!force) throw new UserError(`${path} already exists. Choose another name, or replace it with --force.`);
  try {
    openDatabase(path).close();
  } catch (error) {
    if (isRefusal(error, 'project-in-use')) throw error;
  }
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (cause) {
    const inTheWay = ['EEXIST', 'ENOTDIR'].includes((cause as NodeJS.ErrnoException).code ?? '');
    const reason = inTheWay ? 'a file is in its way' : messageOf(cause);
    throw new UserError(`The folder ${folder} could not be made: ${reason}`, { cause });
  }
}

/** An import that was killed leaves its temporary file, which may be as large as the world, and perhaps SQLite's journal. */
function removeLeftOvers(path: string): void {
  for (const name of readdirSync(dirname(path))) {
    const isLeftOver = /^(.*)\.[\da-f]{8}\.partial(-journal)?$/s.exec(name)?.[1] === basename(path);
    if (isLeftOver) removeIfPossible(join(dirname(path), name));
  }
}

function flushToDisk(path: string): void {
  const file = openSync(path, 'r+');
  try {
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}
