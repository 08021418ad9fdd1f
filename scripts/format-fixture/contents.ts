// What a project can store, and what one does store, as names that can be compared.
import { RECORD_KINDS } from '#main/engine/history/record-kind.ts';
import type { Workspace } from '#main/project/workspace.ts';
import { TABLES } from '#main/store/schema.ts';
import { operationSchema, type Operation } from '#shared/api/operations.ts';

/** It is a view of other tables, and has no pages of its own. */
const UNSTORED_TABLE = 'entityTable';

export function storable({ world }: Workspace): string[] {
  return [
    ...TABLES.map((name) => `SQL table ${name}`),
    ...[...world.tables.keys(), 'batch outlines']
      .filter((name) => name !== UNSTORED_TABLE)
      .map((name) => `table ${name}`),
    ...['records', 'summary', 'fold'].map((kind) => `batch ${kind}`),
    ...RECORD_KINDS.map(({ name }) => `record ${name}`),
    ...operationSchema.options
      .flatMap(({ shape }) => [...shape.kind.values])
      .map((kind) => `operation ${kind}`),
  ];
}

export function storedIn({ file, history }: Workspace): Set<string> {
  const stored = new Set<string>();
  for (const name of TABLES) if (file.sql.get(`SELECT 1 FROM ${name}`)) stored.add(`SQL table ${name}`);
  for (const { name } of file.sql.all<{ name: string }>('SELECT DISTINCT name FROM row_pages'))
    stored.add(`table ${name}`);
  for (const { kind } of file.history.readBatchInfos()) stored.add(`batch ${kind}`);
  for (const record of history.recording.cursors(0, Infinity))
    while (record.next()) stored.add(`record ${record.kind.name}`);
  for (const { serial } of file.history.readInputRuns())
    stored.add(`operation ${(history.inputs.intent(serial).operation as Operation).kind}`);
  return stored;
}
