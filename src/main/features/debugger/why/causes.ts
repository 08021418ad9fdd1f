import { add } from '#shared/geometry.ts';
import { entityOfStep, stepRecord, type StepRecord } from '../../../engine/history/kinds/steps.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { movedEntity } from '../../../game/entities/table/motion-record.ts';
import type { Scan } from '../../../project/scans.ts';
import { latestEntityChange } from '../past/entity-changes.ts';
import type { Past } from '../past/past.ts';
import { segmentsOf, type Segment } from '../past/segments.ts';

/** Follows one chain back, so it is asked about ever earlier records. */
export class Causes {
  private readonly past: Past;
  /** Oldest first. The latest are dropped as the chain goes back past them. */
  private readonly segments: Segment[];

  constructor(past: Past) {
    this.past = past;
    this.segments = segmentsOf(past.recording);
  }

  *of(record: RecordView): Scan<RecordNumber> {
    // An entity takes a turn because of what last happened to it, such as its death or an effect.
    const entity = entityOfStep(record);
    if (entity !== undefined)
      return (yield* latestEntityChange(this.past, entity, record.number)) ?? record.cause;
    const step = stepRecord(record);
    const isHopper =
      step?.step === 'blockEntity' && this.past.world.states.get(step.subject).name === 'minecraft:hopper';
    if (!isHopper) return record.cause;
    const item = this.entityTakenIn(step);
    const arrival = item && (yield* latestEntityChange(this.past, item, step.number));
    return Math.max(arrival || record.cause, yield* this.ofTransfer(step));
  }

  /** The item that a hopper's step took whole from the ground, if any. */
  private entityTakenIn({ number }: StepRecord): string | undefined {
    for (let next = number + 1; ; next++) {
      const record = this.past.recording.record(next);
      if (!record || record.kind.isStep) return undefined;
      const entity = movedEntity(record);
      if (entity !== undefined) return entity;
    }
  }

  /**
   * A hopper ticks for as long as it exists, so its step is recorded as caused by its placing. What lets it move
   * an item is the latest change to itself (being unlocked, filled or emptied) or to the container above it.
   */
  private *ofTransfer({ number, cause, dimension, pos }: StepRecord): Scan<RecordNumber> {
    const { segments, past } = this;
    const traces = [pos, add(pos, [0, 1, 0])].map((at) => past.trace({ dimension, pos: at }));
    while (segments[segments.length - 1].from > number) segments.pop();
    for (let index = segments.length - 1; index >= 0 && segments[index].to > cause; index--) {
      const latest = traces.flatMap(
        (trace) => trace.of(segments[index]).findLast(({ record }) => record < number)?.record ?? [],
      );
      if (latest.length > 0) return Math.max(cause, ...latest);
      yield 1 - segments[index].from / past.recording.length;
    }
    return cause;
  }
}
