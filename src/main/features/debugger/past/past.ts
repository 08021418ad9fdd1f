import { setImmediate } from 'node:timers/promises';
import { contains } from '#shared/geometry.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import { placeKey, type Placed } from '../../../engine/world/placed.ts';
import type { World } from '../../../engine/world/world.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { outlineOf } from './outline.ts';
import { carryOver, partsOf, PerBatch, Recent, type Part } from './parts.ts';
import { touchesIn, type Touch } from './trace.ts';

/** How long a query may read before the project's other work gets a turn. */
const SLICE_MS = 8;
/** Enough for every probe, and for the blocks last inspected. */
const TRACED_BLOCKS = 96;
const UNTOUCHED: readonly Touch[] = [];

/** A read through history that can be put down between batches. It yields how far it has got, from 0 to 1. */
export type Scan<Result> = Generator<number, Result, void>;

/** Visits parts in order, until `visit` returns true. */
export function* scanParts(parts: readonly Part[], visit: (part: Part) => unknown): Scan<void> {
  for (let index = 0; index < parts.length; index++) {
    if (visit(parts[index]) === true) return;
    yield index / parts.length;
  }
}

/** The recorded history, as the debugger reads it. */
export class Past {
  readonly world: World;
  readonly outlines = new PerBatch(outlineOf);
  private readonly workspace: Workspace;
  private readonly traces = new Recent<PerBatch<readonly Touch[]>>(TRACED_BLOCKS);

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.world = workspace.world;
    let stored: Recording | undefined;
    workspace.committed.add(() => (stored = this.recording));
    workspace.reloaded.add(() => {
      if (stored) carryOver(stored, this.recording);
      stored = this.recording;
    });
  }

  get recording(): Recording {
    return this.workspace.history.recording;
  }

  /** The changes of one block, batch by batch. */
  trace(place: Placed): PerBatch<readonly Touch[]> {
    const learn = (part: Part): readonly Touch[] => {
      if (part.sealed && !contains(this.outlines.of(part).changed, ...place.pos)) return UNTOUCHED;
      return touchesIn(this.world, part, place);
    };
    return this.traces.get(placeKey(place.dimension, ...place.pos), () => new PerBatch(learn));
  }

  /** Every change of one block, oldest first, in lists that may be shared. */
  *touches(place: Placed): Scan<(readonly Touch[])[]> {
    const trace = this.trace(place);
    const found: (readonly Touch[])[] = [];
    yield* scanParts(partsOf(this.recording), (part) => void found.push(trace.of(part)));
    return found.filter((touches) => touches.length > 0);
  }

  /** For an action: it shows progress, and can be cancelled. */
  readNow<Result>(scan: Scan<Result>): Result {
    for (let next = scan.next(); ; next = scan.next()) {
      if (next.done) return next.value;
      this.world.reportProgress(next.value, 1);
    }
  }

  /**
   * For a query: it reads in slices between other work, and begins again if history is rewritten meanwhile.
   * A short read is answered without a promise, which long work would hold up.
   */
  readInSlices<Result>(begin: () => Scan<Result>): Result | Promise<Result> {
    const { workspace } = this;
    const { revision, recording } = workspace.history;
    const { length } = recording;
    const scan = begin();
    const slice = (): Result | Promise<Result> => {
      const { history } = workspace;
      if (history.recording !== recording || history.revision !== revision || recording.length < length)
        return this.readInSlices(begin);
      for (const deadline = performance.now() + SLICE_MS; performance.now() < deadline;) {
        const next = scan.next();
        if (next.done) return next.value;
      }
      return setImmediate().then(slice);
    };
    return slice();
  }
}
