import type { StateId } from '#shared/blocks/states.ts';
import { STEP_X, STEP_Y, STEP_Z, type Direction } from '#shared/direction.ts';
import { MAX_COORDINATE } from '#shared/geometry.ts';
import { cellIndex, SECTION_VOLUME } from '#shared/section.ts';
import type { BlockWatcher } from '../world/chunk-cache.ts';
import type { Level } from '../world/level.ts';
import { BlockRef } from './block-ref.ts';
import type { BlockMechanics } from './mechanics.ts';
import { PlaceIndex } from './place-index.ts';

/** About 60 MB. Past this, the refs are dropped at the next quiet moment and made again as needed. */
const MAX_REFS = 300_000;
/** A section's own memory, counted in refs. */
const SECTION_WEIGHT = 160;

/** The refs that have been made in one section. Its coordinates are the section's. */
export class RefSection {
  readonly level: Level;
  readonly mechanics: BlockMechanics;
  readonly dimension: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** False outside the world, and in a chunk that cannot be edited. */
  readonly writable: boolean;
  /** False while its chunk is known to have no block entity at all. */
  mayHoldData: boolean;
  /** The value of `Waking.epoch` when its chunk was last found awake. */
  awakeIn = -1;
  /** Its refs are no longer kept in step, though a behaviour that was under way may still hold some. */
  dropped = false;
  readonly refs = new Array<BlockRef | undefined>(SECTION_VOLUME);
  private readonly owner: RefCache;

  constructor(owner: RefCache, level: Level, x: number, y: number, z: number) {
    this.owner = owner;
    this.level = level;
    this.mechanics = level.world.mechanics;
    this.dimension = level.index;
    this.x = x;
    this.y = y;
    this.z = z;
    const { readOnly, blockEntities } = level.chunks.imported(x, z);
    const inWorld = Math.max(Math.abs(x), Math.abs(z)) * 16 <= MAX_COORDINATE;
    this.writable = inWorld && y * 16 >= level.minY && y * 16 <= level.maxY && !readOnly;
    this.mayHoldData = blockEntities.length + level.world.blockEntityIndex.in(level.index, x, z).size > 0;
  }

  holds(x: number, y: number, z: number): boolean {
    return x >> 4 === this.x && y >> 4 === this.y && z >> 4 === this.z;
  }

  at(x: number, y: number, z: number): BlockRef {
    return this.refs[cellIndex(x, y, z)] ?? this.create(x, y, z);
  }

  beside(ref: BlockRef, direction: Direction): BlockRef {
    const x = ref.x + STEP_X[direction];
    const y = ref.y + STEP_Y[direction];
    const z = ref.z + STEP_Z[direction];
    return this.holds(x, y, z) ? this.at(x, y, z) : this.owner.at(x, y, z);
  }

  private create(x: number, y: number, z: number): BlockRef {
    this.owner.weight++;
    const block = this.mechanics.behaviours.block(this.level.get(x, y, z));
    return (this.refs[cellIndex(x, y, z)] = new BlockRef(this, x, y, z, block));
  }
}

/** One level's refs, made on demand and kept in step with its blocks, through edits and replays alike. */
export class RefCache implements BlockWatcher {
  weight = 0;
  private readonly level: Level;
  private sections = new PlaceIndex<RefSection>();
  private made: RefSection[] = [];
  private recent: RefSection | undefined = undefined;

  constructor(level: Level) {
    this.level = level;
  }

  at(x: number, y: number, z: number): BlockRef {
    return (this.find(x >> 4, y >> 4, z >> 4) ?? this.create(x >> 4, y >> 4, z >> 4)).at(x, y, z);
  }

  /** Call this only while no behaviour is under way, since any ref that it holds may be dropped. */
  trim(): void {
    if (this.weight > MAX_REFS) this.cleared();
  }

  blockChanged(x: number, y: number, z: number, state: StateId): void {
    const ref = this.find(x >> 4, y >> 4, z >> 4)?.refs[cellIndex(x, y, z)];
    ref?.show(ref.mechanics.behaviours.block(state));
  }

  sectionChanged(sx: number, sy: number, sz: number): void {
    this.find(sx, sy, sz)?.refs.forEach((ref) => {
      ref?.show(ref.mechanics.behaviours.block(this.level.get(ref.x, ref.y, ref.z)));
    });
  }

  dataChanged(x: number, y: number, z: number): void {
    const section = this.find(x >> 4, y >> 4, z >> 4);
    if (!section) return;
    section.mayHoldData = true;
    section.refs[cellIndex(x, y, z)]?.forgetData();
  }

  cleared(): void {
    for (const section of this.made) section.dropped = true;
    this.made = [];
    this.sections = new PlaceIndex();
    this.recent = undefined;
    this.weight = 0;
  }

  private find(sx: number, sy: number, sz: number): RefSection | undefined {
    const { recent } = this;
    if (recent?.x === sx && recent.y === sy && recent.z === sz) return recent;
    return (this.recent = this.sections.first(this.level.index, sx, sy, sz));
  }

  private create(sx: number, sy: number, sz: number): RefSection {
    const section = new RefSection(this, this.level, sx, sy, sz);
    this.sections.add(section);
    this.made.push(section);
    this.weight += SECTION_WEIGHT;
    return section;
  }
}
