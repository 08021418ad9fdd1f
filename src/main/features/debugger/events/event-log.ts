import type { EventFilter, EventPage, EventView } from '#shared/api/debugging/events.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { startOfTick } from '../past/moments.ts';
import { partsOf, Recent, type Part } from '../past/parts.ts';
import { scanParts, type Past, type Scan } from '../past/past.ts';
import type { Narrator } from './narrator.ts';
import { Sieve } from './sieve.ts';

const REMEMBERED_FILTERS = 8;

/** The recording as a list of events. Only counts are kept, so a page costs the same however long the list is. */
export class EventLog {
  private readonly past: Past;
  private readonly narrator: Narrator;
  private readonly sieves = new Recent<Sieve>(REMEMBERED_FILTERS);

  constructor(past: Past, narrator: Narrator) {
    this.past = past;
    this.narrator = narrator;
  }

  /** Without an offset, the last page. */
  *page(filter: EventFilter, parts: readonly Part[], limit: number, offset?: number): Scan<EventPage> {
    const sieve = this.sieveFor(filter);
    const counts: number[] = [];
    yield* scanParts(parts, (part) => void counts.push(sieve.count(part)));
    const total = counts.reduce((sum, count) => sum + count, 0);
    offset = Math.min(offset ?? Math.max(0, total - limit), total);

    const events: EventView[] = [];
    for (let index = 0, skip = offset; index < parts.length && events.length < limit; index++) {
      if (counts[index] > skip) {
        events.push(...sieve.events(parts[index], skip).take(limit - events.length));
        yield index / parts.length;
      }
      skip = Math.max(0, skip - counts[index]);
    }
    return { total, offset, events };
  }

  /** Hands over every event, a batch's worth at a time. */
  each(filter: EventFilter, parts: readonly Part[], take: (events: EventView[]) => void): Scan<void> {
    const sieve = this.sieveFor(filter);
    return scanParts(parts, (part) => {
      if (sieve.count(part) > 0) take([...sieve.events(part)]);
    });
  }

  /** The parts that lie in a filter's range of ticks, and before the position `until`. */
  partsFor({ fromTick = 0, toTick }: EventFilter, until: RecordNumber): Part[] {
    const { recording } = this.past;
    const end = toTick === undefined ? until : Math.min(until, recording.endOfTick(toTick));
    return partsOf(recording, startOfTick(recording, fromTick), end);
  }

  *types(): Scan<{ type: string; count: number }[]> {
    const counts = new Map<string, number>();
    yield* scanParts(partsOf(this.past.recording), (part) => {
      for (const [type, count] of this.past.outlines.of(part).types)
        counts.set(type, (counts.get(type) ?? 0) + count);
    });
    return [...counts].map(([type, count]) => ({ type, count })).sort((a, b) => (a.type < b.type ? -1 : 1));
  }

  private sieveFor({ fromTick, toTick, ...filter }: EventFilter): Sieve {
    return this.sieves.get(JSON.stringify(filter), () => new Sieve(this.past, this.narrator, filter));
  }
}
