import type { Breakpoint, BreakpointHit } from '#shared/api/debugging/breakpoints.ts';
import type { RecordCursor } from '../../../engine/history/cursor.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Debugger } from '../debugger.ts';
import { afterStep, stepJustRun, type TimePoint } from '../past/time-points.ts';
import { triggerFor, type EventTrigger } from './conditions.ts';

export type SearchedBreakpoint = Pick<Breakpoint, 'id' | 'condition'>;

/** Looks for some breakpoints in what is recorded between two moments. It moves nothing. */
export class BreakpointSearch {
  private readonly shared: Debugger;
  private readonly triggers: readonly (EventTrigger & { readonly id: number })[];
  private readonly ticks: readonly { readonly id: number; readonly tick: number }[];
  private readonly triggersByType = new Map<string, BreakpointSearch['triggers']>();

  constructor(shared: Debugger, breakpoints: readonly SearchedBreakpoint[]) {
    this.shared = shared;
    this.triggers = breakpoints.map(({ id, condition }) => ({ id, ...triggerFor(shared, condition) }));
    this.ticks = breakpoints
      .flatMap(({ id, condition }) => (condition.kind === 'tick' ? { id, tick: condition.tick } : []))
      .sort((a, b) => a.tick - b.tick);
  }

  private get recording(): Recording {
    return this.shared.past.recording;
  }

  /** The first hit after `from`, up to and including `to`. */
  firstHit(from: TimePoint, to: TimePoint): BreakpointHit | undefined {
    const isAhead = ({ tick }: { tick: number }): boolean =>
      tick > from.tick || (tick === from.tick && from.position < this.recording.endOfTick(tick));
    const reached = this.tickHit(this.ticks.find((each) => each.tick <= to.tick && isAhead(each)));
    const end = reached?.position ?? to.position;
    for (const records of this.recording.cursors(from.position, end)) {
      const hit = this.search(records);
      if (hit) return hit;
      this.shared.past.world.reportProgress(records.number - from.position, end - from.position);
    }
    return reached;
  }

  /** The last hit before `from`, back to and including `to`. */
  lastHit(from: TimePoint, to: TimePoint): BreakpointHit | undefined {
    const { recording } = this;
    const reached = this.tickHit(this.ticks.findLast(({ tick }) => tick >= to.tick && tick < from.tick));
    // The step that has just run is the current one, so the search starts before it.
    const beginning = (point: TimePoint): RecordNumber =>
      stepJustRun(recording, point)?.number ?? point.position;
    const first = Math.max(recording.first, reached?.position ?? beginning(to));
    const last = Math.min(recording.length, beginning(from));
    for (const records of recording.cursors(first, last, 'backwards')) {
      const hit = this.search(records);
      if (hit) return hit;
      this.shared.past.world.reportProgress(last - records.number, last - first);
    }
    return reached;
  }

  private tickHit(breakpoint: BreakpointSearch['ticks'][number] | undefined): BreakpointHit | undefined {
    if (!breakpoint) return undefined;
    const { id, tick } = breakpoint;
    return { id, tick, position: this.recording.endOfTick(tick), text: `Tick ${tick} is reached` };
  }

  private search(record: RecordCursor): BreakpointHit | undefined {
    while (record.next()) {
      const type = record.kind.eventType(record);
      if (type === undefined) continue;
      for (const { id, match } of this.triggersFor(type)) {
        const event = match(record);
        if (!event) continue;
        const { text, dimension, pos } = event;
        return { id, ...afterStep(this.recording, record.number), text, dimension, pos };
      }
    }
    return undefined;
  }

  private triggersFor(type: string): BreakpointSearch['triggers'] {
    let triggers = this.triggersByType.get(type);
    if (!triggers)
      this.triggersByType.set(type, (triggers = this.triggers.filter((trigger) => trigger.concerns(type))));
    return triggers;
  }
}
