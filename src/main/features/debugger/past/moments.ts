import { KIND, STEP, STRIDE } from '../../../engine/history/batch.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber, StepRecord } from '../../../engine/history/records.ts';
import type { Part } from './parts.ts';

/** Somewhere that the playhead can stand. Idle ticks leave no records, so it takes both to say where. */
export interface Stand {
  readonly tick: number;
  readonly position: RecordNumber;
}

export interface TickWindow {
  readonly from: number;
  readonly to: number;
  /** Changes within the same so many ticks are merged; 0 keeps every one. */
  readonly resolution: number;
}

/** The step that a record belongs to. Undefined if its beginning has been folded away. */
function stepOf(recording: Recording, record: RecordNumber): StepRecord | undefined {
  for (let last = Math.min(record, recording.length - 1); last >= recording.first;) {
    const { batch, from, to } = recording.spanAround(last, recording.first, last + 1);
    for (let index = to - 1; index >= from; index--) {
      if (batch.fields[index * STRIDE + KIND] >= STEP) return batch.record(batch.start + index) as StepRecord;
    }
    last -= to - from;
  }
  return undefined;
}

export function tickOf(recording: Recording, record: RecordNumber): number {
  return stepOf(recording, record)?.tick ?? recording.firstTick;
}

/** Where the playhead stands once the step that made this record is over. */
export function afterStep(recording: Recording, record: RecordNumber): Stand {
  const tick = tickOf(recording, record);
  for (const { batch, from, to } of recording.spans(record + 1, recording.length)) {
    for (let index = from; index < to; index++) {
      if (batch.fields[index * STRIDE + KIND] >= STEP) return { tick, position: batch.start + index };
    }
  }
  return { tick, position: recording.length };
}

/** The step that has just run, unless the clock has moved on since. */
export function stepJustRun(recording: Recording, { tick, position }: Stand): StepRecord | undefined {
  const step = stepOf(recording, position - 1);
  return step?.tick === tick ? step : undefined;
}

/** Where the records of this tick begin. */
export function startOfTick(recording: Recording, tick: number): RecordNumber {
  return tick <= recording.firstTick ? recording.first : recording.endOfTick(tick - 1);
}

export function firstTickOf({ recording, info, from }: Part): number {
  return from === info.start ? info.tick : tickOf(recording, from);
}
