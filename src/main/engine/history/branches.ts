import { UserError } from '#shared/errors.ts';
import type { HistoryStore } from '../ports.ts';
import { fromStored, toStored, type StoredForm, type Timeline } from './timeline.ts';

/** A timeline, and the tick to arrive at on it. */
interface UndoneFuture {
  readonly timeline: Timeline;
  readonly tick: number;
}

export interface Branch {
  readonly id: number;
  name: string | null;
  /** The tick at which it left the branch that it grew from. */
  forkTick: number;
  /** Undefined for the current branch, whose timeline the playhead holds. */
  timeline?: Timeline;
  /** What each undo took away, the latest last. */
  undone: UndoneFuture[];
}

interface StoredBranches {
  readonly current: number;
  readonly lastId: number;
  readonly all: (Omit<StoredForm<Branch>, 'undone'> & { undone: StoredForm<UndoneFuture>[] })[];
}

const FIRST: StoredBranches = {
  current: 1,
  lastId: 1,
  all: [{ id: 1, name: null, forkTick: 0, line: undefined, undone: [] }],
};

/** The list of branches. `History` moves between them. */
export class Branches {
  readonly all: Branch[];
  current: Branch;
  private lastId: number;
  private unsaved = false;
  private readonly store: HistoryStore;

  constructor(store: HistoryStore) {
    this.store = store;
    const stored = store.readValue<StoredBranches>('branches') ?? FIRST;
    this.all = stored.all.map((branch) => ({ ...fromStored(branch), undone: branch.undone.map(fromStored) }));
    this.lastId = stored.lastId;
    this.current = this.get(stored.current);
  }

  get(id: number): Branch {
    const branch = this.all.find((candidate) => candidate.id === id);
    if (!branch) throw new UserError(`There is no branch ${id}`);
    return branch;
  }

  /** Leaves `old` behind as the current branch's timeline, and goes on as a new branch. */
  fork(old: Timeline, forkTick: number): void {
    const branch = { id: ++this.lastId, name: null, forkTick, undone: [] };
    this.all.push(branch);
    this.enter(branch, old);
  }

  /** The current branch has changed at `tick`, which may be before it was made. */
  divergeAt(tick: number): void {
    this.unsaved ||= tick < this.current.forkTick;
    this.current.forkTick = Math.min(this.current.forkTick, tick);
  }

  enter(branch: Branch, leaving: Timeline): void {
    this.current.timeline = leaving;
    this.current = branch;
    delete branch.timeline;
    this.unsaved = true;
  }

  rename(id: number, name: string | null): void {
    this.get(id).name = name;
    this.unsaved = true;
  }

  delete(id: number): void {
    const branch = this.get(id);
    if (branch === this.current)
      throw new UserError('This is the current branch. Switch to another to delete it.');
    this.all.splice(this.all.indexOf(branch), 1);
    this.unsaved = true;
  }

  pushUndone(undone: UndoneFuture): void {
    this.current.undone.push(undone);
    this.unsaved = true;
  }

  popUndone(): UndoneFuture | undefined {
    this.unsaved = true;
    return this.current.undone.pop();
  }

  clearUndone(): void {
    this.unsaved ||= this.current.undone.length > 0;
    this.current.undone = [];
  }

  /** Every timeline but the playhead's. */
  timelines(): Timeline[] {
    return this.all.flatMap(({ timeline, undone }) => [
      ...(timeline ? [timeline] : []),
      ...undone.map((undone) => undone.timeline),
    ]);
  }

  /** Replaces each timeline that no name protects. */
  reviseUnnamed(revise: (timeline: Timeline) => Timeline): void {
    for (const branch of this.all) {
      if (branch.timeline && branch.name === null) branch.timeline = revise(branch.timeline);
      branch.undone = branch.undone.map(({ timeline, tick }) => ({ timeline: revise(timeline), tick }));
    }
    this.unsaved = true;
  }

  /** Returns whether there was anything to save. */
  save(): boolean {
    if (!this.unsaved) return false;
    const all = this.all.map((branch) => ({ ...toStored(branch), undone: branch.undone.map(toStored) }));
    this.store.writeValue('branches', { current: this.current.id, lastId: this.lastId, all });
    this.unsaved = false;
    return true;
  }
}
