import { isOfType, type TickActivity } from '#shared/api/debugging/events.ts';
import type { Scan } from '../../../project/scans.ts';
import type { Past } from '../past/past.ts';
import { PerBatch, segmentsOf, type Segment } from '../past/segments.ts';
import { forEachRecord, type TickWindow } from '../past/time-points.ts';

const isChange = (type: string): boolean => isOfType(type, 'block') || isOfType(type, 'entity');

/** Counts the changes to blocks and entities over time. It reads at most a batch or two for each stretch of ticks. */
export class Activity {
  private readonly past: Past;
  private readonly byTick = new PerBatch(countByTick);

  constructor(past: Past) {
    this.past = past;
  }

  /** Each stretch that reaches into the window is counted whole. */
  *in({ from, to, resolution }: TickWindow): Scan<TickActivity[]> {
    const startOf = (tick: number): number => tick - (tick % resolution);
    const [first, last] = [startOf(from), startOf(to) + resolution - 1];
    const totals = new Map<number, number>();
    const segments = segmentsOf(this.past.recording, this.past.start);
    for (const [index, segment] of segments.entries()) {
      const [earliest, latest] = [segment.info.tick, segments.at(index + 1)?.info.tick ?? Infinity];
      if (latest < first || earliest > last) continue;
      const outlined = segment.sealed ? this.countIn(segment) : undefined;
      const isWhole = outlined !== undefined && (outlined === 0 || startOf(earliest) === startOf(latest));
      for (const [tick, changes] of isWhole ? [[earliest, outlined]] : this.byTick.of(segment)) {
        if (changes > 0 && tick >= first && tick <= last)
          totals.set(startOf(tick), (totals.get(startOf(tick)) ?? 0) + changes);
      }
      yield index / segments.length;
    }
    return [...totals].map(([tick, changes]) => ({ tick, changes }));
  }

  private countIn(segment: Segment): number {
    let changes = 0;
    for (const [type, count] of this.past.outlines.of(segment).types) if (isChange(type)) changes += count;
    return changes;
  }
}

function countByTick(segment: Segment): Map<number, number> {
  const counts = new Map<number, number>();
  forEachRecord(segment, (record, tick) => {
    const type = record.kind.eventType(record);
    if (type !== undefined && isChange(type)) counts.set(tick, (counts.get(tick) ?? 0) + 1);
  });
  return counts;
}
