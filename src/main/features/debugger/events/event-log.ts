import type { EventFilter, EventPage, EventView } from '#shared/api/debugging/events.ts';
import { LruCache } from '#shared/lru-cache.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Scan } from '../../../project/scans.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { segmentsOf, type Segment } from '../past/segments.ts';
import { startOfTick } from '../past/time-points.ts';
import type { EventFormatter } from './formatter.ts';
import { EventMatcher } from './matcher.ts';

const REMEMBERED_FILTERS = 8;
/** How many batches a search reads for its first answer. */
const FIRST_REACH = 8;

/** The recording as a list of events. Only counts are kept, so a page costs the same however long the list is. */
export class EventLog {
  private readonly past: Past;
  private readonly formatter: EventFormatter;
  private readonly matchers = new LruCache<string, EventMatcher>(REMEMBERED_FILTERS);

  constructor(past: Past, formatter: EventFormatter) {
    this.past = past;
    this.formatter = formatter;
  }

  /** Without an offset, the last page. */
  *page(filter: EventFilter, segments: readonly Segment[], limit: number, offset?: number): Scan<EventPage> {
    const matcher = this.matcherFor(filter);
    const counts: number[] = [];
    yield* scanSegments(segments, (segment) => void counts.push(matcher.count(segment)));
    const total = counts.reduce((sum, count) => sum + count, 0);
    offset = Math.min(offset ?? Math.max(0, total - limit), total);

    const events: EventView[] = [];
    for (let index = 0, skip = offset; index < segments.length && events.length < limit; index++) {
      if (counts[index] > skip) {
        events.push(...matcher.events(segments[index], skip).take(limit - events.length));
        yield index / segments.length;
      }
      skip = Math.max(0, skip - counts[index]);
    }
    return { total, offset, events };
  }

  /** The latest segments, as far back as a search gets by reading as many again as it has read so far. */
  withinReach(filter: EventFilter, segments: readonly Segment[]): readonly Segment[] {
    const matcher = this.matcherFor(filter);
    const unread = segments.filter((segment) => segment.sealed && matcher.mustSearch(segment));
    const outOfReach = unread.at(-1 - Math.max(FIRST_REACH, segments.length - unread.length));
    return outOfReach ? segments.slice(segments.indexOf(outOfReach) + 1) : segments;
  }

  /** Every event, each worded only as it is asked for. Call it within an action. */
  *all(filter: EventFilter, segments: readonly Segment[]): Generator<EventView> {
    const matcher = this.matcherFor(filter);
    for (const [done, segment] of segments.entries()) {
      if (matcher.count(segment) > 0) yield* [...matcher.events(segment)];
      this.past.world.reportProgress(done, segments.length);
    }
  }

  /** The segments that lie in a filter's range of ticks, and before the position `until`. */
  segmentsFor({ fromTick = 0, toTick }: EventFilter, until: RecordNumber): Segment[] {
    const { recording } = this.past;
    const end = toTick === undefined ? until : Math.min(until, recording.endOfTick(toTick));
    return segmentsOf(recording, Math.max(this.past.start, startOfTick(recording, fromTick)), end);
  }

  *types(): Scan<{ type: string; count: number }[]> {
    const counts = new Map<string, number>();
    yield* scanSegments(segmentsOf(this.past.recording, this.past.start), (segment) => {
      for (const [type, count] of this.past.outlines.of(segment).types)
        counts.set(type, (counts.get(type) ?? 0) + count);
    });
    return [...counts].map(([type, count]) => ({ type, count })).sort((a, b) => (a.type < b.type ? -1 : 1));
  }

  private matcherFor({ fromTick, toTick, ...filter }: EventFilter): EventMatcher {
    return this.matchers.getOrCreate(
      JSON.stringify(filter),
      () => new EventMatcher(this.past, this.formatter, filter),
    );
  }
}
