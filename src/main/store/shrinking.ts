import type { Connection } from './database.ts';

/** Less than this is soon used again. */
const WORTH_BYTES = 2 ** 20;
const INCREMENTAL = 2;

/** Call it outside any transaction. Returns whether it stopped at `most` bytes with more to give. */
export function shrink(db: Connection, most: number): boolean {
  const read = (name: string): number => db.pragma(name, { simple: true }) as number;
  const [free, pageBytes] = [read('freelist_count'), read('page_size')];
  if (free * pageBytes < WORTH_BYTES) return false;
  if (read('auto_vacuum') === INCREMENTAL) {
    const pages = Math.min(free, Math.ceil(most / pageBytes));
    db.exec(`PRAGMA incremental_vacuum(${pages})`);
    return pages < free;
  }
  // A file that was made without the means to shrink has to be written anew, once.
  const used = read('page_count') - free;
  if (free > used && used * pageBytes <= most) db.exec('PRAGMA auto_vacuum = INCREMENTAL; VACUUM');
  return false;
}
