import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from './past.ts';
import { recordsOf, segmentsOf } from './segments.ts';

/** The last record before `until` that passes a test. */
export function* latestRecord(
  past: Past,
  until: RecordNumber,
  passes: (record: RecordView) => boolean,
): Scan<RecordNumber | undefined> {
  let latest: RecordNumber | undefined;
  yield* scanSegments(segmentsOf(past.recording, 0, until).reverse(), (segment) => {
    for (const record = recordsOf(segment, 'backwards'); latest === undefined && record.next();)
      if (passes(record)) latest = record.number;
    return latest !== undefined;
  });
  return latest;
}
