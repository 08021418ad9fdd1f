import type { BatchInfo } from '../ports.ts';
import type { Heading, RecordNumber } from './records.ts';

/** Part of a route: a whole summary or fold, or some records of an ordinary batch. */
export interface Leg {
  readonly info: BatchInfo;
  readonly from: RecordNumber;
  readonly to: RecordNumber;
}

/** Legs in the order in which they are replayed. */
export type Trip = (readonly [Leg, Heading])[];

/** What planning needs to know of a recording. */
export interface RouteMap {
  /** The fewest legs that cover a range, last first. */
  route(from: RecordNumber, to: RecordNumber): Leg[];
  /** The nearest point at which a summary of each width could end, narrowest first. */
  junctionsNear(position: RecordNumber): RecordNumber[];
}

/** A trip of so few legs is not worth bettering. */
const SHORT_TRIP = 4;

/**
 * The way between two points that reads least. Since a summary runs both ways, that often begins by going the
 * wrong way to the end of a wide one, or passes its goal and comes back.
 */
export function planTrip(map: RouteMap, from: RecordNumber, to: RecordNumber): Trip {
  let best = tripThrough(map, [from, to]);
  if (best.length <= SHORT_TRIP) return best;
  const [outward, inward] = [map.junctionsNear(from), map.junctionsNear(to)];
  for (let count = 1; count <= Math.max(outward.length, inward.length); count++) {
    const trip = tripThrough(map, [
      from,
      ...outward.slice(0, count),
      ...inward.slice(0, count).reverse(),
      to,
    ]);
    if (bytesOf(trip) < bytesOf(best)) best = trip;
  }
  return best;
}

function tripThrough(map: RouteMap, points: readonly RecordNumber[]): Trip {
  return points.slice(1).flatMap((to, index): Trip => {
    const from = points[index];
    if (to < from) return map.route(to, from).map((leg) => [leg, 'backwards']);
    return map
      .route(from, to)
      .reverse()
      .map((leg) => [leg, 'forwards']);
  });
}

function bytesOf(trip: Trip): number {
  return trip.reduce((bytes, [{ info }]) => bytes + info.bytes, 0);
}
