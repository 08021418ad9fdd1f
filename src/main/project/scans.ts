// Long work yields in slices. An action stays on the stack while it does, so it only calls `reportProgress`.
// A query must let actions run between its slices, so it is written as a `Scan`, which an action can run too.
import { setImmediate } from 'node:timers/promises';
import { SLICE_MS, type ReportProgress } from '#shared/progress.ts';

/** A long read that can be paused. It yields how far it has got, from 0 to 1. */
export type Scan<Result> = Generator<number, Result, void>;

export function finishScan<Result>(scan: Scan<Result>, reportProgress: ReportProgress): Result {
  for (let next = scan.next(); ; next = scan.next()) {
    if (next.done) return next.value;
    reportProgress(next.value, 1);
  }
}

/**
 * Runs a scan between other work, and begins a new one whenever it has gone stale meanwhile.
 * One that ends within its first slice returns no promise, which a running action would hold up.
 */
export function scanInSlices<Result>(
  begin: () => { readonly scan: Scan<Result>; isStale(): boolean },
): Result | Promise<Result> {
  let current = begin();
  const slice = (): Result | Promise<Result> => {
    if (current.isStale()) current = begin();
    for (const deadline = performance.now() + SLICE_MS; performance.now() < deadline;) {
      const next = current.scan.next();
      if (next.done) return next.value;
    }
    return setImmediate().then(slice);
  };
  return slice();
}
