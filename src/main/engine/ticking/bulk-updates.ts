import { DIRECTIONS, STEP_X, STEP_Y, STEP_Z, type Direction } from '#shared/direction.ts';
import { cellIndex, Section, SECTION_VOLUME } from '#shared/section.ts';
import type { RecordNumber } from '../history/records.ts';
import { hooksOf } from './behaviour.ts';
import type { RefLevel } from './block-ref.ts';
import type { Block } from './block.ts';
import { UPDATE_ALL } from './flags.ts';
import { PlaceIndex, type Located } from './place-index.ts';
import type { RefCache } from './ref-cache.ts';

/** Its coordinates are the section's. */
interface SectionChange extends Located {
  readonly record: RecordNumber;
  /** A bit for each cell that changed. */
  readonly changed: Uint8Array;
  /** Packed. Kept only where a hook will ask what was there. */
  readonly before: Uint8Array | undefined;
}

const ALL_CHANGED = new Uint8Array(SECTION_VOLUME / 8).fill(0xff);

const reacts = (block: Block): boolean => {
  const hooks = hooksOf(block);
  return Boolean(hooks.arrived ?? hooks.neighbourChanged ?? hooks.reshaped ?? hooks.reading);
};
const hasRemovedHook = (block: Block): boolean => hooksOf(block).removed !== undefined;
/** Such a block needs no update if all six neighbours have its state. A powered or lit one may turn off, and one with data must set that up. */
const isInertInBulk = (block: Block): boolean =>
  !block.powered && !block.is('lit') && !hooksOf(block).dataLoaded;

/** The updates of a large edit, delivered once it is all written, and only to blocks that react. */
export class BulkUpdates {
  private readonly refs: RefCache;
  private readonly level: RefLevel;
  private readonly changes: SectionChange[] = [];
  private readonly byPlace = new PlaceIndex<SectionChange>();

  constructor(refs: RefCache) {
    this.refs = refs;
    this.level = refs.level;
  }

  note(x: number, y: number, z: number, before: Section, after: Section, record: RecordNumber): void {
    const needsBefore = this.uses(before, hasRemovedHook) || this.uses(after, reacts);
    const changed = differingCells(before, after);
    const dimension = this.level.index;
    const change = { dimension, x, y, z, record, changed, before: needsBefore ? before.pack() : undefined };
    this.changes.push(change);
    this.byPlace.add(change);
  }

  deliver(): void {
    const { world } = this.refs.mechanics;
    const dimension = this.level.index;
    const bordering = new PlaceIndex<Located>();
    this.changes.forEach((change, done) => {
      if (change.before) this.visit(change, change.record, Section.unpack(change.before));
      for (const side of DIRECTIONS) {
        const [x, y, z] = [change.x + STEP_X[side], change.y + STEP_Y[side], change.z + STEP_Z[side]];
        if (this.byPlace.first(dimension, x, y, z) ?? bordering.first(dimension, x, y, z)) continue;
        bordering.add({ dimension, x, y, z });
        this.visit({ dimension, x, y, z }, change.record);
      }
      world.reportProgress(done, this.changes.length);
    });
  }

  private visit(place: Located, record: RecordNumber, before?: Section): void {
    const { level } = this;
    const { behaviours, updates } = this.refs.mechanics;
    const section = level.chunks.section(place.x, place.y, place.z);
    const anyRemoved = before !== undefined && this.uses(before, hasRemovedHook);
    if (!anyRemoved && (!this.uses(section, reacts) || this.isInsideBulk(place, section))) return;

    // Earlier updates change later cells, and those changes announce themselves.
    const written = section.clone();
    const { cells } = written;
    const reacting = written.palette.map((state) => reacts(behaviours.block(state)));
    for (let index = 0; index < SECTION_VOLUME; index++) {
      if (!anyRemoved && !reacting[cells[index]]) continue;
      const block = behaviours.block(written.get(index));
      const old = before ? behaviours.block(before.get(index)) : block;
      const gone = anyRemoved && old.type !== block.type && hasRemovedHook(old);
      if (!gone && !reacts(block)) continue;
      const x = place.x * 16 + (index & 15);
      const y = place.y * 16 + (index >> 8);
      const z = place.z * 16 + ((index >> 4) & 15);
      if (!gone && this.isSurrounded(x, y, z, block)) continue;
      if (updates.idle) this.refs.trim();
      this.updateFor(record, x, y, z, this.hasChanged(x, y, z) ? old : block, block);
    }
  }

  /** Kept out of the loop in `visit`, where its closure would make every cell allocate. */
  private updateFor(record: RecordNumber, x: number, y: number, z: number, old: Block, block: Block): void {
    this.refs.mechanics.journal.causedBy(record, () => this.updateBlock(x, y, z, old, block));
  }

  private updateBlock(x: number, y: number, z: number, old: Block, block: Block): void {
    const changedOn = (side: Direction): boolean =>
      this.hasChanged(x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]);
    if (old === block && !DIRECTIONS.some(changedOn)) return;

    const ref = this.level.at(x, y, z);
    const { writer, updates } = ref.mechanics;
    if (old.type !== block.type) writer.runRemoved(ref, old, UPDATE_ALL);
    if (old !== block) writer.runUpdates(ref, old, block, UPDATE_ALL);
    const sides = DIRECTIONS.filter(changedOn);
    if (sides.length > 0) ref.update(ref.mechanics.behaviours.air);
    for (const side of sides) updates.reshape(ref, side, ref.side(side).block);
  }

  private hasChanged(x: number, y: number, z: number): boolean {
    const index = cellIndex(x, y, z);
    const change = this.byPlace.first(this.level.index, x >> 4, y >> 4, z >> 4);
    return change !== undefined && (change.changed[index >> 3] & (1 << (index & 7))) !== 0;
  }

  private isSurrounded(x: number, y: number, z: number, block: Block): boolean {
    for (const side of DIRECTIONS) {
      if (this.level.get(x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]) !== block.id) return false;
    }
    return isInertInBulk(block);
  }

  private isInsideBulk({ x, y, z }: Located, { palette }: Section): boolean {
    const { chunks } = this.level;
    if (palette.length > 1 || !isInertInBulk(this.refs.mechanics.behaviours.block(palette[0]))) return false;
    return DIRECTIONS.every((side) => {
      const beside = chunks.section(x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]).palette;
      return beside.length === 1 && beside[0] === palette[0];
    });
  }

  private uses({ palette }: Section, test: (block: Block) => boolean): boolean {
    const { behaviours } = this.refs.mechanics;
    return palette.some((state) => test(behaviours.block(state)));
  }
}

function differingCells(before: Section, after: Section): Uint8Array {
  if (!before.palette.some((state) => after.palette.includes(state))) return ALL_CHANGED;
  const bits = new Uint8Array(SECTION_VOLUME / 8);
  const [{ palette, cells }, { palette: newPalette, cells: newCells }] = [before, after];
  for (let index = 0; index < SECTION_VOLUME; index++)
    bits[index >> 3] |= Number(palette[cells[index]] !== newPalette[newCells[index]]) << (index & 7);
  return bits;
}
