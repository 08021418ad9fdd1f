import type { StateId } from '#shared/blocks/states.ts';
import { chunkKey, contains, intersect, sectionBox, type Box, type Pos } from '#shared/geometry.ts';
import { cellIndex, cellPos, Section } from '#shared/section.ts';
import { wordChange, wordCount } from '#shared/wording.ts';
import {
  defineRecordKind,
  type EventDescription,
  type NetChanges,
  type RecordKind,
  type RecordOutput,
  type RecordView,
  type WordingContext,
} from '../record-kind.ts';

interface BlockChange {
  readonly pos: Pos;
  readonly before: StateId;
  readonly after: StateId;
}

// A block's values, and a section's objects.
const BEFORE = 0;
const AFTER = 1;

interface SectionChanges {
  readonly dimension: number;
  readonly pos: Pos;
  whole?: { readonly before: Uint8Array; readonly after: Uint8Array };
  /** By cell, the changes since `whole`, or all of them: each one's place in `NetBlocks.states`. */
  readonly blocks: Map<number, number>;
}

class NetBlocks implements NetChanges {
  /** Leaves out the blocks that are back as they were, which in a machine is most. */
  size = 0;
  private readonly chunks = new Map<number, Map<number, SectionChanges>>();
  /** Each block's state before and after. As objects, these would be most of a large machine's lasting garbage. */
  private readonly states: StateId[] = [];
  private recent: SectionChanges | undefined = undefined;

  add(record: RecordView): void {
    const { dimension, x, y, z } = record;
    if (record.kind === SECTION) return this.addSection(this.changesIn(dimension, x, y, z), record);
    const { blocks } = this.changesIn(dimension, x >> 4, y >> 4, z >> 4);
    const cell = cellIndex(x, y, z);
    const before = record.value(BEFORE);
    let at = blocks.get(cell);
    if (at === undefined) blocks.set(cell, (at = this.states.push(before, before) - 2));
    this.size -= Number(this.differs(at));
    this.states[at + AFTER] = record.value(AFTER);
    this.size += Number(this.differs(at));
  }

  writeTo(output: RecordOutput): void {
    for (const sections of this.chunks.values()) {
      for (const { dimension, pos, whole, blocks } of sections.values()) {
        if (whole)
          output
            .add(SECTION)
            .at(dimension, ...pos)
            .attach(whole.before)
            .attach(whole.after);
        blocks.forEach((at, cell) => {
          if (!this.differs(at)) return;
          const [x, y, z] = cellPos(pos[0], pos[1], pos[2], cell);
          output
            .add(BLOCK)
            .at(dimension, x, y, z)
            .values(this.states[at + BEFORE], this.states[at + AFTER]);
        });
      }
    }
  }

  private differs(at: number): boolean {
    return this.states[at + BEFORE] !== this.states[at + AFTER];
  }

  private changesIn(dimension: number, sx: number, sy: number, sz: number): SectionChanges {
    const { recent } = this;
    if (
      recent?.pos[0] === sx &&
      recent.pos[1] === sy &&
      recent.pos[2] === sz &&
      recent.dimension === dimension
    )
      return recent;
    let sections = this.chunks.get(chunkKey(sx, sz));
    if (!sections) this.chunks.set(chunkKey(sx, sz), (sections = new Map()));
    const key = (dimension << 16) + sy;
    let changes = sections.get(key);
    if (!changes) sections.set(key, (changes = { dimension, pos: [sx, sy, sz], blocks: new Map() }));
    return (this.recent = changes);
  }

  private addSection(changes: SectionChanges, record: RecordView): void {
    let before = changes.whole?.before ?? packed(record, BEFORE);
    if (!changes.whole && changes.blocks.size > 0) {
      const original = Section.unpack(before);
      for (const [cell, at] of changes.blocks) original.set(cell, this.states[at + BEFORE]);
      before = original.pack();
    }
    if (!changes.whole) this.size++;
    for (const at of changes.blocks.values()) this.size -= Number(this.differs(at));
    changes.whole = { before, after: packed(record, AFTER) };
    changes.blocks.clear();
  }
}

/** Its values are the block's state before and after. */
export const BLOCK: RecordKind = defineRecordKind({
  name: 'block',
  placed: true,
  values: ['unsigned', 'unsigned'],
  change: {
    Net: NetBlocks,
    replay(record, { levels }, heading) {
      const state = record.value(heading === 'forwards' ? AFTER : BEFORE);
      levels[record.dimension].chunks.set(record.x, record.y, record.z, state);
    },
    fits: (record, { levels }, heading) =>
      levels[record.dimension].chunks.get(...record.pos) ===
      record.value(heading === 'forwards' ? BEFORE : AFTER),
  },
  eventType: () => 'block.changed',
  describe: (record, context) => describeChange(record.dimension, blockChange(record), context),
  linkKey: (record) => `${record.pos} ${record.value(AFTER)}`,
});

/** A bulk edit's change to a whole section. Its place is in section coordinates, and its objects are the packed section before and after. */
export const SECTION: RecordKind = defineRecordKind({
  name: 'section',
  placed: true,
  objectWriter: (writer) => (record) => {
    writer.bytes(packed(record, BEFORE));
    writer.bytes(packed(record, AFTER));
  },
  objectReader: (reader) => (record) => record.attach(reader.bytes()).attach(reader.bytes()),
  change: {
    Net: NetBlocks,
    replay(record, { levels }, heading) {
      const section = Section.unpack(packed(record, heading === 'forwards' ? AFTER : BEFORE));
      levels[record.dimension].chunks.replaceSection(...record.pos, section);
    },
    fits: (record, { levels }, heading) =>
      levels[record.dimension].chunks
        .section(...record.pos)
        .equals(Section.unpack(packed(record, heading === 'forwards' ? BEFORE : AFTER))),
  },
  eventType: () => 'block.bulk',
  describe(record, context) {
    let first: BlockChange | undefined;
    let count = 0;
    for (const change of blockChanges(record, context.within)) if (count++ === 0) first = change;
    if (!first) return { text: 'No blocks changed', count };
    const described = describeChange(record.dimension, first, context);
    if (count === 1) return { ...described, count };
    return { ...described, count, text: `${described.text}, and ${wordCount(count - 1, 'more change')}` };
  },
  linkKey: ({ pos }) => `${pos} section`,
});

/** For a record of the kind `BLOCK`. */
export function blockChange(record: RecordView): BlockChange {
  return { pos: record.pos, before: record.value(BEFORE), after: record.value(AFTER) };
}

/** The blocks that a record of any kind changes, within a box if one is given. */
export function* blockChanges(record: RecordView, within?: Box): Generator<BlockChange> {
  if (record.kind === BLOCK && (!within || contains(within, ...record.pos))) yield blockChange(record);
  if (record.kind !== SECTION) return;
  const whole = sectionBox(...record.pos);
  const box = within ? intersect(whole, within) : whole;
  if (box)
    yield* differences(Section.unpack(packed(record, BEFORE)), Section.unpack(packed(record, AFTER)), box);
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

function packed(record: RecordView, side: number): Uint8Array {
  return record.object(side) as Uint8Array;
}

function describeChange(dimension: number, change: BlockChange, context: WordingContext): EventDescription {
  const [before, after] = [context.states.get(change.before), context.states.get(change.after)];
  return {
    text: wordChange(before, after),
    dimension: context.dimensionId(dimension),
    pos: change.pos,
    before: before.text,
    after: after.text,
  };
}
