import { createHash } from 'node:crypto';
import { DamagedProject } from './checksum.ts';
import type { Sql } from './sql.ts';

export function digestOf(data: Uint8Array): string {
  return createHash('sha256').update(data).digest('hex').slice(0, 32);
}

/** Large things that inputs refer to, such as a pasted clip. Each is stored once, under its digest. */
export class Attachments {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  add(data: Uint8Array): string {
    const digest = digestOf(data);
    if (!this.has(digest)) this.sql.put('attachments', digest, data);
    return digest;
  }

  has(digest: string): boolean {
    return this.sql.get('SELECT 1 FROM attachments WHERE digest = ?', digest) !== undefined;
  }

  read(digest: string): Uint8Array {
    const [row] = this.sql.rows<{ data: Uint8Array }>('attachments', 'WHERE digest = ?', digest);
    if (!row) throw new DamagedProject(`attachment ${digest} is missing`);
    return row.data;
  }
}
