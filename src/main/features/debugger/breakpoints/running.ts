import type { BreakpointHit } from '#shared/api/debugging/breakpoints.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { UserError } from '#shared/errors.ts';
import type { Workspace } from '../../../project/workspace.ts';
import type { TimePoint } from '../past/time-points.ts';
import { currentPoint } from '../steps/stepping.ts';
import type { BreakpointSearch } from './search.ts';

/** How many ticks a run forwards waits, unless it is told otherwise: an hour of the game. */
export const DEFAULT_WAIT = 72_000;

/**
 * Goes on a tick at a time until `look` finds something. If it never does, the project is put back as it was,
 * and the error says what `complain` saw at the end.
 */
export function waitFor<Found>(
  workspace: Workspace,
  lastTick: number,
  look: (advance: () => void) => Found | undefined,
  complain: () => string,
): Found {
  workspace.commit();
  const { history, world } = workspace;
  const first = history.tick;
  const advance = (): void => history.goTo(history.playhead.withinTick ? history.tick : history.tick + 1);
  while (history.tick < Math.min(lastTick, MAX_TICK)) {
    const found = look(advance);
    if (found !== undefined) return found;
    world.reportProgress(history.tick - first, lastTick - first);
  }
  const complaint = complain();
  workspace.reload();
  throw new UserError(complaint);
}

/** The next hit by `lastTick`, simulating what is not recorded. The playhead is left anywhere. */
export function findNext(
  workspace: Workspace,
  search: BreakpointSearch,
  lastTick: number,
  complain: () => string,
): BreakpointHit {
  const { history } = workspace;
  const from = currentPoint(history);
  const recordedTick = Math.min(lastTick, history.playhead.endTick);
  const recorded = search.firstHit(from, {
    tick: recordedTick,
    position: history.recording.endOfTick(recordedTick),
  });
  if (recorded) return recorded;

  const look = (advance: () => void): BreakpointHit | undefined => {
    if (history.tick < recordedTick) return void history.goTo(recordedTick);
    const before = currentPoint(history);
    advance();
    return search.firstHit(before, currentPoint(history));
  };
  return waitFor(workspace, lastTick, look, complain);
}

/** The latest hit before a moment, as far back as history is unfolded. */
export function findPrevious(
  workspace: Workspace,
  search: BreakpointSearch,
  from: TimePoint,
  what: string,
): BreakpointHit {
  const { first, firstTick } = workspace.history.recording;
  const hit = search.lastHit(from, { tick: firstTick, position: first });
  if (hit) return hit;
  throw new UserError(noEarlierHit(workspace, what));
}

export function noEarlierHit({ history }: Workspace, what: string): string {
  const { first, firstTick } = history.recording;
  const since = first > 0 ? `since tick ${firstTick}, before which history is folded` : 'before this moment';
  return `There is no time ${since} when ${what}`;
}
