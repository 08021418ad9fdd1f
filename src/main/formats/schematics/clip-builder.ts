import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { splitState, type StateId } from '#shared/blocks/states.ts';
import { Clip, UNSET } from '#shared/clip.ts';
import { mapPos } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import { add, contains, subtract, type Pos } from '#shared/geometry.ts';
import { tag, withTags, type Compound } from '#shared/nbt/tag.ts';
import { cellIndex, Section, SECTION_VOLUME } from '#shared/section.ts';
import { clipBox } from '../../engine/edits/clips.ts';
import { moveEntity } from '../../engine/edits/entity-tags.ts';
import { movePlaces, shiftedBy } from '../../engine/edits/places.ts';
import { withVariant } from '../legacy/variants.ts';
import {
  MAX_SCHEMATIC_HEIGHT,
  MAX_SCHEMATIC_SECTIONS,
  MAX_SCHEMATIC_STATES,
  MAX_SCHEMATIC_WIDTH,
} from '../limits.ts';
import { textOf, wholeState, type NamedState } from '../palette.ts';
import { getVector } from '../tags.ts';
import { VERSION } from '../versions.ts';

/** Gathers what a schematic holds, within the limits on its size. */
export class ClipBuilder {
  private readonly clip: Clip;
  /** Sections being written. Their cells hold the clip's state ids themselves until they are sealed. */
  private readonly open = new Map<number, Uint16Array>();
  private readonly spare: Uint16Array[] = [];
  private readonly slots = new Uint16Array(MAX_SCHEMATIC_STATES + 1);
  private readonly blockEntities = new Map<number, { pos: Pos; nbt: Compound }>();

  constructor(size: Pos, dataVersion: number) {
    const [width, height, length] = size;
    if (!size.every((side) => Number.isInteger(side) && side > 0)) {
      throw new UserError(`it holds no blocks: its size is ${size.join(' × ')}`);
    }
    if (Math.max(width, length) > MAX_SCHEMATIC_WIDTH || height > MAX_SCHEMATIC_HEIGHT) {
      throw new UserError(
        `it is too large: it measures ${size.join(' × ')}, and the limit is ${MAX_SCHEMATIC_WIDTH} across and ${MAX_SCHEMATIC_HEIGHT} high`,
      );
    }
    this.clip = new Clip(size, dataVersion);
  }

  intern(state: NamedState): StateId {
    const id = this.clip.intern(textOf(wholeState(state, this.clip.dataVersion)));
    if (id <= MAX_SCHEMATIC_STATES) return id;
    throw new UserError(`it has more than the limit of ${MAX_SCHEMATIC_STATES} block states`);
  }

  holds(pos: Pos): boolean {
    return contains(clipBox(this.clip), ...pos);
  }

  get(x: number, y: number, z: number): StateId {
    const cells = this.open.get(this.clip.sectionIndex(x >> 4, y >> 4, z >> 4));
    return cells ? cells[cellIndex(x, y, z)] : this.clip.get(x, y, z);
  }

  set(x: number, y: number, z: number, state: StateId): void {
    this.cellsAt(x, y, z)[cellIndex(x, y, z)] = state;
  }

  /** Fills a box in the order of every dense format. `readRow` gives the next run of states along x. */
  fill(
    [left, bottom, north]: Pos,
    size: Pos,
    readRow: (row: Uint16Array, y: number, z: number) => void,
  ): void {
    const [width, height, length] = size;
    this.checkRoom(size.reduce((product, side) => product * Math.ceil(side / 16), 1));
    const row = new Uint16Array(width);
    for (let y = bottom; y < bottom + height; y++) {
      if (y % 16 === 0) this.seal();
      for (let z = north; z < north + length; z++) {
        readRow(row, y, z);
        for (let at = 0; at < width;) {
          const cells = this.cellsAt(left + at, y, z);
          let cell = cellIndex(left + at, y, z);
          for (const end = Math.min(width, at + 16 - (cell & 15)); at < end; at++) cells[cell++] = row[at];
        }
      }
    }
  }

  /** One that lies outside the box belongs to no block, and is dropped. Undefined removes one. */
  setBlockEntity(pos: Pos, nbt: Compound | undefined): void {
    if (!pos.every(Number.isInteger) || !this.holds(pos)) return;
    const [width, , length] = this.clip.size;
    const key = (pos[1] * length + pos[2]) * width + pos[0];
    if (nbt) this.blockEntities.set(key, { pos, nbt });
    else this.blockEntities.delete(key);
  }

  /** The places that it remembers count as its own `Pos` does, unless `corner` says where the clip lies among them. */
  addEntity(nbt: Compound, pos: Pos, corner?: Pos): void {
    const from = corner ? add(pos, corner) : (getVector(nbt, 'Pos') ?? pos);
    const offset = mapPos(subtract(pos, from), Math.round);
    this.clip.entities.push(movePlaces(moveEntity(nbt, pos), shiftedBy(offset)));
  }

  finish(): Clip {
    const { clip } = this;
    for (const { pos, nbt } of this.blockEntities.values()) {
      const stateOf = (): NamedState => splitState(clip.states[this.get(...pos)]);
      if (clip.dataVersion < VERSION.flattened && this.get(...pos) !== UNSET) {
        this.set(...pos, this.intern(withVariant(stateOf(), nbt)));
      }
      // Litematica leaves the id out.
      const id = nbt.has('id') ? undefined : blockEntityTypeOf(stateOf().name);
      clip.blockEntities.push({ pos, nbt: id ? withTags(nbt, { id: tag.string(id) }) : nbt });
    }
    this.seal();
    return clip;
  }

  private cellsAt(x: number, y: number, z: number): Uint16Array {
    const index = this.clip.sectionIndex(x >> 4, y >> 4, z >> 4);
    return this.open.get(index) ?? this.openSection(index);
  }

  private openSection(index: number): Uint16Array {
    const sealed = this.clip.sections.get(index);
    this.clip.sections.delete(index);
    this.checkRoom(this.clip.sections.size + this.open.size + 1);
    const cells = this.spare.pop()?.fill(UNSET) ?? new Uint16Array(SECTION_VOLUME);
    if (sealed) for (let cell = 0; cell < SECTION_VOLUME; cell++) cells[cell] = sealed.get(cell);
    this.open.set(index, cells);
    return cells;
  }

  private seal(): void {
    const { slots } = this;
    for (const [index, cells] of this.open) {
      const palette: StateId[] = [];
      for (let cell = 0, last = -1, slot = 0; cell < SECTION_VOLUME; cell++) {
        if (cells[cell] !== last) slot = (slots[(last = cells[cell])] ||= palette.push(last)) - 1;
        cells[cell] = slot;
      }
      for (const state of palette) slots[state] = 0;
      if (palette.length === 1) this.spare.push(cells);
      this.clip.sections.set(
        index,
        palette.length === 1 ? new Section(palette) : new Section(palette, cells),
      );
    }
    this.open.clear();
  }

  private checkRoom(sections: number): void {
    if (sections <= MAX_SCHEMATIC_SECTIONS) return;
    throw new UserError(
      `it is too large: its blocks fill more than the limit of ${MAX_SCHEMATIC_SECTIONS} sections`,
    );
  }
}
