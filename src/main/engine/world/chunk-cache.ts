import { AIR, type StateId } from '#shared/blocks/states.ts';
import { EMPTY_CHUNK, type ChunkData } from '#shared/chunk.ts';
import { chunkKey, type ChunkPos, type Pos } from '#shared/geometry.ts';
import { LruCache } from '#shared/lru-cache.ts';
import { cellIndex, Section } from '#shared/section.ts';
import type { ChunkSource, StateStore } from '../ports.ts';

/** About 80 MB of ordinary terrain, for each dimension in use. */
const CACHED_CHUNKS = 768;

/** Notified of every write, replays included, so that it can keep its copies of blocks up to date. */
export interface BlockWatcher {
  blockChanged(x: number, y: number, z: number, state: StateId): void;
  sectionChanged(sx: number, sy: number, sz: number): void;
  cleared(): void;
}

type Imported = Omit<ChunkData, 'sections'>;

interface LoadedChunk {
  /** Undefined for as long as only sections that have been written are asked for, as in a jump. */
  source: Imported | undefined;
  readonly sections: Map<number, LoadedSection>;
}

class LoadedSection {
  readonly sx: number;
  readonly sy: number;
  readonly sz: number;
  section: Section;
  unsaved = false;

  constructor(sx: number, sy: number, sz: number, section: Section) {
    this.sx = sx;
    this.sy = sy;
    this.sz = sz;
    this.section = section;
  }
}

const NOWHERE = new LoadedSection(0, 1 << 29, 0, new Section([AIR]));

const DELETED: Imported = { ...EMPTY_CHUNK, readOnly: 'it has been deleted' };

/** One dimension's blocks: its source, overlaid with what has been written. Records nothing. */
export class ChunkCache {
  watcher: BlockWatcher | undefined;
  /** Such a chunk reads as empty, though a replay still writes to what it hides. */
  isDeleted: (cx: number, cz: number) => boolean = () => false;
  private readonly dimension: number;
  private readonly source: ChunkSource;
  private readonly store: StateStore;
  private readonly chunks: LruCache<number, LoadedChunk>;
  /** The sections last used, by the low bits of their coordinates: nearly every read ends here. */
  private readonly nearby: LoadedSection[] = Array.from({ length: 512 }, () => NOWHERE);
  private readonly unsaved = new Set<LoadedSection>();
  private changed: Pos[] = [];

  constructor(dimension: number, source: ChunkSource, store: StateStore, capacity = CACHED_CHUNKS) {
    this.dimension = dimension;
    this.source = source;
    this.store = store;
    this.chunks = new LruCache(capacity, (chunk) => this.unload(chunk));
  }

  get loadedCount(): number {
    return this.chunks.size;
  }

  get(x: number, y: number, z: number): StateId {
    const { section } = this.loaded(x >> 4, y >> 4, z >> 4);
    return section.palette[section.cells[cellIndex(x, y, z)]];
  }

  set(x: number, y: number, z: number, state: StateId): void {
    const shown = this.loaded(x >> 4, y >> 4, z >> 4);
    const loaded = shown === NOWHERE ? this.underlying(x >> 4, y >> 4, z >> 4) : shown;
    loaded.section.set(cellIndex(x, y, z), state);
    if (!loaded.unsaved) this.markUnsaved(loaded);
    if (loaded === shown) this.watcher?.blockChanged(x, y, z, state);
  }

  section(sx: number, sy: number, sz: number): Section {
    return this.loaded(sx, sy, sz).section;
  }

  replaceSection(sx: number, sy: number, sz: number, section: Section): void {
    const loaded = this.underlying(sx, sy, sz);
    loaded.section = section;
    if (!loaded.unsaved) this.markUnsaved(loaded);
    this.watcher?.sectionChanged(sx, sy, sz);
  }

  /** By section y, lowest first. Some may be all air. */
  sections(cx: number, cz: number): Map<number, Section> {
    if (this.isDeleted(cx, cz)) return new Map();
    this.addSource(cx, cz);
    const loaded = [...this.chunk(cx, cz).sections.values()].sort((a, b) => a.sy - b.sy);
    return new Map(loaded.map(({ sy, section }) => [sy, section]));
  }

