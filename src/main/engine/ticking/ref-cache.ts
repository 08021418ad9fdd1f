import type { StateId } from '#shared/blocks/states.ts';
import type { BlockWatcher } from '../world/chunk-cache.ts';
import type { BlockRef, Mechanics, RefLevel } from './block-ref.ts';
import { CachedSection } from './cached-section.ts';
import { PlaceIndex } from './place-index.ts';

/** About 120 MB, and enough for a computer of 300,000 blocks. Past this, the refs are dropped once no update is under way, and made again as needed. */
const MAX_REFS = 600_000;
/** A section's own memory, counted in refs. */
const SECTION_WEIGHT = 50;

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
    this.find(x >> 4, y >> 4, z >> 4)?.blockChanged(x, y, z, state);
    this.mechanics.tickingBlockEntities.sleepers.wakeAt(x, y, z);
    this.mechanics.watcher?.blockChanged(x, y, z);
  }

  sectionChanged(sx: number, sy: number, sz: number): void {
    this.manyChanged();
    this.find(sx, sy, sz)?.allChanged();
  }

  dataChanged(x: number, y: number, z: number): void {
    this.mechanics.tickingBlockEntities.sleepers.wakeAt(x, y, z);
    const section = this.find(x >> 4, y >> 4, z >> 4);
    if (!section) return;
    section.mayHoldData = true;
    section.find(x, y, z)?.forgetData();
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
