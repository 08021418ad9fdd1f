import type { LineMove } from '#shared/api/debugging/lines.ts';
import { callerOf, type Point } from './trace.ts';

type Move = (points: readonly Point[], from: Point) => Point | undefined;

function nextWhere(
  points: readonly Point[],
  from: Point,
  test: (point: Point) => boolean,
): Point | undefined {
  return points.find((point) => point.index > from.index && test(point));
}

function lastWhere(
  points: readonly Point[],
  from: Point,
  test: (point: Point) => boolean,
): Point | undefined {
  return points.findLast((point) => point.index < from.index && test(point));
}

/** Tests whether a point begins a branch of this line, or of a line that is under way. */
function beginsBranchAround(from: Point): (point: Point) => boolean {
  const forks = new Set<Point | undefined>(from.kind === 'branch' ? [from.fork] : []);
  for (let line: Point | undefined = from; line; line = callerOf(line)) forks.add(line);
  return ({ fork }) => forks.has(fork);
}

const into: Move = (points, from) => nextWhere(points, from, ({ kind }) => kind !== 'branch');
const over: Move = (points, from) =>
  nextWhere(points, from, ({ kind, depth }) => kind !== 'branch' && depth <= from.depth);
const back: Move = (points, from) => lastWhere(points, from, ({ kind }) => kind === 'line');

/** Where each move leads from a point inside a function. Undefined if that is in another tick or input. */
export const MOVES: Readonly<Record<LineMove, Move>> = {
  into,
  over,
  out: (points, from) => nextWhere(points, from, ({ depth }) => depth < from.depth),
  back,
  nextBranch: (points, from) => nextWhere(points, from, beginsBranchAround(from)) ?? over(points, from),
  previousBranch: (points, from) => lastWhere(points, from, beginsBranchAround(from)) ?? back(points, from),
};
