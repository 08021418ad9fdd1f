import type { FunctionCost } from '#shared/api/debugging/profile.ts';
import type { Call } from '../../../game/runtime/tracer.ts';
import { callerOf, type Point } from '../lines/trace.ts';

interface Tally {
  runs: number;
  total: number;
  /** How many of its runs are under way. Of a recursion, only the outermost counts towards `total`. */
  open: number;
}

interface FunctionTally extends Tally {
  calls: number;
  readonly lines: Map<number, Tally>;
}

/** Adds up the lines that traces have run, by function and by line. */
export class LineCosts {
  private readonly functions = new Map<string, FunctionTally>();

  add(points: readonly Point[]): void {
    const lines = points.filter(({ kind }) => kind === 'line');
    const calls = new Set<Call>();
    const underWay: { point: Point; tallies: Tally[]; since: number }[] = [];
    const finishDownTo = (caller: Point | undefined, now: number): void => {
      for (let top = underWay.at(-1); top && top.point !== caller; top = underWay.at(-1)) {
        underWay.pop();
        for (const tally of top.tallies) if (--tally.open === 0) tally.total += now - top.since;
      }
    };
    lines.forEach((point, now) => {
      finishDownTo(callerOf(point), now);
      const tallies = this.talliesOf(point);
      if (!calls.has(point.call)) tallies[0].calls++;
      calls.add(point.call);
      for (const tally of tallies) [tally.runs, tally.open] = [tally.runs + 1, tally.open + 1];
      underWay.push({ point, tallies, since: now });
    });
    finishDownTo(undefined, lines.length);
  }

  /** The costliest first. */
  report(): FunctionCost[] {
    return [...this.functions]
      .map(([id, { calls, runs: own, total, lines }]) => ({
        function: id,
        calls,
        own,
        total,
        lines: [...lines]
          .map(([line, tally]) => ({ line, runs: tally.runs, total: tally.total }))
          .sort((a, b) => b.total - a.total || a.line - b.line),
      }))
      .sort((a, b) => b.total - a.total || b.own - a.own);
  }

  private talliesOf({ where }: Point): [FunctionTally, Tally] {
    let whole = this.functions.get(where.function);
    if (!whole)
      this.functions.set(
        where.function,
        (whole = { runs: 0, total: 0, open: 0, calls: 0, lines: new Map() }),
      );
    let line = whole.lines.get(where.line);
    if (!line) whole.lines.set(where.line, (line = { runs: 0, total: 0, open: 0 }));
    return [whole, line];
  }
}
