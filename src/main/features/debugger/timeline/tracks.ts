import { rowChange, type RowChange } from '../../../engine/history/kinds/rows.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { SCHEDULES, type Schedule } from '../../../engine/scheduler/schedule.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { segmentsOf, type Segment } from '../past/segments.ts';
import { forEachRecord } from '../past/time-points.ts';
import { Lanes } from './lanes.ts';
import { Rounds } from './rounds.ts';

const FIRED = 'schedule.fired';
const CHANGES = ['schedule.made', 'schedule.changed', 'schedule.cancelled', 'schedule.missed'];

/**
 * Every schedule of one recording. Firings are evenly spaced, so only where a schedule is made, changed or
 * cancelled need be read, and a million firings cost nothing.
 */
export class Tracks {
  readonly lanes: Lanes;
  readonly rounds: Rounds;
  private readonly past: Past;
  private readonly recording: Recording;
  /** By order, those that wait for their action. Their next firing is not on time. */
  private readonly overdue = new Set<RecordNumber>();
  private readUpTo: RecordNumber;

  constructor(past: Past) {
    this.past = past;
    this.lanes = new Lanes((schedule) => past.world.scheduler.describe(schedule));
    this.rounds = new Rounds(this.lanes);
    this.recording = past.recording;
    const { first, firstTick } = this.recording;
    this.readUpTo = first;
    if (first === 0) return;
    for (const folded = this.recording.netEffect(0, first); folded.next();) {
      const change = rowChange(folded, SCHEDULES);
      if (change) this.note(change, firstTick);
    }
  }

  /** Whether it can catch up with the recording as it now is. */
  get isCurrent(): boolean {
    return this.recording === this.past.recording && this.readUpTo >= this.recording.first;
  }

  catchUp(length: RecordNumber): Scan<void> {
    return scanSegments(segmentsOf(this.recording, this.readUpTo, length), (segment) => {
      if (this.mayMatter(segment)) this.read(segment);
      this.readUpTo = Math.max(this.readUpTo, segment.to);
    });
  }

  private mayMatter(segment: Segment): boolean {
    const mayHold = (type: string): boolean => this.past.mayHold(segment, type);
    return CHANGES.some(mayHold) || (this.overdue.size > 0 && mayHold(FIRED));
  }

  private read(segment: Segment): void {
    forEachRecord(segment, (record, tick) => {
      // Another window's query may have read some of this meanwhile.
      const change = record.number >= this.readUpTo && rowChange(record, SCHEDULES);
      if (change && (change.before?.overdue || record.kind.eventType(record) !== FIRED))
        this.note(change, tick);
      if (change && !change.before) this.rounds.note(change.row, tick);
    });
  }

  private note(change: RowChange<Schedule>, tick: number): void {
    this.lanes.note(change, tick);
    if (change.after?.overdue) this.overdue.add(change.row.order);
    else this.overdue.delete(change.row.order);
  }
}
