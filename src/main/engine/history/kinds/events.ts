import { defineRecordKind, type RecordView } from '../record-kind.ts';
import type { LoggedEvent } from '../records.ts';

/** Its object is the event. */
export const EVENT = defineRecordKind({
  name: 'event',
  objectWriter: (writer) => (record) => writer.symbol(JSON.stringify(eventIn(record))),
  objectReader: (reader) => (record) => record.attach(JSON.parse(reader.symbol())),
  eventType: (record) => eventIn(record).type,
  describe(record, context) {
    const { text, dimension = 0, pos, data } = eventIn(record);
    return { ...data, text, ...(pos && { dimension: context.dimensionId(dimension), pos }) };
  },
});

function eventIn(record: RecordView): LoggedEvent {
  return record.object(0) as LoggedEvent;
}

/** Undefined for any other kind of record. */
export function loggedEvent(record: RecordView): LoggedEvent | undefined {
  return record.kind === EVENT ? eventIn(record) : undefined;
}
