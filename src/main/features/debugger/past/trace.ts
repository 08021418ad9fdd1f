import type { StateId } from '#shared/blocks/states.ts';
import { cellBox } from '#shared/editing/region.ts';
import { samePos } from '#shared/geometry.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import { BLOCK, blockChanges, SECTION } from '../../../engine/history/kinds/blocks.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import { changesScore, valueAfter, valueBefore } from '../../../engine/history/kinds/scores.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { BLOCK_ENTITIES, type BlockEntityRow } from '../../../engine/world/nbt-rows.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import type { World } from '../../../engine/world/world.ts';
import type { Segment } from './segments.ts';
import { forEachRecord } from './time-points.ts';

/** One change at a place: of its block, or of that block's data. A score's counts as one of state. */
export interface PlaceChange {
  readonly record: RecordNumber;
  readonly tick: number;
  readonly what: 'state' | 'data';
  /** State ids. For a change of data, the comparator's output: probes read nothing else of it. An unset score is NaN. */
  readonly before: StateId;
  readonly after: StateId;
}

export const OUTPUT_TAG = 'OutputSignal';

export function changesIn(world: World, segment: Segment, place: Placed): PlaceChange[] {
  const { dimension, pos } = place;
  const cell = cellBox(pos);
  const outputIn = (row: BlockEntityRow | undefined): number =>
    getNumber(row ? row.nbt : world.levels[dimension].blockEntities.imported(...pos), OUTPUT_TAG) ?? 0;
  const changes: PlaceChange[] = [];
  forEachRecord(segment, (record, tick) => {
    const { kind } = record;
    if (kind === BLOCK && record.x !== pos[0]) return;

    const data = rowChange(record, BLOCK_ENTITIES);
    if (data?.row.dimension === dimension && samePos(data.row.pos, pos)) {
      changes.push({
        record: record.number,
        tick,
        what: 'data',
        before: outputIn(data.before),
        after: outputIn(data.after),
      });
    } else if ((kind === BLOCK || kind === SECTION) && record.dimension === dimension) {
      for (const { before, after } of blockChanges(record, cell))
        changes.push({ record: record.number, tick, what: 'state', before, after });
    }
  });
  return changes;
}

export function scoreChangesIn(segment: Segment, objective: string, holder: string): PlaceChange[] {
  const changes: PlaceChange[] = [];
  forEachRecord(segment, (record, tick) => {
    if (!changesScore(record, objective, holder)) return;
    const [before, after] = [valueBefore(record) ?? NaN, valueAfter(record) ?? NaN];
    changes.push({ record: record.number, tick, what: 'state', before, after });
  });
  return changes;
}
