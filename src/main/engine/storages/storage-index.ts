import { chunkKey, contains, type Box, type Pos } from '#shared/geometry.ts';
import type { StorageRecord } from './record.ts';

/** Records are filed in columns 2^6 blocks wide. */
const COLUMN_BITS = 6;
/** A copy that has missed more changes than this is sent everything again. */
const REMEMBERED_CHANGES = 4096;

/** One storage's records in one dimension: a spatial index, and a note of where they last changed. */
export class StorageIndex {
  size = 0;
  /** Counts every record that has come or gone, whether by an edit, a replay or a reload. */
  revision = 0;
  private readonly columns = new Map<number, Set<StorageRecord>>();
  private readonly changes: Pos[] = [];

  add(record: StorageRecord): void {
    const key = columnOf(record);
    this.columns.set(key, (this.columns.get(key) ?? new Set<StorageRecord>()).add(record));
    this.size++;
    this.note(record);
  }

  remove(record: StorageRecord): void {
    const column = this.columns.get(columnOf(record));
    if (column?.delete(record) && column.size === 0) this.columns.delete(columnOf(record));
    this.size--;
    this.note(record);
  }

  /** In no fixed order. */
  all(): StorageRecord[] {
    return [...this.columns.values()].flatMap((column) => [...column]);
  }

  /** In no fixed order. */
  inBox(box: Box): StorageRecord[] {
    const found: StorageRecord[] = [];
    for (const column of this.columnsMeeting(box)) {
      for (const record of column) {
        const { pos } = record;
        if (contains(box, pos[0], pos[1], pos[2])) found.push(record);
      }
    }
    return found;
  }

  /** Undefined if that is too long ago to tell. */
  changedSince(revision: number): Pos[] | undefined {
    const missed = this.revision - revision;
    if (missed < 0 || missed > REMEMBERED_CHANGES) return undefined;
    const places = Array.from(
      { length: missed },
      (_, step) => this.changes[(revision + step) % REMEMBERED_CHANGES],
    );
    return [...new Map(places.map((pos) => [String(pos), pos])).values()];
  }

  /** Goes through the box or through the columns in use, whichever are fewer. */
  private *columnsMeeting({ min, max }: Box): Generator<ReadonlySet<StorageRecord>> {
    const [west, north, east, south] = [min[0], min[2], max[0], max[2]].map((edge) =>
      Math.floor(edge / 2 ** COLUMN_BITS),
    );
    if (!((east - west + 1) * (south - north + 1) < this.columns.size)) return yield* this.columns.values();
    for (let x = west; x <= east; x++) {
      for (let z = north; z <= south; z++) {
        const column = this.columns.get(chunkKey(x, z));
        if (column) yield column;
      }
    }
  }

  private note({ pos }: StorageRecord): void {
    this.changes[this.revision++ % REMEMBERED_CHANGES] = pos;
  }
}

function columnOf({ pos }: StorageRecord): number {
  return chunkKey(pos[0] >> COLUMN_BITS, pos[2] >> COLUMN_BITS);
}
