import type { HistoryStore, InputRun } from '../ports.ts';

/** What a user asked for, resolved so that it can be run again. */
export interface Intent<Operation = unknown> {
  readonly dimension: number;
  readonly operation: Operation;
  readonly label: string;
  /** The serial of the input that it is a rewriting of, whose tokens and seeds it makes. */
  readonly identity?: number;
}

/** An input that a branch has yet to reach. */
export interface InputAhead {
  readonly serial: number;
  readonly tick: number;
}

/** Every input ever made, and each time that one has run. Runs link backwards, so branches share them. */
export class Inputs {
  private readonly store: HistoryStore;
  private readonly runs = new Map<number | null, InputRun>();
  private readonly labels = new Map<number, string>();
  private lastId = 0;

  constructor(store: HistoryStore) {
    this.store = store;
    for (const run of store.readInputRuns()) {
      this.runs.set(run.id, run);
      this.lastId = Math.max(this.lastId, run.id);
    }
  }

  intent(serial: number): Intent {
    return this.store.readIntent(serial) as Intent;
  }

  label(serial: number): string {
    let label = this.labels.get(serial);
    if (label === undefined) this.labels.set(serial, (label = this.intent(serial).label));
    return label;
  }

  addRun(fields: Omit<InputRun, 'id'>): InputRun {
    const run = { ...fields, id: ++this.lastId };
    this.runs.set(run.id, run);
    this.store.writeInputRun(run);
    return run;
  }

  /** From this run back to the first. */
  *backFrom(last: number | null): Generator<InputRun> {
    // Each id must be lower than the last, or a damaged file could make this loop for ever.
    for (let run = this.runs.get(last); run; run = this.runs.get(Math.min(run.previous ?? 0, run.id - 1)))
      yield run;
  }

  /** Deletes the runs that none of these leads back through. */
  keepOnly(lasts: readonly (number | null)[]): void {
    const live = new Set<number>();
    for (const last of lasts) {
      for (const { id } of this.backFrom(last)) {
        if (live.has(id)) break;
        live.add(id);
      }
    }
    for (const { id } of this.runs.values()) {
      if (live.has(id)) continue;
      this.runs.delete(id);
      this.store.deleteInputRun(id);
    }
  }
}
