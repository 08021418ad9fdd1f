import type { Series, Track } from '#shared/api/debugging/timeline.ts';
import { bareToken } from '../../../engine/scheduler/tokens.ts';
import type { World } from '../../../engine/world/world.ts';
import type { TickWindow } from '../past/time-points.ts';
import type { Lane } from './lanes.ts';

/** Beyond this many series in view, a track shows only those that can be told apart. */
const CROWDED = 200;

export function trackOf(lane: Lane, world: World, { from, to, resolution }: TickWindow): Track {
  const { scheduler, tick } = world;
  let shown: Series[] = lane.series.filter((series) => series.since <= to && endOf(series) >= from);
  if (shown.length > CROWDED) {
    const bySlot = new Map(
      shown.map((series) => [Math.floor(Math.min(Math.max(series.first, from), to) / resolution), series]),
    );
    shown = [...bySlot.values()];
  }
  const series = shown.map((each) => {
    const isInForce = each.since <= tick && tick < (each.until ?? Infinity);
    return { ...each, due: isInForce ? scheduler.get(bareToken(each.token))?.due : undefined };
  });
  const { dimension, pos } = lane.latest;
  return {
    key: lane.key,
    label: lane.latest.name || scheduler.describe(lane.latest),
    description: scheduler.describe(lane.latest),
    dimension: world.levels[dimension].id,
    pos,
    series,
  };
}

function endOf({ first, interval, firings, until, since }: Series): number {
  if (firings === null) return Infinity;
  return Math.max(until ?? since, first + interval * Math.max(0, firings - 1));
}
