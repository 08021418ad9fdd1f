import { stepRecord, tickOfStep, type StepRecord } from '../../../engine/history/kinds/steps.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { recordsOf, type Segment } from './segments.ts';

/** A point that the playhead can be at. It needs the tick too, because idle ticks leave no records. */
export interface TimePoint {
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
function stepOf(recording: Recording, number: RecordNumber): StepRecord | undefined {
  for (const record of recording.cursors(0, number + 1, 'backwards'))
    while (record.next()) if (record.kind.isStep) return stepRecord(record);
  return undefined;
}

export function tickOf(recording: Recording, record: RecordNumber): number {
  return stepOf(recording, record)?.tick ?? recording.firstTick;
}

/** Where the playhead stands once the step that made this record is over. */
export function afterStep(recording: Recording, record: RecordNumber): TimePoint {
  const tick = tickOf(recording, record);
  for (const later of recording.cursors(record + 1, recording.length))
    while (later.next()) if (later.kind.isStep) return { tick, position: later.number };
  return { tick, position: recording.length };
}

/** The step that has just run, unless the clock has moved on since. */
export function stepJustRun(recording: Recording, { tick, position }: TimePoint): StepRecord | undefined {
  const step = stepOf(recording, position - 1);
  return step?.tick === tick ? step : undefined;
}

/** Where the records of this tick begin. */
export function startOfTick(recording: Recording, tick: number): RecordNumber {
  return tick <= recording.firstTick ? recording.first : recording.endOfTick(tick - 1);
}

export function firstTickOf({ recording, info, from }: Segment): number {
  return from === info.start ? info.tick : tickOf(recording, from);
}

/** Visits a segment's records in order, each with its tick. Do not keep `record`: it moves on. */
export function forEachRecord(segment: Segment, visit: (record: RecordView, tick: number) => void): void {
  let tick = firstTickOf(segment);
  for (const record = recordsOf(segment); record.next();) {
    if (record.kind.isStep) tick = tickOfStep(record);
    visit(record, tick);
  }
}
