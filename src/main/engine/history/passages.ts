import type { InputRun } from '../ports.ts';
import type { Inputs } from './inputs.ts';
import type { Recording } from './recording.ts';
import type { RecordNumber } from './records.ts';

/** The least that can be run again: a tick without its inputs, or one input. */
export interface Passage {
  readonly tick: number;
  readonly start: RecordNumber;
  readonly end: RecordNumber;
  /** The input's, where it is one. */
  readonly serial?: number;
}

/** The tick on the clock just before it runs. */
export function tickBefore({ tick, serial }: Passage): number {
  return serial === undefined ? tick - 1 : tick;
}

/** The inputs made at a tick, in order. */
export function runsAt(inputs: Inputs, lastRun: number | null, tick: number): InputRun[] {
  const runs: InputRun[] = [];
  for (const run of inputs.backFrom(lastRun)) {
    if (run.tick < tick) break;
    if (run.tick === tick) runs.push(run);
  }
  return runs.reverse();
}

/** The passages of a recorded tick, in order, without what is folded away and the inputs that were skipped. */
export function passagesOf(recording: Recording, tick: number, runs: readonly InputRun[]): Passage[] {
  const ofInputs = runs
    .filter(({ start, problem }) => start >= recording.first && problem === null)
    .map(({ start, end, serial }) => ({ tick, start, end, serial }));
  if (tick <= recording.firstTick) return ofInputs;
  const end = runs.at(0)?.start ?? recording.endOfTick(tick);
  return [{ tick, start: recording.endOfTick(tick - 1), end }, ...ofInputs];
}
