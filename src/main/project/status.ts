import type { Status } from '#shared/api/core.ts';
import type { History } from '../engine/history/history.ts';
import type { Clock } from './clock.ts';

export function statusOf({ history, clock }: { readonly history: History; readonly clock: Clock }): Status {
  const { playhead, branches } = history;
  const latest = history.latestInput();
  return {
    tick: playhead.tick,
    position: playhead.position,
    withinTick: playhead.withinTick,
    inFunction: playhead.stop !== undefined,
    firstTick: history.recording.firstTick,
    endTick: playhead.endTick,
    lastTick: playhead.lastTick,
    stale: playhead.staleUntil > playhead.tick,
    playing: clock.playing,
    rate: clock.rate,
    loop: clock.loop,
    undo: latest ? history.inputs.label(latest.serial) : null,
    canRedo: branches.current.undone.length > 0,
    undoLast: history.rewriter.last,
    canRedoLast: history.rewriter.log.hasUndone || branches.current.undone.length > 0,
    branch: branches.current.id,
    historyBytes: history.library.bytes,
    historyBudget: history.budget.bytes,
  };
}
