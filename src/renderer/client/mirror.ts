import { MAX_CHUNKS_PER_SYNC, type ViewChunk, type ViewSection, type ViewUpdate } from '#shared/api/view.ts';
import { AIR, BlockStates, isAirName, type StateId } from '#shared/blocks/states.ts';
import { messageOf } from '#shared/errors.ts';
import { chunksAround } from '#shared/chunk-area.ts';
import { chunkKey, translate, type Box, type ChunkPos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import { cellIndex, Section } from '#shared/section.ts';
import type { Client } from './client.ts';
import { changedCells, type Area } from './mirror-area.ts';

/** Chunks are kept this far past the area, so that a camera which wanders back finds them. */
const SPARE_CHUNKS = 2;

export interface MirrorChunk {
  readonly pos: ChunkPos;
  /** By section y. Sections of nothing but air are left out. */
  readonly sections: Map<number, Section>;
  readonly biomes: ReadonlyMap<number, readonly string[]>;
}

/** A read-only copy of the chunks in view, which follows the project with one request at a time. */
export class Mirror {
  /** The window's own numbering, which holds when the project's thread restarts and its numbers change. */
  readonly states = new BlockStates();
  readonly arrived = new Listeners<MirrorChunk>();
  readonly dropped = new Listeners<MirrorChunk>();
  /** Told the extent of each change to a chunk that was already here. */
  readonly changed = new Listeners<Box>();
  readonly failed = new Listeners<string>();
  busy = false;
  readonly busyChanged = new Listeners();
  readonly chunks = new Map<number, MirrorChunk>();

  private readonly client: Client;
  private readonly unfollow: (() => void)[];
  private area: Area | undefined;
  private projectStates: string[] = [];
  /** Chunks that are here, but may have changed without the project saying which sections. */
  private readonly invalidated = new Set<number>();
  private wanted: ChunkPos[] = [];
  /** Counts fresh starts: an answer to a question from before one is dropped. */
  private epoch = 0;
  private stale = false;
  private running = Promise.resolve();

  constructor(client: Client) {
    this.client = client;
    this.unfollow = [
      client.on('changed', ({ topics }) => {
        const doubted = topics.includes('*') || topics.includes('biomes');
        if (doubted) this.invalidateAll();
        if (doubted || topics.includes('blocks')) void this.sync();
      }),
      client.onReconnection(() => {
        this.invalidateAll();
        void this.sync();
      }),
    ];
  }

  /** Whether chunks are still to come that have never been here. */
  get streaming(): boolean {
    return this.busy && this.wanted.length > this.invalidated.size;
  }

  /** How many chunks are still to come for the first time. */
  get awaited(): number {
    return this.streaming ? this.wanted.length - this.invalidated.size : 0;
  }

  chunk(cx: number, cz: number): MirrorChunk | undefined {
    return this.chunks.get(chunkKey(cx, cz));
  }

  /** Undefined where the chunk is not here. */
  get(x: number, y: number, z: number): StateId | undefined {
    const chunk = this.chunk(x >> 4, z >> 4);
    return chunk && (chunk.sections.get(y >> 4)?.get(cellIndex(x, y, z)) ?? AIR);
  }

  watch(area: Area): void {
    if (JSON.stringify(area) === JSON.stringify(this.area)) return;
    const elsewhere = area.dimension !== this.area?.dimension;
    if (elsewhere) this.epoch++;
    this.area = area;
    for (const [key, chunk] of this.chunks) {
      if (!elsewhere && this.keeps(chunk.pos)) continue;
      this.chunks.delete(key);
      this.invalidated.delete(key);
      this.dropped.emit(chunk);
    }
    this.listWanted();
    void this.sync();
  }

  /** Resolves once the whole area is here, as the project had it at some moment after this call. */
  sync(): Promise<void> {
    this.stale = true;
    if (!this.busy) this.running = this.catchUp();
    return this.running;
  }

  dispose(): void {
    for (const stop of this.unfollow) stop();
    this.area = undefined;
    this.epoch++;
  }

  private async catchUp(): Promise<void> {
    this.setBusy(true);
    while (this.stale && this.area) {
      this.stale = false;
      const { epoch, area } = this;
      try {
        const update = await this.client.request('view.sync', {
          dimension: area.dimension,
          centre: area.centre,
          radius: Math.ceil(area.radius) + SPARE_CHUNKS,
          knownStates: this.projectStates.length,
          load: this.wanted.slice(0, MAX_CHUNKS_PER_SYNC),
        });
        if (epoch === this.epoch) this.apply(update);
        this.stale ||= update.moreChanged || this.wanted.length > 0;
      } catch (error) {
        // The answer may have been lost with changes in it.
        this.invalidateAll();
        this.failed.emit(messageOf(error));
      }
    }
    this.setBusy(false);
  }

  private setBusy(busy: boolean): void {
    this.busy = busy;
    this.busyChanged.emit();
  }

  private apply({ states, chunks, changed }: ViewUpdate): void {
    for (const text of states) this.projectStates.push(text);
    for (const section of changed) this.replace(section.pos, this.unpack(section));
    for (const chunk of chunks) if (this.keeps(chunk.pos)) this.receive(chunk);
    if (chunks.length > 0) this.wanted = this.wanted.filter((pos) => this.lacks(pos));
  }

  private receive({ pos, sections: packed, biomes, problem }: ViewChunk): void {
    if (problem) this.failed.emit(problem);
    const sections = new Map<number, Section>();
    for (const each of packed) {
      const section = this.unpack(each);
      if (section) sections.set(each.pos[1], section);
    }
    const key = chunkKey(...pos);
    const known = this.chunks.get(key);
    this.invalidated.delete(key);
    if (known && String([...known.biomes]) === String(biomes)) {
      const heights = new Set([...known.sections.keys(), ...sections.keys()]);
      for (const sy of heights) this.replace([pos[0], sy, pos[1]], sections.get(sy));
    } else {
      const chunk = { pos, sections, biomes: new Map(biomes) };
      if (known) this.dropped.emit(known);
      this.chunks.set(key, chunk);
      this.arrived.emit(chunk);
    }
  }

  private replace([sx, sy, sz]: ViewSection['pos'], section: Section | undefined): void {
    const sections = this.chunk(sx, sz)?.sections;
    if (!sections) return;
    const cells = changedCells(sections.get(sy), section);
    if (!cells) return;
    if (section) sections.set(sy, section);
    else sections.delete(sy);
    this.changed.emit(translate(cells, [sx * 16, sy * 16, sz * 16]));
  }

  private unpack({ packed }: ViewSection): Section | undefined {
    const section = Section.unpack(packed);
    section.palette = section.palette.map((id) => this.states.internText(this.projectStates[id]));
    return section.palette.every((id) => isAirName(this.states.get(id).name)) ? undefined : section;
  }

  private invalidateAll(): void {
    this.epoch++;
    this.projectStates = [];
    for (const key of this.chunks.keys()) this.invalidated.add(key);
    this.listWanted();
  }

  private listWanted(): void {
    this.wanted = this.area ? chunksAround(this.area).filter((pos) => this.lacks(pos)) : [];
  }

  private lacks(pos: ChunkPos): boolean {
    const key = chunkKey(...pos);
    return !this.chunks.has(key) || this.invalidated.has(key);
  }

  private keeps([cx, cz]: ChunkPos): boolean {
    if (!this.area) return false;
    const { centre, radius } = this.area;
    return Math.hypot(cx - centre[0], cz - centre[1]) <= radius + SPARE_CHUNKS;
  }
}
