import { LruCache } from '#shared/lru-cache.ts';
import { scoreKey } from '../../../engine/history/kinds/scores.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { placeKey, type Placed } from '../../../engine/world/placed.ts';
import type { World } from '../../../engine/world/world.ts';
import type { Entities } from '../../../game/entities/entities.ts';
import { finishScan, scanInSlices, type Scan } from '../../../project/scans.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { motionChangesIn } from './entity-trace.ts';
import { carryOver, PerBatch, segmentsOf, type Segment } from './segments.ts';
import { changesIn, scoreChangesIn, type PlaceChange } from './trace.ts';

/** Enough for every probe, and for the blocks last inspected. */
const TRACED_BLOCKS = 96;
const UNCHANGED: readonly PlaceChange[] = [];

/** Visits segments in order, until `visit` returns true. */
export function* scanSegments(
  segments: readonly Segment[],
  visit: (segment: Segment) => unknown,
): Scan<void> {
  for (let index = 0; index < segments.length; index++) {
    if (visit(segments[index]) === true) return;
    yield index / segments.length;
  }
}

/** The recorded history, as the debugger reads it. */
export class Past {
  readonly world: World;
  readonly entities: Entities;
  readonly outlines = new PerBatch(({ recording, from, to }) => recording.outline(from, to));
  private readonly workspace: Workspace;
  private readonly upToStop: boolean;
  private readonly traces = new LruCache<string, PerBatch<readonly PlaceChange[]>>(TRACED_BLOCKS);

  /** With `upToStop`, it goes on from a stop inside a function to the lines run so far, and has no future there. */
  constructor(workspace: Workspace, upToStop = false) {
    this.upToStop = upToStop;
    this.workspace = workspace;
    this.world = workspace.world;
    this.entities = workspace.game.entities;
    let stored: Recording | undefined;
    workspace.committed.add(() => (stored = this.recording));
    workspace.reloaded.add(() => {
      if (stored) carryOver(stored, this.recording);
      stored = this.recording;
    });
  }

  get recording(): Recording {
    const { recording, stop } = this.workspace.history.playhead;
    return this.upToStop && stop ? stop.scratch.recording : recording;
  }

  /** The end of what has happened by a position, by default the playhead's. */
  upTo(position = this.workspace.history.playhead.position): RecordNumber {
    const { playhead } = this.workspace.history;
    const isAtStop = this.upToStop && playhead.stop && position === playhead.position;
    return isAtStop ? this.recording.length : Math.min(position, this.recording.length);
  }

  /** The first record that the user is shown. */
  get start(): RecordNumber {
    return this.workspace.history.importEnd;
  }

  /** False only if the segment has no event of this type. It reads no batch whose outline is stored. */
  mayHold(segment: Segment, type: string): boolean {
    return !segment.sealed || this.outlines.of(segment).types.has(type);
  }

  /** The changes of one block, batch by batch. */
  trace(place: Placed): PerBatch<readonly PlaceChange[]> {
    const learn = (segment: Segment): readonly PlaceChange[] => {
      if (segment.sealed && !this.outlines.of(segment).changed.mayHold(...place.pos)) return UNCHANGED;
      return changesIn(this.world, segment, place);
    };
    return this.traces.getOrCreate(placeKey(place.dimension, ...place.pos), () => new PerBatch(learn));
  }

  /** The changes of one score, batch by batch. */
  traceScore(objective: string, holder: string): PerBatch<readonly PlaceChange[]> {
    const learn = (segment: Segment): readonly PlaceChange[] =>
      this.mayHold(segment, 'score') ? scoreChangesIn(segment, objective, holder) : UNCHANGED;
    return this.traces.getOrCreate(scoreKey(objective, holder), () => new PerBatch(learn));
  }

  traceEntity(id: string, property: string): PerBatch<readonly PlaceChange[]> {
    const learn = (segment: Segment): readonly PlaceChange[] => motionChangesIn(segment, id, property);
    return this.traces.getOrCreate(`entity ${id} ${property}`, () => new PerBatch(learn));
  }

  /** Every change of a block, oldest first, in lists that may be shared. */
  *changesAt(place: Placed): Scan<(readonly PlaceChange[])[]> {
    const trace = this.trace(place);
    const found: (readonly PlaceChange[])[] = [];
    yield* scanSegments(segmentsOf(this.recording), (segment) => void found.push(trace.of(segment)));
    return found.filter((changes) => changes.length > 0);
  }

  /** For an action: it shows progress, and can be cancelled. */
  readNow<Result>(scan: Scan<Result>): Result {
    return finishScan(scan, this.world.reportProgress);
  }

  /** For a query: it begins again if history is rewritten meanwhile. */
  readInSlices<Result>(begin: () => Scan<Result>): Result | Promise<Result> {
    return scanInSlices(() => {
      const { recording } = this;
      const { revision } = this.workspace.history;
      const { length } = recording;
      const isStale = (): boolean =>
        this.recording !== recording ||
        this.workspace.history.revision !== revision ||
        recording.length < length;
      return { scan: begin(), isStale };
    });
  }
}
