import type { Workspace } from '../../project/workspace.ts';

/** The moves through time that buttons and commands share. Each returns the tick that it ends at. */
export interface Timekeeper {
  goTo(tick: number): number;
  step(ticks: number): number;
  undo(): number;
  redo(): number;
  undoLast(): number;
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
    undoLast: () => workspace.jump('Undoing', () => undoLast(workspace)),
    redoLast: () => workspace.jump('Redoing', () => redoLast(workspace)),
    resimulate: () => workspace.jump('Starting a new future', () => workspace.history.resimulate()),
  };
}

function undoLast({ history, clock }: Workspace): void {
  history.rewriter.undoLast();
  clock.pause();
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
