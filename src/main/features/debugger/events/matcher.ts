import { isOfType, type EventFilter, type EventView } from '#shared/api/debugging/events.ts';
import { contains } from '#shared/geometry.ts';
import { tickOfStep } from '../../../engine/history/kinds/steps.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import { isMereMove } from '../../../game/entities/table/motion-record.ts';
import type { Past } from '../past/past.ts';
import { PerBatch, recordsOf, type Segment } from '../past/segments.ts';
import { firstTickOf } from '../past/time-points.ts';
import type { EventFormatter } from './formatter.ts';

/** Up to this many matches in a batch are cached whole, so that a page of rare matches reads no batches. */
const FEW = 8;

const MOVES = new PerBatch((segment) => {
  let count = 0;
  for (const record = recordsOf(segment); record.next();) if (isMereMove(record)) count++;
  return count;
});

type Wanted = (record: RecordView, type: string) => boolean;

interface Matches {
  /** The records that pass, counted from the start of their segment. */
  readonly places: Uint32Array;
  readonly events: readonly EventView[] | undefined;
}

/** Finds the events that pass a filter, apart from its range of ticks. */
export class EventMatcher {
  private readonly past: Past;
  private readonly formatter: EventFormatter;
  private readonly filter: EventFilter;
  private readonly words: readonly string[];
  private readonly dimension: string | undefined;
  /** For a filter on more than the type. */
  private readonly matches = new PerBatch((segment) => this.search(segment));
  private readonly verdicts = new Map<string, boolean>();

  constructor(past: Past, formatter: EventFormatter, filter: EventFilter) {
    this.past = past;
    this.formatter = formatter;
    this.filter = filter;
    this.words = filter.text?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
    this.dimension = filter.area && past.world.level(filter.area.dimension).id;
  }

  count(segment: Segment): number {
    if (!this.byTypeAlone) return this.matches.of(segment).places.length;
    const hidesMoves =
      this.filter.hideMoves && this.admits('entity') && this.past.outlines.of(segment).types.has('entity');
    return this.countByType(segment) - (hidesMoves ? MOVES.of(segment) : 0);
  }

  /** Whether counting a segment means putting its events into words. */
  mustSearch(segment: Segment): boolean {
    return !this.byTypeAlone && !this.matches.knows(segment);
  }

  /** Leaves out the first `skip`. */
  events(segment: Segment, skip = 0): IteratorObject<EventView> {
    if (this.byTypeAlone) return this.format(segment, () => skip-- <= 0);
    const { places, events } = this.matches.of(segment);
    if (events) return events.values().drop(skip);
    const wanted = new Set(places.subarray(skip));
    return this.format(segment, ({ number }) => wanted.has(number - segment.from));
  }

  private get byTypeAlone(): boolean {
    return this.words.length === 0 && !this.filter.area;
  }

  private countByType(segment: Segment): number {
    let count = 0;
    for (const [type, number] of this.past.outlines.of(segment).types) if (this.admits(type)) count += number;
    return count;
  }

  private search(segment: Segment): Matches {
    const passes: Wanted = (record, type) => this.passes(record, type);
    const events = this.countByType(segment) > 0 ? [...this.format(segment, passes)] : [];
    const places = Uint32Array.from(events, ({ record }) => record - segment.from);
    return { places, events: events.length <= FEW ? events : undefined };
  }

  /** Formatting is the costly part, so only the wanted events of the right types are formatted. */
  private *format(segment: Segment, isWanted: Wanted): Generator<EventView> {
    let tick = firstTickOf(segment);
    for (const record = recordsOf(segment); record.next();) {
      if (record.kind.isStep) tick = tickOfStep(record);
      const type = record.kind.eventType(record);
      if (type === undefined || !this.admits(type) || (this.filter.hideMoves && isMereMove(record))) continue;
      if (isWanted(record, type)) yield this.formatter.event(record, type, tick, this.filter.area?.box);
    }
  }

  private admits(type: string): boolean {
    let verdict = this.verdicts.get(type);
    if (verdict === undefined) {
      const { types, hiddenTypes } = this.filter;
      const isThis = (family: string): boolean => isOfType(type, family);
      verdict = (types?.some(isThis) ?? true) && !hiddenTypes?.some(isThis);
      this.verdicts.set(type, verdict);
    }
    return verdict;
  }

  private passes(record: RecordView, type: string): boolean {
    const { area } = this.filter;
    const { text, dimension, pos } = this.formatter.describe(record, type, area?.box);
    if (area && !(pos && dimension === this.dimension && contains(area.box, ...pos))) return false;
    if (this.words.length === 0) return true;
    const lower = `${type} ${text}`.toLowerCase();
    return this.words.every((word) => lower.includes(word));
  }
}
