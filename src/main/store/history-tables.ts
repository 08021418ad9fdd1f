import { brotliDecompressSync } from 'node:zlib';
import type { BatchInfo, HistoryStore, InputRun } from '../engine/ports.ts';
import { DamagedProject } from './checksum.ts';
import type { Sql } from './sql.ts';

/** No batch that we write comes near this; it bounds what a hostile one can cost. */
const MAX_BATCH_BYTES = 2 ** 30;

/** What project files call a summary. */
const STORED_SUMMARY = 'leap';
/** The outlines' name among the pages of rows. No table of the world has a space in its name. */
const OUTLINES = 'batch outlines';

export class HistoryTables implements HistoryStore {
  private readonly sql: Sql;

  constructor(sql: Sql) {
    this.sql = sql;
  }

  get hasWrites(): boolean {
    return this.sql.hasWrites;
  }

  readBatchInfos(): BatchInfo[] {
    return this.sql.rows<Omit<BatchInfo, 'kind'> & { kind: string }>('batches').map((row) => ({
      ...row,
      kind: row.kind === STORED_SUMMARY ? 'summary' : (row.kind as BatchInfo['kind']),
    }));
  }

  readBatch(id: number): Uint8Array {
    const [row] = this.sql.rows<{ data: Uint8Array }>('batch_records', 'WHERE id = ?', id);
    if (!row) throw new DamagedProject(`history batch ${id} is missing`);
    return brotliDecompressSync(row.data, { maxOutputLength: MAX_BATCH_BYTES });
  }

  writeBatch(info: BatchInfo, packed: Uint8Array): void {
    this.sql.put('batch_records', info.id, packed);
    this.writeBatchInfo(info);
  }

  writeBatchInfo({ id, parent, kind, depth, start, end, tick, bytes }: BatchInfo): void {
    this.sql.put(
      'batches',
      id,
      parent,
      kind === 'summary' ? STORED_SUMMARY : kind,
      depth,
      start,
      end,
      tick,
      bytes,
    );
  }

  deleteBatch(id: number): void {
    this.sql.write('DELETE FROM batches WHERE id = ?', id);
    this.sql.write('DELETE FROM batch_records WHERE id = ?', id);
  }

  readOutlinePage(page: number): Uint8Array {
    const rows = this.sql.rows<{ data: Uint8Array }>(
      'row_pages',
      'WHERE name = ? AND page = ?',
      OUTLINES,
      page,
    );
    return rows.at(0)?.data ?? new Uint8Array();
  }

  writeOutlinePage(page: number, data: Uint8Array): void {
    if (data.length > 0) this.sql.put('row_pages', OUTLINES, page, data);
    else this.sql.write('DELETE FROM row_pages WHERE name = ? AND page = ?', OUTLINES, page);
  }

  readInputRuns(): InputRun[] {
    return this.sql.rows('input_runs', 'ORDER BY id');
  }

  writeInputRun({ id, previous, serial, tick, start, end, problem }: InputRun): void {
    this.sql.put('input_runs', id, previous, serial, tick, start, end, problem);
  }

  deleteInputRun(id: number): void {
    this.sql.write('DELETE FROM input_runs WHERE id = ?', id);
  }

  readIntent(serial: number): unknown {
    const [row] = this.sql.rows<{ json: string }>('intents', 'WHERE serial = ?', serial);
    if (!row) throw new DamagedProject(`input ${serial} is missing`);
    return JSON.parse(row.json);
  }

  writeIntent(serial: number, intent: unknown): void {
    this.sql.put('intents', serial, JSON.stringify(intent));
  }

  readValue<Value>(key: string): Value | undefined {
    const json = this.readJson(key);
    return json === undefined ? undefined : JSON.parse(json);
  }

  /** Writes nothing where nothing has changed, so that merely looking costs no flush of the disk. */
  writeValue(key: string, value: unknown): void {
    const json = JSON.stringify(value);
    if (json !== this.readJson(key)) this.sql.put('documents', key, json);
  }

  /** Leaves the intents and the documents. Block states go too, since only records and sections number them. */
  clearRecordings(): void {
    for (const table of ['batches', 'batch_records', 'input_runs', 'states'])
      this.sql.write(`DELETE FROM ${table}`);
    this.sql.write('DELETE FROM row_pages WHERE name = ?', OUTLINES);
  }

  private readJson(key: string): string | undefined {
    return this.sql.rows<{ json: string }>('documents', 'WHERE key = ?', key).at(0)?.json;
  }
}
