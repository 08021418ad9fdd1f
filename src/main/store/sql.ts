import type Database from 'better-sqlite3';
import { checksumOf, DamagedProject, faultIn, type ColumnValue } from './checksum.ts';
import { explainSqliteError, type Connection } from './database.ts';
import type { TableName } from './schema.ts';
import { shrink } from './shrinking.ts';

/** Runs statements, each prepared once. The first write opens a transaction that lasts until `commit`. */
export class Sql {
  private readonly db: Connection;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(db: Connection) {
    this.db = db;
  }

  get isOpen(): boolean {
    return this.db.open;
  }

  get hasWrites(): boolean {
    return this.db.inTransaction;
  }

  get<Row>(source: string, ...values: unknown[]): Row | undefined {
    return this.explained(() => this.prepare(source).get(...values) as Row | undefined);
  }

  all<Row>(source: string, ...values: unknown[]): Row[] {
    return this.explained(() => this.prepare(source).all(...values) as Row[]);
  }

  /** Whole rows, each verified against its checksum. */
  rows<Row extends object>(table: TableName, clauses = '', ...values: unknown[]): Row[] {
    const rows = this.all<Row>(`SELECT * FROM ${table} ${clauses}`, ...values);
    for (const row of rows) {
      const fault = faultIn(table, row);
      if (fault) throw new DamagedProject(fault);
    }
    return rows;
  }

  /** Adds or replaces a row. Give its columns in order, but for the checksum, which is returned. */
  put(table: TableName, ...columns: ColumnValue[]): number {
    const checksum = checksumOf(table, columns);
    this.write(`REPLACE INTO ${table} VALUES (?${', ?'.repeat(columns.length)})`, checksum, ...columns);
    return checksum;
  }

  write(source: string, ...values: unknown[]): void {
    this.explained(() => {
      if (!this.db.inTransaction) this.prepare('BEGIN').run();
      this.prepare(source).run(...values);
    });
  }

  commit(): void {
    if (this.db.inTransaction) this.explained(() => this.prepare('COMMIT').run());
  }

  rollBack(): void {
    if (this.db.inTransaction) this.explained(() => this.prepare('ROLLBACK').run());
  }

  /** Moves what is committed from the log into the file itself, so that a copy of that alone is whole. */
  checkpoint(): void {
    this.explained(() => this.db.pragma('wal_checkpoint(TRUNCATE)'));
  }

  /** Gives unused pages back to the disk, at most `most` bytes of them. Returns whether there is more to give. */
  shrink(most = Infinity): boolean {
    return this.explained(() => shrink(this.db, most));
  }

  close(): void {
    this.db.close();
  }

  private prepare(source: string): Database.Statement {
    let statement = this.statements.get(source);
    if (!statement) this.statements.set(source, (statement = this.db.prepare(source)));
    return statement;
  }

  private explained<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw explainSqliteError(error, this.db.name);
    }
  }
}
