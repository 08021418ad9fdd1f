import type { StateId } from '#shared/blocks/states.ts';
import { DIRECTIONS, STEP_X, STEP_Y, STEP_Z, type Direction } from '#shared/direction.ts';
import { MAX_COORDINATE } from '#shared/geometry.ts';
import { cellIndex, SECTION_VOLUME } from '#shared/section.ts';
import { BlockRef, type Mechanics, type RefLevel, type RefSection } from './block-ref.ts';
import type { Block } from './block.ts';

/** In a cell's entry: a neighbour found it inert, and did not link to it. */
const PASSED_OVER = 1 << 15;

interface SectionOwner {
  readonly level: RefLevel;
  readonly mechanics: Mechanics;
  /** Its memory, counted in refs. */
  weight: number;
  at(x: number, y: number, z: number): BlockRef;
}

/** The refs that have been made in one section. */
export class CachedSection implements RefSection {
  readonly level: RefLevel;
  readonly mechanics: Mechanics;
  readonly dimension: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly writable: boolean;
  mayHoldData: boolean;
  awakeIn = -1;
  dropped = false;
  private readonly refs: BlockRef[] = [];
  /** By cell, its ref's place in `refs` from 1, or 0 for none, together with `PASSED_OVER`. */
  private readonly entries = new Uint16Array(SECTION_VOLUME);
  private readonly owner: SectionOwner;

  constructor(owner: SectionOwner, x: number, y: number, z: number) {
    const { level } = owner;
    this.owner = owner;
    this.level = level;
    this.mechanics = owner.mechanics;
    this.dimension = level.index;
    this.x = x;
    this.y = y;
    this.z = z;
    const { readOnly, blockEntities } = level.chunks.imported(x, z);
    const inWorld = Math.max(Math.abs(x), Math.abs(z)) * 16 <= MAX_COORDINATE;
    this.writable = inWorld && y * 16 >= level.minY && y * 16 <= level.maxY && !readOnly;
    this.mayHoldData =
      blockEntities.length + owner.mechanics.world.blockEntityIndex.in(level.index, x, z).size > 0;
  }

  at(x: number, y: number, z: number): BlockRef {
    return this.find(x, y, z) ?? this.create(x, y, z);
  }

  find(x: number, y: number, z: number): BlockRef | undefined {
    const place = this.entries[cellIndex(x, y, z)] & ~PASSED_OVER;
    return place === 0 ? undefined : this.refs[place - 1];
  }

  beside(ref: BlockRef, direction: Direction): BlockRef {
    const x = ref.x + STEP_X[direction];
    const y = ref.y + STEP_Y[direction];
    const z = ref.z + STEP_Z[direction];
    return this.holds(x, y, z) ? this.at(x, y, z) : this.owner.at(x, y, z);
  }

  passesOver(ref: BlockRef, direction: Direction): boolean {
    const x = ref.x + STEP_X[direction];
    const y = ref.y + STEP_Y[direction];
    const z = ref.z + STEP_Z[direction];
    if (!this.holds(x, y, z) || !this.mechanics.takesShortcuts) return false;
    const cell = cellIndex(x, y, z);
    if (this.entries[cell] === 0 && this.blockAt(x, y, z).isInert) this.entries[cell] = PASSED_OVER;
    return this.entries[cell] === PASSED_OVER;
  }

  blockChanged(x: number, y: number, z: number, state: StateId): void {
    if (this.entries[cellIndex(x, y, z)] & PASSED_OVER) this.tellNeighbours(x, y, z);
    this.find(x, y, z)?.refresh(this.mechanics.behaviours.block(state));
  }

  allChanged(): void {
    for (let cell = 0; cell < SECTION_VOLUME; cell++) this.entries[cell] &= ~PASSED_OVER;
    for (const ref of this.refs) {
      ref.forgetSurroundings();
      ref.refresh(this.blockAt(ref.x, ref.y, ref.z));
    }
  }

  private holds(x: number, y: number, z: number): boolean {
    return x >> 4 === this.x && y >> 4 === this.y && z >> 4 === this.z;
  }

  private blockAt(x: number, y: number, z: number): Block {
    return this.mechanics.behaviours.block(this.level.get(x, y, z));
  }

  private create(x: number, y: number, z: number): BlockRef {
    const ref = new BlockRef(this, x, y, z, this.blockAt(x, y, z));
    this.entries[cellIndex(x, y, z)] |= this.refs.push(ref);
    this.owner.weight++;
    return ref;
  }

  /** Those that passed this cell over have no link to it, so `refresh` would not reach them. */
  private tellNeighbours(x: number, y: number, z: number): void {
    this.entries[cellIndex(x, y, z)] &= ~PASSED_OVER;
    for (const side of DIRECTIONS) {
      const [nx, ny, nz] = [x + STEP_X[side], y + STEP_Y[side], z + STEP_Z[side]];
      if (this.holds(nx, ny, nz)) this.find(nx, ny, nz)?.forgetSurroundings();
    }
  }
}
