import type { Dispose, ListenOptions, Outcome, Priority, StreamOptions, Triggerable } from 'tickstone';
import { rethrowInterruption, UserError } from '../errors.ts';
import { EventStream } from './stream.ts';

/** How deeply listeners may trigger the event that they are listening to. */
export const MAX_EVENT_DEPTH = 32;

const PRIORITIES: Record<Exclude<Priority, number>, number> = {
  highest: 200,
  high: 100,
  normal: 0,
  low: -100,
  lowest: -200,
};

/** Told what a listener threw. */
type Reporter = (error: unknown) => void;

type Monitor<Payload, Value> = (event: Readonly<Payload>, outcome: Outcome<Value>) => void;

interface Entry<Callback> {
  readonly callback: Callback;
  readonly report: Reporter;
  removed: boolean;
}

interface ListenerEntry<Callback> extends Entry<Callback> {
  readonly rank: number;
  readonly skipCancelled: boolean;
}

/** One event. Its kinds differ in what listeners hear, what they reply, and what is made of the replies. */
export abstract class Channel<Payload extends object, Heard, Reply, Value> implements Triggerable<
  Payload,
  (event: Heard) => Reply,
  Value
> {
  /** Hot paths check this before they build a payload. */
  hasListeners = false;
  // Both lists are replaced, never changed, so a dispatch under way keeps the one that it began with.
  private listeners: readonly ListenerEntry<(event: Heard) => Reply>[] = [];
  private monitors: readonly Entry<Monitor<Payload, Value>>[] = [];
  private depth = 0;

  on(
    callback: (event: Heard) => Reply,
    options: ListenOptions = {},
    report: Reporter = console.error,
  ): Dispose {
    const { priority = 'normal', skipCancelled = false } = options;
    const entry = { callback, report, removed: false, rank: rankOf(priority), skipCancelled };
    const place = this.listeners.findLastIndex(({ rank }) => rank >= entry.rank) + 1;
    this.listeners = this.listeners.toSpliced(place, 0, entry);
    return this.added(entry);
  }

  monitor(callback: Monitor<Payload, Value>, report: Reporter = console.error): Dispose {
    const entry = { callback, report, removed: false };
    this.monitors = [...this.monitors, entry];
    return this.added(entry);
  }

  stream(options: StreamOptions = {}): AsyncIterable<Readonly<Payload>> {
    return new EventStream(
      (push) => this.monitor((event, { isCancelled }) => isCancelled || push(event)),
      options,
    );
  }

  trigger(payload: Payload): Outcome<Value> {
    if (this.depth >= MAX_EVENT_DEPTH) {
      throw new UserError(`An event's listeners triggered it again more than ${MAX_EVENT_DEPTH} deep`);
    }
    this.depth++;
    try {
      const outcome = this.dispatch(payload);
      if (this.monitors.length > 0) this.notifyMonitors(Object.freeze({ ...payload }), outcome);
      return outcome;
    } finally {
      this.depth--;
    }
  }

  protected abstract dispatch(payload: Payload): Outcome<Value>;

  /** Runs each listener as its reply is asked for. One that throws gives none. */
  protected *replies(event: Heard, isCancelled?: () => boolean): Generator<Reply> {
    for (const entry of this.listeners) {
      if (entry.removed || (entry.skipCancelled && isCancelled?.())) continue;
      try {
        yield entry.callback(event);
      } catch (error) {
        reportFailure(entry, error);
      }
    }
  }

  private notifyMonitors(event: Readonly<Payload>, outcome: Outcome<Value>): void {
    for (const entry of this.monitors) {
      try {
        if (!entry.removed) entry.callback(event, outcome);
      } catch (error) {
        reportFailure(entry, error);
      }
    }
  }

  private added(entry: Entry<unknown>): Dispose {
    this.hasListeners = true;
    return () => {
      entry.removed = true;
      this.listeners = this.listeners.filter(({ removed }) => !removed);
      this.monitors = this.monitors.filter(({ removed }) => !removed);
      this.hasListeners = this.listeners.length + this.monitors.length > 0;
    };
  }
}

function rankOf(priority: Priority): number {
  const rank = typeof priority === 'number' ? priority : PRIORITIES[priority];
  if (Number.isFinite(rank)) return rank;
  throw new UserError(
    `${priority} is not a priority. Use a number, or one of: ${Object.keys(PRIORITIES).join(', ')}.`,
  );
}

function reportFailure({ report }: Entry<unknown>, error: unknown): void {
  rethrowInterruption(error);
  report(error);
}
