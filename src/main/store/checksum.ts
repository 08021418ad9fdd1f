import { crc32 } from 'node:zlib';
import { Interruption } from '#shared/errors.ts';

export type ColumnValue = number | string | Uint8Array | null;

/** An interruption, so that no tick takes it for a failed action and carries on over wrong data. */
export class DamagedProject extends Interruption {
  constructor(what: string) {
    super(`The project is damaged: ${what}. "tickstone recover" can copy what is sound to a new file.`);
  }
}

/** Every table's first column is a checksum of its others. A blob, if there is one, comes last. */
export function checksumOf(table: string, columns: readonly ColumnValue[]): number {
  const last = columns.at(-1);
  if (!(last instanceof Uint8Array)) return crc32(`${table}\0${columns.join('\0')}`);
  const seed = checksumOf(table, columns.slice(0, -1));
  // For no bytes, some releases of Node give 0 in place of the seed.
  return last.length === 0 ? seed : crc32(last, seed);
}

/** Says what is wrong with a row, as `SELECT *` gives it. */
export function faultIn(table: string, row: object): string | undefined {
  const [checksum, ...columns] = Object.values(row) as ColumnValue[];
  if (checksum === checksumOf(table, columns)) return undefined;
  // Release 0.1.0 stored that 0 when it ran on such a Node.
  const last = columns.at(-1);
  if (checksum === 0 && last instanceof Uint8Array && last.length === 0) return undefined;
  const key = Object.entries(row)
    .slice(1, -1)
    .slice(0, 4)
    .map(([column, value]) => `${column} ${String(value).slice(0, 60)}`);
  return `a row of ${table} (${key.join(', ')}) fails its checksum`;
}
