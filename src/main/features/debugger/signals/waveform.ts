import type { Edge, Probe, Waveform } from '#shared/api/debugging/signals.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import type { Scan } from '../../../project/scans.ts';
import type { Past } from '../past/past.ts';
import type { PerBatch } from '../past/segments.ts';
import type { TickWindow } from '../past/time-points.ts';
import { OUTPUT_TAG, type PlaceChange } from '../past/trace.ts';
import { readProperty } from './reading.ts';
import { readMotion } from '../past/entity-trace.ts';

/** What a probe is attached to. */
interface Tap {
  readonly trace: PerBatch<readonly PlaceChange[]>;
  /** As the world has it now. */
  readonly held: Record<PlaceChange['what'], number>;
  /** Words `held`, as it then is. */
  readonly read: () => string;
}

/** NaN stands for no value. */
function numberTap(trace: Tap['trace'], now: number): Tap {
  const held = { state: now, data: 0 };
  return { trace, held, read: () => (Number.isNaN(held.state) ? '' : String(held.state)) };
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
      readMotion(property, past.entities.index.byId.get(entity)?.motion),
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
  return { trace: past.trace({ dimension: level.index, pos: probe.pos }), held, read };
}

/** It is read from history, so a probe shows the past however late it was added. */
export function* waveformOf(past: Past, probe: Probe, { from, to, resolution }: TickWindow): Scan<Waveform> {
  const { trace, held, read } = tapOf(past, probe);
  const value = read();

  const lists = yield* past.changesOf(trace);
  for (const what of ['state', 'data'] as const) held[what] = heldBefore(lists, what, from) ?? held[what];

  const initial = read();
  const edges: Edge[] = [];
  for (const [done, changes] of lists.entries()) {
    if (changes[changes.length - 1].tick < from) continue;
    if (changes[0].tick > to) break;
    for (const { record, tick, what, after } of changes) {
      if (tick < from || tick > to) continue;
      held[what] = after;
      const last = edges.at(-1);
      if (read() === (last?.value ?? initial)) continue;
      const merges =
        last && resolution > 0 && Math.floor(last.tick / resolution) === Math.floor(tick / resolution);
      if (merges) edges[edges.length - 1] = { ...last, value: read(), count: last.count + 1 };
      else edges.push({ tick, value: read(), record, count: 1 });
    }
    yield done / lists.length;
  }
  return { ...probe, initial, edges, value };
}

/** Undefined if it never changes, and so is as the world has it now. */
function heldBefore(
  lists: readonly (readonly PlaceChange[])[],
  what: PlaceChange['what'],
  tick: number,
): number | undefined {
  for (const changes of lists.toReversed()) {
    const earlier =
      changes[0].tick < tick && changes.findLast((change) => change.what === what && change.tick < tick);
    if (earlier) return earlier.after;
  }
  for (const changes of lists) {
    const first = changes.find((change) => change.what === what);
    if (first) return first.before;
  }
  return undefined;
}
