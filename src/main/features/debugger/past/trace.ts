import type { StateId } from '#shared/blocks/states.ts';
import { cellBox } from '#shared/editing/region.ts';
import { samePos } from '#shared/geometry.ts';
import { getNumber } from '#shared/nbt/tag.ts';
import { A, BLOCK, KIND, ROW, SECTION, STEP, STRIDE, X } from '../../../engine/history/batch.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import { BLOCK_ENTITIES, type BlockEntityRow } from '../../../engine/world/nbt-rows.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import type { World } from '../../../engine/world/world.ts';
import { blockChanges, dataIn, rowChange } from './changes.ts';
import { firstTickOf } from './moments.ts';
import { spanOf, type Part } from './parts.ts';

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
  const { batch, from, to } = spanOf(part);
  const { fields } = batch;
  const cell = cellBox(pos);
  const outputIn = (row: BlockEntityRow | undefined): number =>
    getNumber(dataIn(world, place, row), OUTPUT_TAG) ?? 0;
  const touches: Touch[] = [];
  let tick = firstTickOf(part);
  for (let index = from; index < to; index++) {
    const at = index * STRIDE;
    const kind = fields[at + KIND];
    if (kind >= STEP) tick = fields[at + A];
    if (kind !== ROW && kind !== SECTION && (kind !== BLOCK || fields[at + X] !== pos[0])) continue;

    const record = batch.record(batch.start + index);
    const data = rowChange(record, BLOCK_ENTITIES);
    if (data?.row.dimension === dimension && samePos(data.row.pos, pos)) {
      touches.push({
        record: record.number,
        tick,
        what: 'data',
        before: outputIn(data.before),
        after: outputIn(data.after),
      });
    } else if ((record.kind === 'block' || record.kind === 'section') && record.dimension === dimension) {
      for (const { before, after } of blockChanges(record, cell))
        touches.push({ record: record.number, tick, what: 'state', before, after });
    }
  }
  return touches;
}
