import type { BreakpointHit } from '#shared/api/debugging/breakpoints.ts';
import { MAX_TICK } from '#shared/api/define.ts';
import { catchingRefusal, UserError } from '#shared/errors.ts';
import type { Passage } from '../../../engine/history/passages.ts';
import type { Heading } from '../../../engine/history/records.ts';
import type { Workspace } from '../../../project/workspace.ts';
import { isSamePassage, type LineDebugger, type LineMoment } from '../lines/line-debugger.ts';
import { Trace, type Point, type WatchHit } from '../lines/trace.ts';
import type { Watch } from '../lines/watches.ts';
import { startOfTick, type TimePoint } from '../past/time-points.ts';
import { seekTo } from '../steps/stepping.ts';
import { DEFAULT_WAIT } from './running.ts';
import type { BreakpointSearch } from './search.ts';

type LineHit = WatchHit & { readonly passage: Passage };

/** Looks for watches by running ticks again, and alongside them for breakpoints in the records. It stops at a hit. */
export class LineSearch {
  private readonly workspace: Workspace;
  private readonly lines: LineDebugger;
  private readonly watches: readonly Watch[];
  private readonly inRecords: BreakpointSearch | undefined;

  constructor(
    workspace: Workspace,
    lines: LineDebugger,
    watches: readonly Watch[],
    inRecords?: BreakpointSearch,
  ) {
    this.workspace = workspace;
    this.lines = lines;
    this.watches = watches;
    this.inRecords = inRecords;
  }

  /** If there is no hit, it throws the complaint, and the project is as it was. */
  run(heading: Heading, complaint: string): BreakpointHit {
    return this.lines.attempt(() => {
      const from = this.lines.moment;
      const hit =
        heading === 'forwards'
          ? this.forwards(from, Math.min(from.tick + DEFAULT_WAIT, MAX_TICK))
          : this.backwards(from, this.workspace.history.recording.firstTick);
      if (!hit) throw new UserError(complaint);
      return hit;
    });
  }

  /** Wraps one tick of play. */
  play(advance: () => void, rate: number): BreakpointHit | undefined {
    const from = this.lines.moment;
    const hit = catchingRefusal(
      () => (rate > 0 ? this.forwards(from, from.tick + 1) : this.backwards(from, from.tick)),
      (refusal) => {
        this.lines.returnTo(from);
        throw refusal;
      },
    );
    if (!hit) advance();
    return hit;
  }

  private forwards(from: LineMoment, lastTick: number): BreakpointHit | undefined {
    const { history, world } = this.workspace;
    let before: TimePoint = from;
    for (let tick = from.tick; tick <= lastTick; tick++) {
      const inLines = this.mayHit(tick, from) ? this.firstIn(tick, from) : undefined;
      const end = { tick, position: history.recording.endOfTick(tick) };
      const inRecords = this.inRecords?.firstHit(before, end);
      const hit = this.stopAt(
        inLines && inRecords && inRecords.position <= inLines.point.step ? inRecords : (inLines ?? inRecords),
      );
      if (hit) return hit;
      before = end;
      world.reportProgress(tick - from.tick, lastTick - from.tick);
    }
    return undefined;
  }

  private backwards(from: LineMoment, firstTick: number): BreakpointHit | undefined {
    const { history, world } = this.workspace;
    const earliest = {
      tick: Math.max(firstTick - 1, history.recording.firstTick),
      position: startOfTick(history.recording, firstTick),
    };
    const inRecords = this.inRecords?.lastHit(from, earliest);
    for (let tick = from.tick; tick >= Math.max(inRecords?.tick ?? 0, firstTick); tick--) {
      const inLines = this.lastIn(tick, from);
      if (inLines)
        return this.stopAt(
          inRecords?.tick === tick && inRecords.position > inLines.point.step ? inRecords : inLines,
        );
      world.reportProgress(from.tick - tick, from.tick - firstTick);
    }
    return this.stopAt(inRecords);
  }

  /** What is not yet recorded is watched as it is simulated, so that a tick with no hit runs only once. */
  private mayHit(tick: number, from: LineMoment): boolean {
    const { history, world } = this.workspace;
    const { endTick } = history.playhead;
    const trace = new Trace(world.journal, this.watches);
    if (tick >= endTick) this.lines.follow(trace, () => history.goTo(tick));
    return trace.hits.length > 0 || (tick <= endTick && (tick > from.tick || from.withinTick));
  }

  private firstIn(tick: number, from: LineMoment): LineHit | undefined {
    for (const passage of this.workspace.history.playhead.passagesAt(tick)) {
      if (sideOf(passage, from) < 0) continue;
      const hit = this.hitsIn(passage).find(({ point }) => sideOf(passage, from, point) > 0);
      if (hit) return { ...hit, passage };
    }
    return undefined;
  }

  private lastIn(tick: number, from: LineMoment): LineHit | undefined {
    for (const passage of this.workspace.history.playhead.passagesAt(tick).reverse()) {
      if (sideOf(passage, from) > 0) continue;
      const hit = this.hitsIn(passage).findLast(({ point }) => sideOf(passage, from, point) < 0);
      if (hit) return { ...hit, passage };
    }
    return undefined;
  }

  private hitsIn(passage: Passage): WatchHit[] {
    const isImport = passage.serial !== undefined && passage.start < this.workspace.history.importEnd;
    return isImport ? [] : this.lines.trace(passage, this.watches).hits;
  }

  private stopAt(hit: LineHit | BreakpointHit | undefined): BreakpointHit | undefined {
    if (!hit) return undefined;
    if (!('point' in hit)) {
      seekTo(this.workspace.history, hit);
      return hit;
    }
    const { id, text, passage, point } = hit;
    this.lines.stopAt(passage, point.index);
    return { id, tick: passage.tick, position: point.step, text, ...point.where };
  }
}

/** Negative for what lies before the moment, and positive for what lies after it. 0 for what holds it. */
function sideOf(passage: Passage, { tick, position, withinTick, stop }: LineMoment, point?: Point): number {
  if (passage.tick !== tick) return passage.tick - tick;
  if (stop && isSamePassage(passage, stop.passage)) return point ? point.index - stop.index : 0;
  if (passage.serial !== undefined) return passage.start >= position ? 1 : -1;
  if (stop || !withinTick || position > passage.end) return -1;
  return point ? (point.step >= position ? 1 : -1) : 0;
}
