import { tickOfStep } from '../../../engine/history/kinds/steps.ts';
import { rowChange } from '../../../engine/history/kinds/rows.ts';
import { BLOCK, blockChanges, SECTION } from '../../../engine/history/kinds/blocks.ts';
import type { StateId } from '#shared/blocks/states.ts';
import { cellBox } from '#shared/editing/region.ts';
import { samePos } from '#shared/geometry.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { BLOCK_ENTITIES, type BlockEntityRow } from '../../../engine/world/nbt-rows.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import type { World } from '../../../engine/world/world.ts';
import { firstTickOf } from './moments.ts';
import { recordsOf, type Part } from './parts.ts';

/** One change at a place: of its block, or of that block's data. */
export interface Touch {
  readonly record: RecordNumber;
  readonly tick: number;
  readonly what: 'state' | 'data';
  /** States, or of data only a comparator's output, which is all of it that a probe reads. */
  readonly before: StateId;
  readonly after: StateId;
}

export const OUTPUT_TAG = 'OutputSignal';

export function touchesIn(world: World, part: Part, place: Placed): Touch[] {
  const { dimension, pos } = place;
  const cell = cellBox(pos);
  const outputIn = (row: BlockEntityRow | undefined): number =>
    getNumber(row ? row.nbt : world.levels[dimension].blockEntities.imported(...pos), OUTPUT_TAG) ?? 0;
  const touches: Touch[] = [];
  let tick = firstTickOf(part);
  for (const record = recordsOf(part); record.next();) {
    const { kind } = record;
    if (kind.isStep) tick = tickOfStep(record);
    if (kind === BLOCK && record.x !== pos[0]) continue;

    const data = rowChange(record, BLOCK_ENTITIES);
    if (data?.row.dimension === dimension && samePos(data.row.pos, pos)) {
      touches.push({
        record: record.number,
        tick,
        what: 'data',
        before: outputIn(data.before),
        after: outputIn(data.after),
      });
    } else if ((kind === BLOCK || kind === SECTION) && record.dimension === dimension) {
      for (const { before, after } of blockChanges(record, cell))
        touches.push({ record: record.number, tick, what: 'state', before, after });
    }
  }
  return touches;
}
