import type { EventFamily } from '#shared/api/debugging/events.ts';
import type { Link } from '#shared/api/debugging/why.ts';
import { cellBox } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { short } from '#shared/wording.ts';
import { BLOCK, blockChange } from '../../../engine/history/kinds/blocks.ts';
import { stepRecord, STEPS } from '../../../engine/history/kinds/steps.ts';
import { NO_CAUSE, type RecordNumber } from '../../../engine/history/records.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import { finishScan, type Scan } from '../../../project/scans.ts';
import type { Debugger } from '../debugger.ts';
import { sourceOf } from '../events/formatter.ts';
import { latestEntityChange } from '../past/entity-changes.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { segmentsOf } from '../past/segments.ts';
import { tickOf } from '../past/time-points.ts';
import type { PlaceChange } from '../past/trace.ts';
import { Causes } from './causes.ts';

const LINKS_PER_SLICE = 1024;
const LINKS_PER_STRETCH = 4096;

/** A change, then each cause in turn. */
export interface CauseChain {
  /** The block that was asked about, if it was a block. */
  readonly place: Placed | undefined;
  readonly records: readonly RecordNumber[];
  /** For each record, a number that is the same wherever the same thing happens at the same place. */
  readonly shapes: readonly number[];
  /** For each shape, the type of block that changes, if one does. */
  readonly blocks: readonly (string | undefined)[];
  /** The last link, where that is not an input. */
  readonly end: Link | undefined;
  /** Where it goes on, if only so many links were asked for. */
  readonly next?: RecordNumber;
}

export function* latestChange(past: Past, place: Placed, until: RecordNumber): Scan<PlaceChange | undefined> {
  const trace = past.trace(place);
  let latest: PlaceChange | undefined;
  yield* scanSegments(segmentsOf(past.recording, 0, until).reverse(), (segment) => {
    latest = trace.of(segment).at(-1);
    return latest !== undefined;
  });
  return latest;
}

export function* chainOf(past: Past, place: Placed, until: RecordNumber, most = Infinity): Scan<CauseChain> {
  const { world } = past;
  const first = (yield* latestChange(past, place, until))?.record;
  const { name } = world.states.get(world.levels[place.dimension].get(...place.pos));
  return { ...(yield* chainFrom(past, first, short(name), most)), place };
}

/** Every link of a chain and of the rest of it, of which only a stretch is held at a time. For an action. */
export function* linksOf(shared: Debugger, start: CauseChain): Generator<Link> {
  const { past } = shared;
  for (let chain = start; ;) {
    for (let index = 0; index < lengthOf(chain); index++) yield linkAt(shared, chain, index);
    if (chain.next === undefined) return;
    past.world.reportProgress(start.records[0] - chain.next, start.records[0]);
    chain = finishScan(chainFrom(past, chain.next, '', LINKS_PER_STRETCH), () =>
      past.world.reportProgress(0, 0),
    );
  }
}

export function* chainOfEntity(past: Past, id: string, until: RecordNumber, most: number): Scan<CauseChain> {
  const first = yield* latestEntityChange(past, id, until);
  if (first === undefined && !past.world.levels.some(({ entities }) => entities.get(id)))
    throw new UserError(`There is no entity ${id}, and history has none`);
  return yield* chainFrom(past, first, `Entity ${id}`, most);
}

/** `first` is the latest change of the thing called `subject`, if it has one. */
export function* chainFrom(
  past: Past,
  first: RecordNumber | undefined,
  subject: string,
  most = Infinity,
): Scan<CauseChain> {
  const { recording, world } = past;
  const records: RecordNumber[] = [];
  const shapes: number[] = [];
  const blocks: (string | undefined)[] = [];
  const known = new Map<string, number>();
  const chain: CauseChain = { place: undefined, records, shapes, blocks, end: undefined };
  const ending = (kind: 'start' | 'folded', text: string): CauseChain => {
    const tick = kind === 'folded' ? recording.firstTick : 0;
    return { ...chain, end: { tick, kind, text } };
  };
  const folded = (): CauseChain =>
    ending('folded', `Whatever led here has been folded away, with all before tick ${recording.firstTick}`);
  if (first === undefined)
    return recording.first > 0 ? folded() : ending('start', `${subject}: unchanged since the start`);

  const causes = new Causes(past);
  for (let number = first; ;) {
    if (records.length >= most) return { ...chain, next: number };
    if (number < past.start) return ending('start', 'It came with the imported world');
    const record = recording.record(number);
    if (!record) return folded();
    const origin = record.kind.origin?.(record);
    if (origin) return ending('start', `${origin} at tick ${tickOf(recording, number)}`);

    const shape = record.kind.linkKey?.(record);
    if (shape !== undefined) {
      if (!known.has(shape)) {
        known.set(shape, known.size);
        blocks.push(record.kind === BLOCK ? world.states.get(blockChange(record).after).name : undefined);
      }
      shapes.push(known.get(shape) ?? 0);
      if (records.push(number) % LINKS_PER_SLICE === 0) yield 1 - number / first;
    }
    if (record.kind === STEPS.input) return chain;
    const cause = yield* causes.of(record);
    // A cause must be an earlier record, or a damaged file could make this loop for ever.
    if (cause === NO_CAUSE || cause >= number) {
      const why = record.kind === STEPS.test ? 'It is a test' : 'It runs on every tick';
      return ending('start', `${why}, with no other cause`);
    }
    number = cause;
  }
}

export function lengthOf({ records, end }: CauseChain): number {
  return records.length + (end ? 1 : 0);
}

export function linkAt({ past, formatter }: Debugger, chain: CauseChain, index: number): Link {
  const record = past.recording.record(chain.records[index] ?? NO_CAUSE);
  if (!record) return chain.end as Link;
  const step = stepRecord(record);
  if (step) {
    const { phase, ...described } = formatter.step(step);
    return { tick: step.tick, kind: phase, ...described, record: record.number };
  }
  // Where the chain begins with a bulk edit, only the block that was asked about matters.
  const asked = index === 0 && chain.place ? cellBox(chain.place.pos) : undefined;
  const { tick, type, text, dimension, pos } = formatter.eventAt(record.number, asked);
  const kind = type.split('.')[0] as EventFamily;
  return { tick, kind, text, dimension, pos, record: record.number, ...sourceOf(record) };
}
