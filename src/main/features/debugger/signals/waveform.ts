import type { Edge, Probe, Waveform } from '#shared/api/debugging/signals.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import type { Scan } from '../../../project/scans.ts';
import { motionProperty } from '../past/entity-trace.ts';
import { scanSegments, type Past } from '../past/past.ts';
import { segmentsOf, spanOfTicks, type PerBatch, type Segment } from '../past/segments.ts';
import type { TickWindow } from '../past/time-points.ts';
import { OUTPUT_TAG, type PlaceChange } from '../past/trace.ts';
import { hasOutput, readProperty } from './reading.ts';

/** What a probe is attached to. */
interface Tap {
  readonly trace: PerBatch<readonly PlaceChange[]>;
  /** As the world has it now. */
  readonly held: Record<PlaceChange['what'], number>;
  /** Whether the block that is held has data that counts. */
  readonly readsData: () => boolean;
  /** Words `held`, as it then is. */
  readonly read: () => string;
}

/** NaN stands for no value. */
function numberTap(trace: Tap['trace'], now: number): Tap {
  const held = { state: now, data: 0 };
  return {
    trace,
    held,
    readsData: () => false,
    read: () => (Number.isNaN(held.state) ? '' : String(held.state)),
  };
}

export function tapOf(past: Past, probe: Probe): Tap {
  if ('holder' in probe) {
    const { objective, holder } = probe;
    return numberTap(past.traceScore(objective, holder), past.world.scores.get(objective, holder) ?? NaN);
  }
  if (probe.entity) {
    const { entity, property } = probe;
    return numberTap(
      past.traceEntity(entity, property),
      motionProperty(property, past.entities.index.byId.get(entity)?.motion),
    );
  }
  const level = past.world.level(probe.dimension);
  const held = {
    state: level.get(...probe.pos),
    data: getNumber(level.blockEntities.get(...probe.pos), OUTPUT_TAG) ?? 0,
  };
  const readings: string[] = [];
  const read = (): string =>
    (readings[held.state * 16 + (held.data & 15)] ??= readProperty(
      probe.property,
      past.world.states.get(held.state),
      held.data & 15,
    ));
  const trace = past.trace({ dimension: level.index, pos: probe.pos });
  return { trace, held, readsData: () => hasOutput(past.world.states.get(held.state)), read };
}

/** It is read from history, so a probe shows the past however late it was added. */
export function* waveformOf(past: Past, probe: Probe, { from, to, resolution }: TickWindow): Scan<Waveform> {
  const { trace, held, read, readsData } = tapOf(past, probe);
  const value = read();

  const segments = segmentsOf(past.recording);
  const [first, end] = spanOfTicks(segments, from, to);
  held.state = (yield* heldBefore(trace, segments, first, 'state', from)) ?? held.state;
  held.data = readsData() ? ((yield* heldBefore(trace, segments, first, 'data', from)) ?? held.data) : 0;

  const initial = read();
  const edges: Edge[] = [];
  yield* scanSegments(segments.slice(first, end), (segment) => {
    for (const { record, tick, what, after } of trace.of(segment)) {
      if (tick < from || tick > to) continue;
      held[what] = after;
      const last = edges.at(-1);
      if (read() === (last?.value ?? initial)) continue;
      const merges =
        last && resolution > 0 && Math.floor(last.tick / resolution) === Math.floor(tick / resolution);
      if (merges) edges[edges.length - 1] = { ...last, value: read(), count: last.count + 1 };
      else edges.push({ tick, value: read(), record, count: 1 });
    }
  });
  return { ...probe, initial, edges, value };
}

/** Looks outwards from the segment in which the tick begins. Undefined if it never changes, and so is as it is now. */
function* heldBefore(
  trace: Tap['trace'],
  segments: readonly Segment[],
  first: number,
  what: PlaceChange['what'],
  tick: number,
): Scan<number | undefined> {
  let held: number | undefined;
  yield* scanSegments(segments.slice(0, first + 1).reverse(), (segment) => {
    held = trace.of(segment).findLast((change) => change.what === what && change.tick < tick)?.after;
    return held !== undefined;
  });
  if (held !== undefined) return held;
  yield* scanSegments(segments.slice(first), (segment) => {
    held = trace.of(segment).find((change) => change.what === what)?.before;
    return held !== undefined;
  });
  return held;
}
