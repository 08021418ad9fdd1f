import type { Workspace } from '../../project/workspace.ts';

/** The moves through time that buttons and commands share. Each returns the tick that it ends at. */
export interface Timekeeper {
  goTo(tick: number): number;
  step(ticks: number): number;
  undo(): number;
  redo(): number;
  /** Also gives the label of what it took back. */
  undoLast(): { tick: number; label: string };
  redoLast(): number;
  resimulate(): number;
}

export function timekeeperOf(workspace: Workspace): Timekeeper {
  return {
    goTo: (tick) => workspace.jump(`Going to tick ${tick}`, () => workspace.history.goTo(tick)),
    step(ticks) {
      const { history, jobs } = workspace;
      // From within a tick, its own end is the first step forward.
      const target = Math.max(0, history.tick + ticks - (ticks > 0 && history.playhead.withinTick ? 1 : 0));
      jobs.describe(`Going to tick ${target}`);
      history.goTo(target);
      return target;
    },
    undo: () => workspace.jump('Undoing', () => undo(workspace)),
    redo: () => workspace.jump('Redoing', () => workspace.history.redo()),
    undoLast: () => undoLast(workspace),
    redoLast: () => workspace.jump('Redoing', () => redoLast(workspace)),
    resimulate: () => workspace.jump('Starting a new future', () => workspace.history.resimulate()),
  };
}

function undoLast(workspace: Workspace): { tick: number; label: string } {
  let label = '';
  const tick = workspace.jump('Undoing', () => {
    ({ label } = workspace.history.rewriter.undoLast());
    workspace.clock.pause();
  });
  return { tick, label };
}

function redoLast({ history }: Workspace): void {
  if (!history.rewriter.redoLast()) history.redo();
}

function undo(workspace: Workspace): void {
  const { history, clock } = workspace;
  const from = history.tick;
  const { serial, tick } = history.undo();
  clock.pause();
  if (tick === from) return;
  workspace.notify(
    'info',
    `Undid "${history.inputs.label(serial)}". The clock went back from tick ${from} to ${tick}.`,
  );
}
