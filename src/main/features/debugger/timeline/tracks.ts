import { rowChange } from '../../../engine/history/kinds/rows.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { SCHEDULES } from '../../../engine/scheduler/schedule.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { segmentsOf } from '../past/segments.ts';
import { tickOf } from '../past/time-points.ts';
import { Lanes } from './lanes.ts';

/**
 * Every schedule of one recording. Firings are evenly spaced, so only where a schedule is made, changed or
 * cancelled need be read, and a million firings cost nothing.
 */
export class Tracks {
  readonly lanes: Lanes;
  private readonly past: Past;
  private readonly recording: Recording;
  private readUpTo: RecordNumber;

  constructor(past: Past) {
    this.past = past;
    this.lanes = new Lanes((schedule) => past.world.scheduler.describe(schedule));
    this.recording = past.recording;
    const { first, firstTick } = this.recording;
    this.readUpTo = first;
    if (first === 0) return;
    for (const folded = this.recording.netEffect(0, first); folded.next();) {
      const pending = rowChange(folded, SCHEDULES)?.after;
      if (pending) this.lanes.begin(pending, firstTick);
    }
  }

  /** Whether it can catch up with the recording as it now is. */
  get isCurrent(): boolean {
    return this.recording === this.past.recording && this.readUpTo >= this.recording.first;
  }

  catchUp(length: RecordNumber): Scan<void> {
    const { recording } = this;
    return scanSegments(segmentsOf(recording, this.readUpTo, length), (segment) => {
      for (const number of this.past.outlines.of(segment).scheduling) {
        // Another window's query may have read some of this meanwhile.
        const change = number >= this.readUpTo && rowChange(recording.record(number), SCHEDULES);
        if (change) this.lanes.note(change, tickOf(recording, number));
      }
      this.readUpTo = Math.max(this.readUpTo, segment.to);
    });
  }
}
