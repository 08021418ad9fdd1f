import type { Box } from '#shared/geometry.ts';
import { BLOCK, SECTION } from '../../../engine/history/kinds/blocks.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { SCHEDULES } from '../../../engine/scheduler/schedule.ts';
import { BLOCK_ENTITIES } from '../../../engine/world/nbt-rows.ts';
import { recordsOf, type Segment } from './segments.ts';

/** What most questions need to know of a batch, so that they need not read it again. */
export interface Outline {
  /** How many events there are of each type. */
  readonly types: ReadonlyMap<string, number>;
  /** Holds every block that changes, in whichever dimension. If none does, its minimum lies above its maximum. */
  readonly changed: Box;
  /** The records that change a schedule, apart from firings that are on time. */
  readonly scheduling: readonly RecordNumber[];
}

export function outlineOf(segment: Segment): Outline {
  const types = new Map<string, number>();
  const scheduling: RecordNumber[] = [];
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  const include = (axis: number, coordinate: number, size: number): void => {
    min[axis] = Math.min(min[axis], coordinate * size);
    max[axis] = Math.max(max[axis], (coordinate + 1) * size - 1);
  };

  for (const record = recordsOf(segment); record.next();) {
    const { kind } = record;
    const type = kind.eventType(record);
    if (type === undefined) continue;
    types.set(type, (types.get(type) ?? 0) + 1);
    if (kind === BLOCK || kind === SECTION) {
      const size = kind === BLOCK ? 1 : 16;
      include(0, record.x, size);
      include(1, record.y, size);
      include(2, record.z, size);
      continue;
    }
    rowChange(record, BLOCK_ENTITIES)?.row.pos.forEach((coordinate, axis) => include(axis, coordinate, 1));
    const schedule = rowChange(record, SCHEDULES);
    if (schedule && (type !== 'schedule.fired' || schedule.before?.overdue)) scheduling.push(record.number);
  }
  return { types, changed: { min, max }, scheduling };
}
