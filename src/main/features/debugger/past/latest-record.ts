import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from './past.ts';
import { recordsOf, segmentsOf } from './segments.ts';

/** The last record before `until` that passes a test, which only events of one type can. */
export function* latestRecord(
  past: Past,
  until: RecordNumber,
  type: string,
  passes: (record: RecordView) => boolean,
): Scan<RecordNumber | undefined> {
  let latest: RecordNumber | undefined;
  yield* scanSegments(segmentsOf(past.recording, 0, until).reverse(), (segment) => {
    if (!past.mayHold(segment, type)) return false;
    for (const record = recordsOf(segment, 'backwards'); latest === undefined && record.next();)
      if (passes(record)) latest = record.number;
    return latest !== undefined;
  });
  return latest;
}
