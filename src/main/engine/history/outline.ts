import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import { BLOCK_ENTITIES } from '../world/nbt-rows.ts';
import type { RecordCursor } from './cursor.ts';
import { Footprint } from './footprint.ts';
import { BLOCK, SECTION } from './kinds/blocks.ts';
import { rowChange } from './kinds/rows.ts';

/** What most questions need to know of some records, so that they need not read them. */
export interface Outline {
  readonly records: number;
  /** How many events there are of each type. */
  readonly types: ReadonlyMap<string, number>;
  /** The blocks that change, in state or in data. */
  readonly changed: Footprint;
}

export function outlineOf(record: RecordCursor): Outline {
  // There are few types, and each is nearly always the very same string, so a list is quicker than a map.
  const types: string[] = [];
  const counts: number[] = [];
  const changed = new Footprint();
  let records = 0;
  for (; record.next(); records++) {
    const { kind } = record;
    const type = kind.eventType(record);
    if (type === undefined) continue;
    let slot = 0;
    while (slot < types.length && types[slot] !== type) slot++;
    types[slot] = type;
    counts[slot] = (counts[slot] ?? 0) + 1;

    if (kind === BLOCK) changed.addBlock(record.x, record.y, record.z);
    else if (kind === SECTION) changed.addSection(record.x, record.y, record.z);
    else if (type === 'block.data') {
      const data = rowChange(record, BLOCK_ENTITIES);
      if (data) changed.addBlock(...data.row.pos);
    }
  }
  return {
    records,
    types: new Map(types.map((type, slot) => [type, counts[slot]])),
    changed: changed.shrink(),
  };
}

export function writeOutline(writer: ByteWriter, { records, types, changed }: Outline): void {
  writer.uint(records);
  writer.uint(types.size);
  for (const [type, count] of types) {
    writer.symbol(type);
    writer.uint(count);
  }
  changed.write(writer);
}

export function readOutline(reader: ByteReader): Outline {
  const records = reader.uint();
  const types = new Map<string, number>();
  for (let left = reader.uint(); left > 0; left--) types.set(reader.symbol(), reader.uint());
  return { records, types, changed: Footprint.read(reader) };
}
