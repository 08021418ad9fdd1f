import type { Series } from '#shared/api/debugging/timeline.ts';
import { rowChange, type RowChange } from '../../../engine/history/kinds/rows.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { SCHEDULES, type Schedule } from '../../../engine/scheduler/schedule.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { segmentsOf } from '../past/segments.ts';
import { tickOf } from '../past/time-points.ts';

const ENDLESS_SHOWN = 4;

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

export interface Lane {
  readonly key: string;
  /** The schedule last made on it, which it is named after. */
  latest: Schedule;
  /** In the order in which they began. */
  readonly series: Mutable<Series>[];
}

/**
 * Every schedule of one recording. Firings are evenly spaced, so only where a schedule is made, changed or
 * cancelled need be read, and a million firings cost nothing.
 */
export class Tracks {
  /** In the order in which they were first used. */
  readonly lanes: Lane[] = [];
  horizon = 0;
  private readonly past: Past;
  private readonly recording: Recording;
  private readonly byKey = new Map<string, Lane>();
  private readonly latestByToken = new Map<string, Mutable<Series>>();
  private readUpTo: RecordNumber;

  constructor(past: Past) {
    this.past = past;
    this.recording = past.recording;
    const { first, firstTick } = this.recording;
    this.readUpTo = first;
    if (first === 0) return;
    for (const folded = this.recording.netEffect(0, first); folded.next();) {
      const pending = rowChange(folded, SCHEDULES)?.after;
      if (pending) this.begin(pending, firstTick);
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
        if (change) this.note(change, tickOf(recording, number));
      }
      this.readUpTo = Math.max(this.readUpTo, segment.to);
    });
  }

  private note({ before, after }: RowChange<Schedule>, tick: number): void {
    const ended = before && this.latestByToken.get(before.token);
    if (ended) {
      ended.firings = before.interval === 0 ? 0 : (before.due - ended.first) / before.interval;
      ended.until = tick;
      ended.cancelled = !after && !before.overdue;
      this.latestByToken.delete(before.token);
    }
    if (after) this.begin(after, tick);
  }

  private begin(schedule: Schedule, since: number): void {
    const { token, name, due, interval, remaining, overdue } = schedule;
    // One that waits for its extension has no time to fire at.
    const firings = overdue ? 0 : remaining === Infinity ? null : remaining;
    const series = { token, since, first: due, interval, firings };
    this.latestByToken.set(token, series);
    this.horizon = Math.max(this.horizon, due + interval * ((firings ?? ENDLESS_SHOWN) - 1));

    // A schedule that makes its own successor gets a new token each time, but belongs on one track.
    const madeByInput = token.startsWith('s');
    const key = name
      ? `name ${name}`
      : madeByInput
        ? `token ${token}`
        : `work ${this.past.world.scheduler.describe(schedule)}`;
    let lane = this.byKey.get(key);
    if (!lane) {
      this.byKey.set(key, (lane = { key, latest: schedule, series: [] }));
      this.lanes.push(lane);
    }
    lane.latest = schedule;
    lane.series.push(series);
  }
}
