import type { InputAhead, Inputs } from './inputs.ts';
import type { RecordNumber } from './records.ts';

/** A recording, and the inputs that are still to come after it. */
export interface Timeline {
  /** The recording's last batch. */
  readonly tip: number | null;
  readonly length: RecordNumber;
  /** The last tick simulated. Idle ticks leave no records. */
  readonly endTick: number;
  readonly lastRun: number | null;
  /** In the order in which they will run. */
  readonly ahead: readonly InputAhead[];
  /** Ticks up to this one were recorded under other rules or extensions than today's. */
  readonly staleUntil: number;
}

export const EMPTY_TIMELINE: Timeline = {
  tip: null,
  length: 0,
  endTick: 0,
  lastRun: null,
  ahead: [],
  staleUntil: 0,
};

interface CutPoint {
  readonly tip: number | null;
  readonly length: RecordNumber;
  readonly tick: number;
}

/** The timeline's past up to the cut. The inputs that ran after it are carried along, to run again. */
export function cutTimeline(timeline: Timeline, { tip, length, tick }: CutPoint, inputs: Inputs): Timeline {
  const carried: InputAhead[] = [];
  let lastRun: number | null = null;
  for (const run of inputs.backFrom(timeline.lastRun)) {
    if (run.start < length) {
      lastRun = run.id;
      break;
    }
    carried.push({ serial: run.serial, tick: run.tick });
  }
  const ahead = [...carried.reverse(), ...timeline.ahead];
  return { tip, length, endTick: tick, lastRun, ahead, staleUntil: Math.min(timeline.staleUntil, tick) };
}

/** The same inputs with no recording. Every moment of it can still be reached, by simulating. */
export function forgetRecording(timeline: Timeline, inputs: Inputs): Timeline {
  return cutTimeline(timeline, { tip: null, length: 0, tick: 0 }, inputs);
}

export function lastTickOf({ endTick, ahead }: Pick<Timeline, 'endTick' | 'ahead'>): number {
  return Math.max(endTick, ahead.at(-1)?.tick ?? 0);
}

/** In project files, a `timeline` property is called `line`. */
export type StoredForm<Value extends { timeline?: Timeline }> = Omit<Value, 'timeline'> & {
  line: Value['timeline'];
};

export function toStored<Value extends { timeline?: Timeline }>({
  timeline,
  ...rest
}: Value): StoredForm<Value> {
  return { line: timeline, ...rest };
}

export function fromStored<Rest extends { line: Timeline | undefined }>({
  line,
  ...rest
}: Rest): Omit<Rest, 'line'> & { timeline: Rest['line'] } {
  return { timeline: line, ...rest };
}
