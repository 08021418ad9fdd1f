import { ByteReader, ByteWriter } from '#shared/bytes.ts';
import type { RowKey, StateStore } from '../ports.ts';
import type { RowMap } from './row-map.ts';

const ENTRIES_PER_PAGE = 4096;
/** Lets a small table take a few changes before it is rewritten. */
const SLACK = 64;

const ROW = 0;
const DELETED_NUMBER = 1;
const DELETED_TEXT = 2;

type Rows<Row> = Pick<RowMap<Row>, 'size' | 'get' | 'forEach'>;

export interface RowCodec<Row> {
  /** Stored in project files, so it never changes. */
  readonly name: string;
  /** Numbers are much faster than strings. Rows are hashed in the order of their keys. */
  key(row: Row): RowKey;
  /** For a queue, whose keys are the numbers of records and come and go quickly. See `newRowMap`. */
  readonly keyedByRecord?: true;
  write(writer: ByteWriter, row: Row): void;
  read(reader: ByteReader): Row;
}

/**
 * How a table is stored: pages of changed rows, in which later entries overrule earlier ones. A save appends,
 * so it costs what changed; once half the entries are overruled, it rewrites the table.
 */
export class RowLog<Row> {
  private readonly codec: RowCodec<Row>;
  private readonly rows: Rows<Row>;
  private storedEntries = 0;
  private changed: RowKey[] = [];
  private rewriteDue = false;

  constructor(codec: RowCodec<Row>, rows: Rows<Row>) {
    this.codec = codec;
    this.rows = rows;
  }

  note(key: RowKey): void {
    if (this.rewriteDue) return;
    if (this.storedEntries + this.changed.push(key) <= 2 * this.rows.size + SLACK) return;
    // Further changes are not tracked. Any row may yet be deleted, so all are reported as changed.
    this.rewriteDue = true;
    this.noteAll();
  }

  load(store: StateStore, restore: (key: RowKey, row: Row | undefined) => void): void {
    this.rewriteDue = true;
    this.rows.forEach((_row, key) => restore(key, undefined));
    this.storedEntries = 0;
    for (const page of store.readRowPages(this.codec.name)) {
      for (const reader = new ByteReader(page); !reader.done; this.storedEntries++) {
        const kind = reader.uint();
        const row = kind === ROW ? this.codec.read(reader) : undefined;
        if (row !== undefined) restore(this.codec.key(row), row);
        else restore(kind === DELETED_NUMBER ? reader.float() : reader.text(), undefined);
      }
    }
    this.changed = [];
    this.rewriteDue = false;
  }

  /** Returns the keys that may have changed, some perhaps more than once. For a table `keyedByRecord`, only whether there are any counts. */
  save(store: StateStore): RowKey[] {
    const { changed } = this;
    if (changed.length === 0) return [];
    if (this.rewriteDue) {
      store.deleteRowPages(this.codec.name);
      this.storedEntries = 0;
      this.noteAll();
      this.append(store, this.rows);
    } else {
      this.append(store, new Map(changed.map((key) => [key, this.rows.get(key)])));
    }
    this.changed = [];
    this.rewriteDue = false;
    return changed;
  }

  private noteAll(): void {
    if (!this.codec.keyedByRecord) this.rows.forEach((_row, key) => this.changed.push(key));
  }

  private append(store: StateStore, entries: Rows<Row | undefined>): void {
    let writer = new ByteWriter();
    let written = 0;
    entries.forEach((row, key) => {
      this.writeEntry(writer, key, row);
      if (++written % ENTRIES_PER_PAGE !== 0 && written < entries.size) return;
      store.appendRowPage(this.codec.name, writer.finish());
      writer = new ByteWriter();
    });
    this.storedEntries += written;
  }

  private writeEntry(writer: ByteWriter, key: RowKey, row: Row | undefined): void {
    if (row !== undefined) {
      writer.uint(ROW);
      this.codec.write(writer, row);
    } else if (typeof key === 'number') {
      writer.uint(DELETED_NUMBER);
      writer.float(key);
    } else {
      writer.uint(DELETED_TEXT);
      writer.text(key);
    }
  }
}
