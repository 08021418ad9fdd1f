import type { StateId } from '#shared/blocks/states.ts';
import { STEP_X, STEP_Y, STEP_Z, type Direction } from '#shared/direction.ts';
import { MAX_COORDINATE } from '#shared/geometry.ts';
import { cellIndex, SECTION_VOLUME } from '#shared/section.ts';
import type { BlockWatcher } from '../world/chunk-cache.ts';
import { BlockRef, type Mechanics, type RefLevel, type RefSection } from './block-ref.ts';
import { PlaceIndex } from './place-index.ts';

/** About 120 MB, and enough for a computer of 300,000 blocks. Past this, the refs are dropped once no update is under way, and made again as needed. */
const MAX_REFS = 600_000;
/** A section's own memory, counted in refs. */
const SECTION_WEIGHT = 160;

/** The refs that have been made in one section. */
class CachedSection implements RefSection {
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
  readonly refs = new Array<BlockRef | undefined>(SECTION_VOLUME);
  private readonly owner: RefCache;

  constructor(owner: RefCache, x: number, y: number, z: number) {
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
  readonly level: RefLevel;
  readonly mechanics: Mechanics;
  private sections = new PlaceIndex<CachedSection>();
  private made: CachedSection[] = [];
  private recent: CachedSection | undefined = undefined;

  constructor(level: RefLevel, mechanics: Mechanics) {
    this.mechanics = mechanics;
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
    ref?.refresh(ref.mechanics.behaviours.block(state));
    this.mechanics.tickingBlockEntities.sleepers.wakeAt(x, y, z);
    this.mechanics.watcher?.blockChanged(x, y, z);
  }

  sectionChanged(sx: number, sy: number, sz: number): void {
    this.manyChanged();
    this.find(sx, sy, sz)?.refs.forEach((ref) => {
      ref?.refresh(ref.mechanics.behaviours.block(this.level.get(ref.x, ref.y, ref.z)));
    });
  }

  dataChanged(x: number, y: number, z: number): void {
    this.mechanics.tickingBlockEntities.sleepers.wakeAt(x, y, z);
    const section = this.find(x >> 4, y >> 4, z >> 4);
    if (!section) return;
    section.mayHoldData = true;
    section.refs[cellIndex(x, y, z)]?.forgetData();
  }

  cleared(): void {
    this.manyChanged();
    for (const section of this.made) section.dropped = true;
    this.made = [];
    this.sections = new PlaceIndex();
    this.recent = undefined;
    this.weight = 0;
  }

  private manyChanged(): void {
    this.mechanics.tickingBlockEntities.wakeAll();
    this.mechanics.watcher?.manyChanged();
  }

  private find(sx: number, sy: number, sz: number): CachedSection | undefined {
    const { recent } = this;
    if (recent?.x === sx && recent.y === sy && recent.z === sz) return recent;
    return (this.recent = this.sections.first(this.level.index, sx, sy, sz));
  }

  private create(sx: number, sy: number, sz: number): CachedSection {
    const section = new CachedSection(this, sx, sy, sz);
    this.sections.add(section);
    this.made.push(section);
    this.weight += SECTION_WEIGHT;
    return section;
  }
}
