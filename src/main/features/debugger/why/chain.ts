import type { Link } from '#shared/api/debugging/why.ts';
import { cellBox } from '#shared/editing/region.ts';
import { NO_CAUSE, type HistoryRecord, type RecordNumber } from '../../../engine/history/records.ts';
import { BLOCK_ENTITIES } from '../../../engine/world/nbt-rows.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import type { Debugger } from '../debugger.ts';
import { rowChange } from '../past/changes.ts';
import { tickOf } from '../past/moments.ts';
import { partsOf } from '../past/parts.ts';
import { scanParts, type Past, type Scan } from '../past/past.ts';
import type { Touch } from '../past/trace.ts';
import { short } from '../wording.ts';
import { Causes } from './causes.ts';

const LINKS_PER_SLICE = 1024;

/** A block's latest change, then each cause in turn. */
export interface Chain {
  readonly place: Placed;
  readonly records: readonly RecordNumber[];
  /** For each record, a number that is the same wherever the same thing happens at the same place. */
  readonly shapes: readonly number[];
  /** For each shape, the type of block that changes, if one does. */
  readonly blocks: readonly (string | undefined)[];
  /** The last link, where that is not an input. */
  readonly end: Link | undefined;
}

export function* latestTouch(past: Past, place: Placed, until: RecordNumber): Scan<Touch | undefined> {
  const trace = past.trace(place);
  let latest: Touch | undefined;
  yield* scanParts(partsOf(past.recording, 0, until).reverse(), (part) => {
    latest = trace.of(part).at(-1);
    return latest !== undefined;
  });
  return latest;
}

export function* chainOf(past: Past, place: Placed, until: RecordNumber): Scan<Chain> {
  const { recording, world } = past;
  const records: RecordNumber[] = [];
  const shapes: number[] = [];
  const blocks: (string | undefined)[] = [];
  const known = new Map<string, number>();
  const ending = (kind: 'start' | 'folded', text: string): Chain => {
    const tick = kind === 'folded' ? recording.firstTick : 0;
    return { place, records, shapes, blocks, end: { tick, kind, text } };
  };
  const folded = (): Chain =>
    ending('folded', `Whatever led here has been folded away, with all before tick ${recording.firstTick}`);

  const first = (yield* latestTouch(past, place, until))?.record;
  if (first === undefined) {
    const { name } = world.states.get(world.levels[place.dimension].get(...place.pos));
    return recording.first > 0 ? folded() : ending('start', `${short(name)}: unchanged since the start`);
  }

  const causes = new Causes(past);
  for (let number = first; ;) {
    const record = recording.record(number);
    if (!record) return folded();
    if (record.kind === 'row' && record.table.spec.name === 'awakeChunks')
      return ending('start', `Pending in the imported world, and woken at tick ${tickOf(recording, number)}`);

    const shape = shapeOf(record);
    if (shape !== undefined) {
      if (!known.has(shape)) {
        known.set(shape, known.size);
        blocks.push(record.kind === 'block' ? world.states.get(record.after).name : undefined);
      }
      shapes.push(known.get(shape) ?? 0);
      if (records.push(number) % LINKS_PER_SLICE === 0) yield 1 - number / first;
    }
    if (record.kind === 'step' && record.step === 'input')
      return { place, records, shapes, blocks, end: undefined };
    const cause = yield* causes.of(record);
    // Causes only fall, which keeps a damaged file from leading round in a circle.
    if (cause === NO_CAUSE || cause >= number)
      return ending('start', 'It runs on every tick, with no other cause');
    number = cause;
  }
}

/** Undefined for the rows of queues, which only carry a cause from one step to the next. */
function shapeOf(record: HistoryRecord): string | undefined {
  if (record.kind === 'block') return `${record.pos} ${record.after}`;
  if (record.kind === 'step') return `${record.pos} ${record.step}`;
  if (record.kind === 'section') return `${record.pos} section`;
  const row = rowChange(record, BLOCK_ENTITIES)?.row;
  return row && `${row.pos} data`;
}

export function lengthOf({ records, end }: Chain): number {
  return records.length + (end ? 1 : 0);
}

export function linkAt({ past, narrator }: Debugger, chain: Chain, index: number): Link {
  const record = past.recording.record(chain.records[index] ?? NO_CAUSE);
  if (!record) return chain.end as Link;
  if (record.kind === 'step') {
    const { phase, ...told } = narrator.step(record);
    return { tick: record.tick, kind: phase, ...told, record: record.number };
  }
  // Where the chain begins with a bulk edit, only the block that was asked about matters.
  const asked = cellBox(chain.place.pos);
  const { tick, text, dimension, pos } = narrator.eventAt(record.number, index === 0 ? asked : undefined);
  return { tick, kind: 'block', text, dimension, pos, record: record.number };
}
