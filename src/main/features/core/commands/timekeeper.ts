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
