import type { Mark } from '#shared/api/debugging/timeline.ts';
import type { Scan } from '../../../project/scans.ts';
import type { Debugger } from '../debugger.ts';
import { EventMatcher } from '../events/matcher.ts';
import { scanSegments } from '../past/past.ts';
import { PerBatch, segmentsOf, spanOfTicks } from '../past/segments.ts';
import type { TickWindow } from '../past/time-points.ts';

/** Finds the inputs and errors in a window. */
export class Marks {
  private readonly shared: Debugger;
  private readonly errors: PerBatch<Mark[]>;

  constructor(shared: Debugger) {
    this.shared = shared;
    const matcher = new EventMatcher(shared.past, shared.formatter, { types: ['error'] });
    this.errors = new PerBatch((segment) => {
      if (matcher.count(segment) === 0) return [];
      return merged(
        matcher.events(segment).map(({ tick, text }): Mark => ({ kind: 'error', tick, text, count: 1 })),
        1,
      );
    });
  }

  *in({ from, to, resolution }: TickWindow): Scan<Mark[]> {
    const { inputs, playhead, recording, importEnd } = this.shared.workspace.history;
    const inView = ({ tick }: { tick: number }): boolean => tick >= from && tick <= to;
    const runs = inputs.backFrom(playhead.lastRun).filter(({ start }) => start >= importEnd);
    const made = [...[...runs].reverse(), ...playhead.inputsAhead].filter(inView).map((input) => {
      const kind = 'problem' in input && input.problem !== null ? ('skipped' as const) : ('input' as const);
      return { kind, tick: input.tick, serial: input.serial, count: 1 };
    });
    const inputMarks = merged(made, resolution).map(({ serial, ...mark }) => ({
      ...mark,
      text: inputs.label(serial),
    }));

    const errors: Mark[][] = [];
    const segments = segmentsOf(recording);
    yield* scanSegments(
      segments.slice(...spanOfTicks(segments, from, to)),
      (segment) => void errors.push(merged(this.errors.of(segment).filter(inView), resolution)),
    );
    return [...inputMarks, ...merged(errors.flat(), resolution)];
  }
}

/** One mark of each kind for each so many ticks: the first, with a count of them all. */
function merged<Each extends Omit<Mark, 'text'>>(marks: Iterable<Each>, resolution: number): Each[] {
  const slots = new Map<string, Each>();
  for (const mark of marks) {
    const slot = `${mark.kind} ${Math.floor(mark.tick / resolution)}`;
    const first = slots.get(slot);
    slots.set(slot, first ? { ...first, count: first.count + mark.count } : mark);
  }
  return [...slots.values()];
}
