import type { Series } from '#shared/api/debugging/timeline.ts';
import type { RowChange } from '../../../engine/history/kinds/rows.ts';
import type { Schedule } from '../../../engine/scheduler/schedule.ts';
import { bareToken } from '../../../engine/scheduler/tokens.ts';

const ENDLESS_SHOWN = 4;

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };

export interface Lane {
  readonly key: string;
  /** The schedule last made on it, which it is named after. */
  latest: Schedule;
  /** In the order in which they began. */
  readonly series: Mutable<Series>[];
}

/** Schedules, sorted into lanes as they are made, changed and cancelled. */
export class Lanes {
  horizon = 0;
  private readonly describe: (schedule: Schedule) => string;
  private byKey = new Map<string, Lane>();
  /** By bare token: each schedule as it was last made or changed, and its firings since. */
  private open = new Map<string, { readonly schedule: Schedule; readonly series: Mutable<Series> }>();

  constructor(describe: (schedule: Schedule) => string) {
    this.describe = describe;
  }

  /** In the order in which they were first used. */
  get all(): Lane[] {
    return [...this.byKey.values()];
  }

  copy(): Lanes {
    const copy = new Lanes(this.describe);
    const copies = new Map(this.all.flatMap(({ series }) => series).map((each) => [each, { ...each }]));
    const copyOf = (series: Series): Series => copies.get(series) ?? series;
    copy.horizon = this.horizon;
    copy.byKey = new Map(this.all.map((lane) => [lane.key, { ...lane, series: lane.series.map(copyOf) }]));
    copy.open = new Map(
      [...this.open].map(([token, { schedule, series }]) => [token, { schedule, series: copyOf(series) }]),
    );
    return copy;
  }

  /** The schedule with this token as it will stand at a tick, or else all those of this name. */
  pendingAt(tick: number, target: string): Schedule[] {
    const byToken = this.open.get(bareToken(target));
    const found = byToken
      ? [byToken]
      : [...this.open.values()].filter(({ schedule }) => schedule.name === target);
    return found.flatMap(({ schedule }) => {
      const { due, interval, remaining } = schedule;
      const fired = firingsBy(tick, due, interval);
      return fired < remaining
        ? [{ ...schedule, due: due + fired * interval, remaining: remaining - fired }]
        : [];
    });
  }

  note({ before, after }: Pick<RowChange<Schedule>, 'before' | 'after'>, tick: number): void {
    const ended = before && this.open.get(bareToken(before.token))?.series;
    if (ended) {
      ended.firings = before.interval === 0 ? 0 : (before.due - ended.first) / before.interval;
      ended.until = tick;
      ended.cancelled = !after && !before.overdue;
      this.open.delete(bareToken(before.token));
    }
    if (after) this.begin(after, tick);
  }

  begin(schedule: Schedule, since: number): void {
    const { token, name, due, interval, remaining, overdue } = schedule;
    // One that waits for its extension has no time to fire at.
    const firings = overdue ? 0 : remaining === Infinity ? null : remaining;
    const series = { token, since, first: due, interval, firings };
    this.open.set(bareToken(token), { schedule, series });
    this.horizon = Math.max(this.horizon, due + interval * ((firings ?? ENDLESS_SHOWN) - 1));

    // A schedule that makes its own successor gets a new token each time, but belongs on one track.
    const madeByInput = token.startsWith('s');
    const key = name ? `name ${name}` : madeByInput ? `token ${token}` : `work ${this.describe(schedule)}`;
    let lane = this.byKey.get(key);
    if (!lane) this.byKey.set(key, (lane = { key, latest: schedule, series: [] }));
    lane.latest = schedule;
    lane.series.push(series);
  }
}

/** How many firings of a schedule with no limit fall at or before a tick. */
export function firingsBy(tick: number, first: number, interval: number): number {
  if (tick < first) return 0;
  return interval === 0 ? 1 : 1 + Math.floor((tick - first) / interval);
}
