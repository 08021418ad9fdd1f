import type { RecordCursor } from '../../../engine/history/cursor.ts';
import type { Breakpoint, BreakpointHit } from '#shared/api/debugging/breakpoints.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Debugger } from '../debugger.ts';
import { afterStep, stepJustRun, type Stand } from '../past/moments.ts';
import { trapFor, type Trap } from './conditions.ts';

export type Watched = Pick<Breakpoint, 'id' | 'condition'>;

/** Looks for some breakpoints in what is recorded between two moments. It moves nothing. */
export class Watch {
  private readonly shared: Debugger;
  private readonly traps: readonly (Trap & { readonly id: number })[];
  private readonly ticks: readonly { readonly id: number; readonly tick: number }[];
  private readonly trapsByType = new Map<string, Watch['traps']>();

  constructor(shared: Debugger, breakpoints: readonly Watched[]) {
    this.shared = shared;
    this.traps = breakpoints.map(({ id, condition }) => ({ id, ...trapFor(shared, condition) }));
    this.ticks = breakpoints
      .flatMap(({ id, condition }) => (condition.kind === 'tick' ? { id, tick: condition.tick } : []))
      .sort((a, b) => a.tick - b.tick);
  }

  private get recording(): Recording {
    return this.shared.past.recording;
  }

  /** The first hit after `from`, up to and including `to`. */
  firstHit(from: Stand, to: Stand): BreakpointHit | undefined {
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
  lastHit(from: Stand, to: Stand): BreakpointHit | undefined {
    const { recording } = this;
    const reached = this.tickHit(this.ticks.findLast(({ tick }) => tick >= to.tick && tick < from.tick));
    // The playhead stands at the end of a step, so that step is where it is, and not yet behind it.
    const beginning = (stand: Stand): RecordNumber => stepJustRun(recording, stand)?.number ?? stand.position;
    const first = Math.max(recording.first, reached?.position ?? beginning(to));
    const last = Math.min(recording.length, beginning(from));
    for (const records of recording.cursors(first, last, 'backwards')) {
      const hit = this.search(records);
      if (hit) return hit;
      this.shared.past.world.reportProgress(last - records.number, last - first);
    }
    return reached;
  }

  private tickHit(breakpoint: Watch['ticks'][number] | undefined): BreakpointHit | undefined {
    if (!breakpoint) return undefined;
    const { id, tick } = breakpoint;
    return { id, tick, position: this.recording.endOfTick(tick), text: `Tick ${tick} is reached` };
  }

  private search(record: RecordCursor): BreakpointHit | undefined {
    while (record.next()) {
      const type = record.kind.eventType(record);
      if (type === undefined) continue;
      for (const { id, spring } of this.trapsFor(type)) {
        const event = spring(record);
        if (!event) continue;
        const { text, dimension, pos } = event;
        return { id, ...afterStep(this.recording, record.number), text, dimension, pos };
      }
    }
    return undefined;
  }

  private trapsFor(type: string): Watch['traps'] {
    let traps = this.trapsByType.get(type);
    if (!traps) this.trapsByType.set(type, (traps = this.traps.filter((trap) => trap.concerns(type))));
    return traps;
  }
}
