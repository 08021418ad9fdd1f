import type { BatchLibrary } from './batch-library.ts';
import type { Branches } from './branches.ts';
import type { Inputs } from './inputs.ts';
import type { Playhead } from './playhead.ts';
import { forgetRecording } from './timeline.ts';

/** Folding goes down to this share of the budget, so that it is rare. */
const FOLD_TO = 0.7;

interface BudgetedHistory {
  readonly playhead: Playhead;
  readonly library: BatchLibrary;
  readonly branches: Branches;
  readonly inputs: Inputs;
  revision: number;
  collectGarbage(): void;
}

/** Keeps history to a size: unnamed branches lose their recordings first, and then the oldest records are folded. */
export class Budget {
  private readonly history: BudgetedHistory;
  private limit: number;
  /** The size at which to fold. It rises above the limit while nothing can be folded. */
  private foldAt: number;

  constructor(history: BudgetedHistory, bytes: number) {
    this.history = history;
    this.limit = this.foldAt = bytes;
  }

  get bytes(): number {
    return this.limit;
  }

  set bytes(bytes: number) {
    this.limit = this.foldAt = bytes;
    this.enforce();
  }

  enforce(): void {
    const { history } = this;
    const { playhead, library } = history;
    if (playhead.stop) return;
    // Sizes are exact only once packing is over.
    if (library.bytes > this.foldAt) library.finishWrites();
    if (library.bytes <= this.foldAt) return;

    history.branches.reviseUnnamed((timeline) => forgetRecording(timeline, history.inputs));
    history.collectGarbage();
    this.fold(library.bytes - this.limit * FOLD_TO);
    this.foldAt = Math.max(this.limit, library.bytes + this.limit * (1 - FOLD_TO));
  }

  /** Frees about `excess` bytes, as far as they lie behind the playhead. */
  private fold(excess: number): void {
    const { history } = this;
    const { recording, position } = history.playhead;
    const { chain } = recording;
    const first = chain[0]?.kind === 'fold' ? 1 : 0;
    let index = first;
    for (; excess > 0 && chain[index + 1]?.start < position; index++) {
      for (const { bytes } of [chain[index], ...history.library.summariesEndingWith(chain[index])])
        excess -= bytes;
    }
    if (index === first) return;
    recording.foldBefore(index);
    history.revision++;
    history.collectGarbage();
  }
}
