import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { recordsOf, segmentsOf } from '../past/segments.ts';
import { startOfTick, stepJustRun, type TimePoint } from '../past/time-points.ts';

/**
 * The records of the last step, grouped by the key of what they change. Between two ticks the last step is the
 * whole tick, unless an input has followed it. At a stop inside a function, it is the call so far.
 */
export function* lastChanges(
  past: Past,
  now: TimePoint & { readonly withinTick: boolean },
  keyOf: (record: RecordView) => string | undefined,
): Scan<Map<string, RecordView[]>> {
  const { recording } = past;
  const step = stepJustRun(recording, now);
  const isOneStep = step && (now.withinTick || step.step === 'input');
  const from = Math.max(past.start, isOneStep ? step.number : startOfTick(recording, now.tick));
  const changes = new Map<string, RecordView[]>();
  yield* scanSegments(segmentsOf(recording, from, now.position), (segment) => {
    for (const record = recordsOf(segment); record.next();) {
      const key = keyOf(record);
      if (key === undefined) continue;
      if (!changes.has(key)) changes.set(key, []);
      changes.get(key)?.push(record.snapshot());
    }
  });
  return changes;
}
