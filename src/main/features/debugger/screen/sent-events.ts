import { loggedEvent } from '../../../engine/history/kinds/events.ts';
import type { LoggedEvent, RecordNumber } from '../../../engine/history/records.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { PerBatch, type Segment } from '../past/segments.ts';
import { forEachRecord } from '../past/time-points.ts';

/** Stands for the reader of what was meant for all while the project had no players. */
export const NOBODY = '';

export interface SentEvent<Data> {
  readonly record: RecordNumber;
  readonly tick: number;
  readonly event: LoggedEvent;
  readonly data: Data;
}

export interface ScreenChannel {
  readonly types: readonly string[];
  readonly accepts?: (event: LoggedEvent) => boolean;
  /** How many are wanted at most. */
  readonly keep: number;
}

/** Finds the latest events of one sort that reached a player. Each batch is read once, and only its last few are kept. */
export class SentEvents<Data> {
  private readonly past: Past;
  private readonly channel: ScreenChannel;
  private readonly byReader = new PerBatch((segment) => this.learn(segment));

  constructor(past: Past, channel: ScreenChannel) {
    this.past = past;
    this.channel = channel;
  }

  /** Oldest first. `segments` are newest first. */
  *latest(reader: string, segments: readonly Segment[], fromTick = 0): Scan<SentEvent<Data>[]> {
    const { keep } = this.channel;
    let found: SentEvent<Data>[] = [];
    yield* scanSegments(segments, (segment) => {
      const events = this.byReader.of(segment).get(reader);
      if (events) found = [...events, ...found];
      return found.length >= keep || segment.info.tick < fromTick;
    });
    return found.slice(-keep).filter(({ tick }) => tick >= fromTick);
  }

  private learn(segment: Segment): ReadonlyMap<string, readonly SentEvent<Data>[]> {
    const { types, accepts = () => true, keep } = this.channel;
    const byReader = new Map<string, SentEvent<Data>[]>();
    if (!types.some((type) => this.past.mayHold(segment, type))) return byReader;

    forEachRecord(segment, (record, tick) => {
      const event = loggedEvent(record);
      if (!event || !types.includes(event.type) || !accepts(event)) return;
      const sent = { record: record.number, tick, event, data: (event.data ?? {}) as Data };
      for (const reader of readersOf(event)) {
        const events = byReader.get(reader) ?? [];
        if (events.push(sent) > keep) events.shift();
        byReader.set(reader, events);
      }
    });
    return byReader;
  }
}

function readersOf({ data }: LoggedEvent): readonly string[] {
  return Array.isArray(data?.to) && data.to.length > 0 ? data.to : [NOBODY];
}
