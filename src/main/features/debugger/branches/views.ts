import type { BranchView, InputView } from '#shared/api/debugging/branches.ts';
import type { History } from '../../../engine/history/history.ts';
import { lastTickOf } from '../../../engine/history/timeline.ts';

export function branchViews({ branches, playhead, inputs }: History): BranchView[] {
  // Branches share their past, so each run is counted once.
  const countsByRun = new Map<number, number>();
  function countRuns(last: number | null): number {
    const uncounted: number[] = [];
    let count = 0;
    for (const { id } of inputs.backFrom(last)) {
      if ((count = countsByRun.get(id) ?? 0) > 0) break;
      uncounted.push(id);
    }
    for (const id of uncounted.reverse()) countsByRun.set(id, ++count);
    return count;
  }

  return branches.all.map(({ id, name, forkTick, timeline }) => {
    const { lastRun, endTick, ahead } = timeline ?? { ...playhead, ahead: playhead.inputsAhead };
    return {
      id,
      current: id === branches.current.id,
      name,
      forkTick,
      lastTick: lastTickOf({ endTick, ahead }),
      inputs: countRuns(lastRun) + ahead.length,
    };
  });
}

/** The current branch's inputs in order. Labels are left out, since each is read from disk. */
export function inputViews({ playhead, inputs }: History): Omit<InputView, 'label'>[] {
  let newest = 0;
  const ran = [...inputs.backFrom(playhead.lastRun)].reverse().map(({ serial, tick, problem }) => {
    // Serials rise as inputs are made, so one that runs after a newer one was made on another future.
    newest = Math.max(newest, serial);
    const state = problem === null ? ('applied' as const) : ('skipped' as const);
    return { id: serial, tick, carried: serial < newest || problem !== null, state, problem };
  });
  const waiting = playhead.inputsAhead.map(({ serial, tick }) => {
    return { id: serial, tick, carried: true, state: 'waiting' as const, problem: null };
  });
  return [...ran, ...waiting];
}