  /** All that was imported in a chunk but its blocks. */
  imported(cx: number, cz: number): Imported {
    return this.isDeleted(cx, cz) ? DELETED : this.addSource(cx, cz);
  }

  /** The chunks that have ever been written to, whether or not they still differ from the source. */
  writtenChunks(): ChunkPos[] {
    this.spillAll();
    return [...this.store.chunksWithSections(this.dimension)];
  }

  /** Returns the sections changed since the last save. */
  save(): Pos[] {
    this.spillAll();
    const { changed } = this;
    this.changed = [];
    return changed;
  }

  /** Call it when a chunk has been deleted, or has come back. */
  recheckDeleted(): void {
    this.nearby.fill(NOWHERE);
    this.watcher?.cleared();
  }

  /** Forgets everything, saved or not. */
  clear(): void {
    this.chunks.clear();
    this.nearby.fill(NOWHERE);
    this.unsaved.clear();
    this.changed = [];
    this.watcher?.cleared();
  }

  private loaded(sx: number, sy: number, sz: number): LoadedSection {
    const loaded = this.nearby[nearbySlot(sx, sy, sz)];
    return loaded.sx === sx && loaded.sy === sy && loaded.sz === sz ? loaded : this.lookUp(sx, sy, sz);
  }

  private lookUp(sx: number, sy: number, sz: number): LoadedSection {
    if (this.isDeleted(sx, sz)) return NOWHERE;
    return (this.nearby[nearbySlot(sx, sy, sz)] = this.underlying(sx, sy, sz));
  }

  private underlying(sx: number, sy: number, sz: number): LoadedSection {
    const { sections } = this.chunk(sx, sz);
    if (!sections.has(sy)) this.addSource(sx, sz);
    let loaded = sections.get(sy);
    if (!loaded) sections.set(sy, (loaded = new LoadedSection(sx, sy, sz, new Section([AIR]))));
    return loaded;
  }

  private chunk(cx: number, cz: number): LoadedChunk {
    return this.chunks.getOrCreate(chunkKey(cx, cz), () => this.load(cx, cz));
  }

  private load(cx: number, cz: number): LoadedChunk {
    const sections = new Map<number, LoadedSection>();
    for (const [sy, packed] of this.store.readSections(this.dimension, cx, cz)) {
      sections.set(sy, new LoadedSection(cx, sy, cz, Section.unpack(packed)));
    }
    return { source: undefined, sections };
  }

  private addSource(cx: number, cz: number): Imported {
    const chunk = this.chunk(cx, cz);
    if (chunk.source) return chunk.source;
    const source = this.source.read(this.dimension, cx, cz) ?? EMPTY_CHUNK;
    for (const [sy, section] of source.sections)
      if (!chunk.sections.has(sy)) chunk.sections.set(sy, new LoadedSection(cx, sy, cz, section));
    return (chunk.source = source);
  }

  private unload(chunk: LoadedChunk): void {
    for (const loaded of chunk.sections.values()) {
      if (loaded.unsaved) this.spill(loaded);
      const slot = nearbySlot(loaded.sx, loaded.sy, loaded.sz);
      if (this.nearby[slot] === loaded) this.nearby[slot] = NOWHERE;
    }
  }

  private markUnsaved(loaded: LoadedSection): void {
    loaded.unsaved = true;
    this.unsaved.add(loaded);
    this.changed.push([loaded.sx, loaded.sy, loaded.sz]);
  }

  private spillAll(): void {
    for (const loaded of this.unsaved) this.spill(loaded);
  }

  private spill(loaded: LoadedSection): void {
    this.store.writeSection(this.dimension, loaded.sx, loaded.sy, loaded.sz, loaded.section.pack());
    loaded.unsaved = false;
    this.unsaved.delete(loaded);
  }
}

function nearbySlot(sx: number, sy: number, sz: number): number {
  return ((sy & 7) << 6) | ((sz & 7) << 3) | (sx & 7);
}
