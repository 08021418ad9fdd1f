import type { Heading, RecordNumber } from './records.ts';
import type { Leg, Routes } from './routes.ts';

/** Legs in the order in which they are replayed. */
export type Trip = (readonly [Leg, Heading])[];

/** A trip of so few legs is not worth bettering. */
const SHORT_TRIP = 4;

/**
 * The way between two points that reads least. Since a summary runs both ways, that often begins by going the
 * wrong way to the end of a wide one, or passes its goal and comes back.
 */
export function planTrip(routes: Routes, from: RecordNumber, to: RecordNumber): Trip {
  let best = tripThrough(routes, [from, to]);
  if (best.length <= SHORT_TRIP) return best;
  const [outward, inward] = [routes.junctionsNear(from), routes.junctionsNear(to)];
  for (let count = 1; count <= Math.max(outward.length, inward.length); count++) {
    const trip = tripThrough(routes, [
      from,
      ...outward.slice(0, count),
      ...inward.slice(0, count).reverse(),
      to,
    ]);
    if (bytesOf(trip) < bytesOf(best)) best = trip;
  }
  return best;
}

/** The straight way from each point to the next. */
export function tripThrough(routes: Routes, points: readonly RecordNumber[]): Trip {
  return points.slice(1).flatMap((to, index): Trip => {
    const from = points[index];
    if (to < from) return routes.between(to, from).map((leg) => [leg, 'backwards']);
    return routes
      .between(from, to)
      .reverse()
      .map((leg) => [leg, 'forwards']);
  });
}

function bytesOf(trip: Trip): number {
  return trip.reduce((bytes, [{ info }]) => bytes + info.bytes, 0);
}
