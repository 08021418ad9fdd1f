import { changedDocument } from '../../../engine/history/kinds/documents.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { ENTITIES } from '../../../engine/world/nbt-rows.ts';
import type { EntityTable } from '../../../game/entities/table/entity-table.ts';
import { movedEntity } from '../../../game/entities/table/motion-record.ts';
import { STATES } from '../../../game/entities/table/rows.ts';
import type { Scan } from '../../../project/scans.ts';
import { latestRecord } from './latest-record.ts';
import type { Past } from './past.ts';

/** The id of the entity whose change a record tells of, if it does. */
export function changedEntity(record: RecordView, table: EntityTable): string | undefined {
  const id =
    movedEntity(record) ??
    (rowChange(record, STATES) ?? rowChange(record, ENTITIES))?.row.id ??
    changedDocument(record, table.rows.data);
  return id !== undefined && record.kind.eventType(record) !== undefined ? id : undefined;
}

/** The last record before `until` that tells of a change to an entity. */
export function latestEntityChange(
  past: Past,
  id: string,
  until: RecordNumber,
): Scan<RecordNumber | undefined> {
  return latestRecord(past, until, 'entity', (record) => changedEntity(record, past.entities.table) === id);
}
