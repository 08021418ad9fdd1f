import type { Box } from '#shared/geometry.ts';
import { BLOCK, KIND, ROW, SECTION, STRIDE, X } from '../../../engine/history/batch.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { SCHEDULES } from '../../../engine/scheduler/schedule.ts';
import { BLOCK_ENTITIES } from '../../../engine/world/nbt-rows.ts';
import { eventTypeAt } from '../events/event-type.ts';
import { rowChange } from './changes.ts';
import { spanOf, type Part } from './parts.ts';

/** What most questions need to know of a batch, so that they need not read it again. */
export interface Outline {
  /** How many events there are of each type. */
  readonly types: ReadonlyMap<string, number>;
  /** Holds every block that changes, in whichever dimension. It is inside out if none does. */
  readonly changed: Box;
  /** The schedule rows that are more than a firing on time. */
  readonly scheduling: readonly RecordNumber[];
}

export function outlineOf(part: Part): Outline {
  const { batch, from, to } = spanOf(part);
  const { fields } = batch;
  const types = new Map<string, number>();
  const scheduling: RecordNumber[] = [];
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const include = (coordinates: ArrayLike<number>, at: number, size: number): void => {
    for (let axis = 0; axis < 3; axis++) {
      min[axis] = Math.min(min[axis], coordinates[at + axis] * size);
      max[axis] = Math.max(max[axis], (coordinates[at + axis] + 1) * size - 1);
    }
  };

  for (let index = from; index < to; index++) {
    const type = eventTypeAt(part.recording, batch, index);
    if (type === undefined) continue;
    types.set(type, (types.get(type) ?? 0) + 1);
    const at = index * STRIDE;
    const kind = fields[at + KIND];
    if (kind === BLOCK || kind === SECTION) include(fields, at + X, kind === BLOCK ? 1 : 16);
    if (kind !== ROW) continue;
    const record = batch.record(batch.start + index);
    const data = rowChange(record, BLOCK_ENTITIES);
    if (data) include(data.row.pos, 0, 1);
    const schedule = rowChange(record, SCHEDULES);
    if (schedule && (type !== 'schedule.fired' || schedule.before?.overdue)) scheduling.push(record.number);
  }
  return { types, changed: { min, max }, scheduling };
}
