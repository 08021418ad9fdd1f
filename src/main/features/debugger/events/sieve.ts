import { tickOfStep } from '../../../engine/history/kinds/steps.ts';
import { isOfType, type EventFilter, type EventView } from '#shared/api/debugging/events.ts';
import { contains } from '#shared/geometry.ts';
import { firstTickOf } from '../past/moments.ts';
import { PerBatch, recordsOf, type Part } from '../past/parts.ts';
import type { Past } from '../past/past.ts';
import type { Narrator } from './narrator.ts';

/** So few matches in a batch are kept in full, or a page of a rare word would read a batch for each row. */
const FEW = 8;

interface Matches {
  /** The records that pass, counted from the start of their part. */
  readonly places: Uint32Array;
  readonly events: readonly EventView[] | undefined;
}

/** Finds the events that pass a filter, apart from its range of ticks. */
export class Sieve {
  private readonly past: Past;
  private readonly narrator: Narrator;
  private readonly filter: EventFilter;
  private readonly words: readonly string[];
  private readonly dimension: string | undefined;
  /** For a filter that the type does not settle. */
  private readonly matches = new PerBatch((part) => this.search(part));
  private readonly verdicts = new Map<string, boolean>();

  constructor(past: Past, narrator: Narrator, filter: EventFilter) {
    this.past = past;
    this.narrator = narrator;
    this.filter = filter;
    this.words = filter.text?.toLowerCase().split(/\s+/).filter(Boolean) ?? [];
    this.dimension = filter.area && past.world.level(filter.area.dimension).id;
  }

  count(part: Part): number {
    return this.byTypeAlone ? this.countByType(part) : this.matches.of(part).places.length;
  }

  /** Leaves out the first `skip`. */
  events(part: Part, skip = 0): IteratorObject<EventView> {
    if (this.byTypeAlone) return this.tell(part, () => skip-- <= 0);
    const { places, events } = this.matches.of(part);
    if (events) return events.values().drop(skip);
    const wanted = new Set(places.subarray(skip));
    return this.tell(part, (place) => wanted.has(place));
  }

  private get byTypeAlone(): boolean {
    return this.words.length === 0 && !this.filter.area;
  }

  private countByType(part: Part): number {
    let count = 0;
    for (const [type, number] of this.past.outlines.of(part).types) if (this.admits(type)) count += number;
    return count;
  }

  private search(part: Part): Matches {
    const candidates = this.countByType(part) > 0 ? [...this.tell(part, () => true)] : [];
    const events = candidates.filter((event) => this.passes(event));
    const places = Uint32Array.from(events, ({ record }) => record - part.from);
    return { places, events: events.length <= FEW ? events : undefined };
  }

  /** Putting an event into words is what costs, so only the wanted ones of the right types are. */
  private *tell(part: Part, isWanted: (place: number) => boolean): Generator<EventView> {
    let tick = firstTickOf(part);
    for (const record = recordsOf(part); record.next();) {
      if (record.kind.isStep) tick = tickOfStep(record);
      const type = record.kind.eventType(record);
      if (type !== undefined && this.admits(type) && isWanted(record.number - part.from))
        yield this.narrator.event(record, type, tick, this.filter.area?.box);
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

  private passes({ type, text, dimension, pos }: EventView): boolean {
    const { area } = this.filter;
    if (area && !(pos && dimension === this.dimension && contains(area.box, ...pos))) return false;
    if (this.words.length === 0) return true;
    const lower = `${type} ${text}`.toLowerCase();
    return this.words.every((word) => lower.includes(word));
  }
}
