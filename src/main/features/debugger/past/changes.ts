import type { StateId } from '#shared/blocks/states.ts';
import { contains, intersect, sectionBox, type Box, type Pos } from '#shared/geometry.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { cellIndex, Section } from '#shared/section.ts';
import type {
  BlockRecord,
  HistoryRecord,
  RowRecord,
  SectionRecord,
} from '../../../engine/history/records.ts';
import type { BlockEntityRow } from '../../../engine/world/nbt-rows.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import type { TableSpec } from '../../../engine/world/table.ts';
import type { World } from '../../../engine/world/world.ts';

export interface BlockChange {
  readonly pos: Pos;
  readonly before: StateId;
  readonly after: StateId;
}

export interface RowChange<Row> {
  readonly before: Row | undefined;
  readonly after: Row | undefined;
  /** As it is after the change, or as it was if it has gone. */
  readonly row: Row;
}

/** Undefined unless the record changes a row of this table. */
export function rowChange<Row>(
  record: HistoryRecord | undefined,
  spec: TableSpec<Row>,
): RowChange<Row> | undefined {
  if (record?.kind !== 'row' || record.table.spec !== spec) return undefined;
  const { before, after } = record as RowRecord<Row>;
  return { before, after, row: (after ?? before) as Row };
}

/** The blocks that a record changes, within a box if one is given. */
export function* blockChanges(record: BlockRecord | SectionRecord, within?: Box): Generator<BlockChange> {
  if (record.kind === 'block') {
    if (!within || contains(within, ...record.pos)) yield record;
    return;
  }
  const whole = sectionBox(...record.pos);
  const box = within ? intersect(whole, within) : whole;
  if (box) yield* differences(Section.unpack(record.before), Section.unpack(record.after), box);
}

/** The box lies within the section. */
export function* differences(from: Section, to: Section, { min, max }: Box): Generator<BlockChange> {
  for (let y = min[1]; y <= max[1]; y++) {
    for (let z = min[2]; z <= max[2]; z++) {
      for (let x = min[0]; x <= max[0]; x++) {
        const cell = cellIndex(x, y, z);
        const before = from.get(cell);
        const after = to.get(cell);
        if (before !== after) yield { pos: [x, y, z], before, after };
      }
    }
  }
}

/** The data that a row stands for. Where there is no row, that is what was imported. */
export function dataIn(
  world: World,
  { dimension, pos }: Placed,
  row: BlockEntityRow | undefined,
): Compound | undefined {
  return row ? row.nbt : world.levels[dimension].blockEntities.imported(...pos);
}
