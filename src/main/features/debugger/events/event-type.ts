import {
  A,
  BLOCK,
  EVENT,
  KIND,
  ROW,
  SECTION,
  STEP,
  STRIDE,
  type Batch,
} from '../../../engine/history/batch.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import { STEP_KINDS, type LoggedEvent, type StepKind } from '../../../engine/history/records.ts';
import { SCHEDULES, type Schedule } from '../../../engine/scheduler/schedule.ts';
import type { Table } from '../../../engine/world/table.ts';

/** A firing is told by its schedule's row, which has its name. The other steps show in what they change. */
const STEP_TYPES: Partial<Record<StepKind, string>> = {
  input: 'input',
  blockTick: 'step.blockTick',
  fluidTick: 'step.fluidTick',
  blockEvent: 'step.blockEvent',
};
const ROW_TYPES = new Map([
  ['blockEntities', 'block.data'],
  ['entities', 'entity'],
  ['storages', 'storage'],
]);
const SCHEDULE_STEP = STEP + STEP_KINDS.indexOf('schedule');

/** Undefined for a record that is only bookkeeping. It allocates nothing, since it runs over every record. */
export function eventTypeAt(recording: Recording, batch: Batch, index: number): string | undefined {
  const { fields, objects } = batch;
  const kind = fields[index * STRIDE + KIND];
  const a = fields[index * STRIDE + A];
  if (kind === BLOCK) return 'block.changed';
  if (kind === SECTION) return 'block.bulk';
  if (kind === EVENT) return (objects[a] as LoggedEvent).type;
  if (kind !== ROW) return STEP_TYPES[STEP_KINDS[kind - STEP]];

  const { spec } = objects[a] as Table<Schedule>;
  if (spec !== SCHEDULES) return ROW_TYPES.get(spec.name);
  const [before, after] = [objects[a + 1], objects[a + 2] as Schedule | undefined];
  if (opensFiring(recording, batch, index)) return after?.overdue ? 'schedule.missed' : 'schedule.fired';
  if (!before) return 'schedule.made';
  return after ? 'schedule.changed' : 'schedule.cancelled';
}

/** The first thing that a firing does is to move its own schedule on. */
function opensFiring(recording: Recording, batch: Batch, index: number): boolean {
  if (index > 0) return batch.fields[(index - 1) * STRIDE + KIND] === SCHEDULE_STEP;
  if (batch.start === recording.first) return false;
  const { batch: previous, from } = recording.skim(batch.start - 1, batch.start);
  return previous.fields[from * STRIDE + KIND] === SCHEDULE_STEP;
}
