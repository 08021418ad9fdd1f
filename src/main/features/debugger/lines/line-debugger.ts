import type { FunctionLine } from '#shared/api/debugging/lines.ts';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import { tickBefore, type Passage } from '../../../engine/history/passages.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Workspace } from '../../../project/workspace.ts';
import type { TimePoint } from '../past/time-points.ts';
import { noteOf, type StopNote } from './stop-note.ts';
import { Trace, type Point } from './trace.ts';
import type { Watch } from './watches.ts';

/** Where the playhead stands, down to the line. */
export interface LineMoment extends TimePoint {
  readonly withinTick: boolean;
  readonly stop?: { readonly passage: Passage; readonly index: number };
}

export function isSamePassage(a: Passage, b: Passage): boolean {
  return a.tick === b.tick && a.serial === b.serial;
}

/** Runs recorded ticks and inputs again, to learn their lines or to stop at one. */
export class LineDebugger {
  private readonly workspace: Workspace;
  /** The points of the passage last traced, which the next step will most likely need. */
  private last: { recording: Recording; passage: Passage; points: readonly Point[] } | undefined;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    workspace.committed.add(() => {
      if (!this.note) this.last = undefined;
    });
  }

  get note(): StopNote | undefined {
    return this.workspace.history.playhead.stop?.note as StopNote | undefined;
  }

  get stack(): FunctionLine[] {
    return this.note?.stack ?? [];
  }

  get moment(): LineMoment {
    const { tick, position, withinTick, stop } = this.workspace.history.playhead;
    const { note } = this;
    return { tick, position, withinTick, stop: stop && note && { passage: stop.passage, index: note.index } };
  }

  returnTo({ tick, position, stop }: LineMoment): void {
    if (stop) this.stopAt(stop.passage, stop.index);
    else this.workspace.history.playhead.seek(position, tick);
  }

  /** If `work` is refused, the project is put back as it was. */
  attempt<Result>(work: () => Result): Result {
    const { workspace } = this;
    workspace.clock.pause();
    workspace.commit();
    return catchingRefusal(work, (refusal) => {
      workspace.reload();
      throw refusal;
    });
  }

  /** It may move the playhead, as `trace` does. */
  pointsOf(passage: Passage): readonly Point[] {
    const { last } = this;
    const isKnown =
      last?.recording === this.workspace.history.recording && isSamePassage(last.passage, passage);
    return isKnown ? last.points : this.trace(passage).points;
  }

  /** Leaves the playhead before the passage. Throws if it does not run as it was recorded. */
  trace(passage: Passage, watches?: readonly Watch[]): Trace {
    const { world, history } = this.workspace;
    const { playhead, recording } = history;
    // An input at that very tick may have been made since the change.
    if (tickBefore(passage) < playhead.staleUntil) throw outOfDate(passage);
    const trace = new Trace(world.journal, watches);
    const made = playhead.rerun(passage, (run) => {
      const scratch = this.quietly(trace, run);
      return fingerprintOf(scratch, passage.start, scratch.length);
    });
    if (made !== fingerprintOf(recording, passage.start, passage.end)) throw outOfDate(passage);
    this.last = { recording, passage, points: trace.points };
    return trace;
  }

  /** `index` is that of a point in the passage's trace. */
  stopAt(passage: Passage, index: number): void {
    const { workspace } = this;
    const trace = new Trace(workspace.world.journal);
    workspace.history.playhead.rerun(passage, (run, stopHere) => {
      trace.onPoint = (point) => {
        if (point.index !== index) return;
        stopHere(noteOf(trace, point, passage.tick));
        workspace.runtime.tracer = undefined;
      };
      this.quietly(trace, run);
    });
    workspace.touch('stop');
  }

  /** Has a trace follow whatever `run` runs. */
  follow<Result>(trace: Trace, run: () => Result): Result {
    const { runtime } = this.workspace;
    runtime.tracer = trace;
    try {
      return run();
    } finally {
      runtime.tracer = undefined;
    }
  }

  /** The user has had its warnings once, and coverage has counted its lines. */
  private quietly<Result>(trace: Trace, run: () => Result): Result {
    const { world, runtime } = this.workspace;
    const [{ warn }, { onLine }] = [world, runtime];
    [world.warn, runtime.onLine] = [() => {}, undefined];
    try {
      return this.follow(trace, run);
    } finally {
      [world.warn, runtime.onLine] = [warn, onLine];
    }
  }
}

/** Tells one run from another by how many records each makes, of which kinds, and from which lines. */
function fingerprintOf(recording: Recording, from: RecordNumber, to: RecordNumber): string {
  let [kinds, lines] = [0, 0];
  for (const record of recording.cursors(from, to)) {
    while (record.next()) {
      kinds += record.kind.id;
      lines += record.line?.line ?? 0;
    }
  }
  return `${to - from} ${kinds} ${lines}`;
}

function outOfDate(passage: Passage): UserError {
  const from = Math.max(0, passage.tick - 1);
  return new UserError(
    `Tick ${passage.tick} was recorded under other rules or extensions, so its lines cannot be run again. Go to tick ${from} or earlier, and use "resimulate".`,
  );
}
