import type { StateId } from '#shared/blocks/states.ts';
import type { ByteWriter } from '#shared/bytes.ts';
import type { PendingTick } from '#shared/chunk.ts';
import { chunkKey, type ChunkPos, type Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Compound } from '#shared/nbt/tag.ts';
import { cellPos, SECTION_VOLUME } from '#shared/section.ts';
import type { Table, TableSpec } from '../world/table.ts';
import type { WorldState } from '../world/world-state.ts';
import { hooksOf, type Hooks } from './behaviour.ts';
import type { BlockRef, Mechanics, RefLevel } from './block-ref.ts';

interface AwakeChunk {
  readonly dimension: number;
  readonly cx: number;
  readonly cz: number;
  /** Whether it had ticks or block entities to start. If not, being awake makes no difference to the future. */
  readonly hadPendingWork: boolean;
}

function keyOf(dimension: number, cx: number, cz: number): string {
  return `${dimension} ${cx} ${cz}`;
}

function writeChunk(writer: ByteWriter, { dimension, cx, cz, hadPendingWork }: AwakeChunk): void {
  writer.uint(dimension);
  writer.int(cx);
  writer.int(cz);
  writer.uint(Number(hadPendingWork));
}

const AWAKE_CHUNKS: TableSpec<AwakeChunk> = {
  name: 'awakeChunks',
  key: ({ dimension, cx, cz }) => keyOf(dimension, cx, cz),
  write: writeChunk,
  read: (reader) => ({
    dimension: reader.uint(),
    cx: reader.int(),
    cz: reader.int(),
    hadPendingWork: reader.uint() > 0,
  }),
  digest(writer, rows) {
    for (const row of rows) if (row.hadPendingWork) writeChunk(writer, row);
  },
  wording: { origin: 'Pending in the imported world, and woken' },
};

/** A file orders ticks only within a chunk, so those of several are merged by their places in their lists. */
export function importedTicks(level: RefLevel, chunks: readonly ChunkPos[]): PendingTick[] {
  return chunks
    .flatMap((pos) => level.chunks.imported(...pos).ticks.map((tick, rank) => ({ tick, rank })))
    .sort((a, b) => a.rank - b.rank)
    .map(({ tick }) => tick);
}

/** What `Waking` needs of the mechanics, to start a chunk's ticks and block entities. */
interface Starter extends Pick<Mechanics, 'world' | 'behaviours'> {
  addPendingTick(level: RefLevel, tick: PendingTick): void;
  loadData(ref: BlockRef, previous: Compound | undefined): void;
}

const AROUND = [-1, 0, 1];

/** An imported chunk's pending ticks and block entities sleep until something reaches it. */
export class Waking {
  /** Told of each chunk that wakes, through a replay or a reopen too. */
  readonly woke = new Listeners<AwakeChunk>();
  readonly fellAsleep = new Listeners<AwakeChunk>();
  private readonly world: WorldState;
  private readonly mechanics: Starter;
  private readonly table: Table<AwakeChunk>;
  /** Grows whenever a chunk goes back to sleep, which only a rewind does. */
  epoch = 0;

  constructor(mechanics: Starter) {
    this.mechanics = mechanics;
    this.world = mechanics.world;
    this.table = this.world.addTable(AWAKE_CHUNKS, {
      add: (chunk) => this.woke.emit(chunk),
      remove: (chunk) => {
        this.epoch++;
        this.fellAsleep.emit(chunk);
      },
    });
  }

  isAwake(level: RefLevel, cx: number, cz: number): boolean {
    return !this.world.info.source || this.table.get(keyOf(level.index, cx, cz)) !== undefined;
  }

  /** The awake chunks in which something had been asleep. */
  *wokenWithWork(level: RefLevel): Generator<ChunkPos> {
    for (const { dimension, cx, cz, hadPendingWork } of this.table.rows()) {
      if (hadPendingWork && dimension === level.index) yield [cx, cz];
    }
  }

  /** Wakes a position's chunk. Returns false for a position that can never change. */
  reach({ section }: BlockRef): boolean {
    if (section.awakeIn === this.epoch) return true;
    if (!section.writable) return false;
    this.wake(section.level, section.x, section.z);
    section.awakeIn = this.epoch;
    return true;
  }

  /** Returns how many chunks woke. */
  wake(level: RefLevel, cx: number, cz: number): number {
    if (!this.canWake(level, cx, cz)) return 0;
    const group = this.groupAround(level, cx, cz);
    const { mechanics } = this;
    const { journal } = this.world;
    const woken = journal.next;
    const toLoad: BlockRef[] = [];
    for (const [x, z] of group) {
      const refs = this.blockEntitiesToLoad(level, x, z).map((pos) => level.at(...pos));
      const hadPendingWork = this.hasPendingWork(level, x, z);
      this.table.put({ dimension: level.index, cx: x, cz: z, hadPendingWork });
      for (const ref of refs) toLoad.push(ref);
    }

    // The cause of what starts is the import, and not the update that woke the chunk.
    journal.causedBy(woken, () => {
      for (const tick of importedTicks(level, group)) mechanics.addPendingTick(level, tick);
      for (const ref of toLoad) mechanics.loadData(ref, ref.data);
    });
    return group.length;
  }

  /** Whether waking the chunk would start anything. */
  hasPendingWork(level: RefLevel, cx: number, cz: number): boolean {
    if (!this.canWake(level, cx, cz)) return false;
    return level.chunks.imported(cx, cz).ticks.length + this.blockEntitiesToLoad(level, cx, cz).length > 0;
  }

  /** The block entities in their file's order, then any ticking block that the file gives none, as schematics may. */
  private blockEntitiesToLoad(level: RefLevel, cx: number, cz: number): Pos[] {
    const hooksOfState = (state: StateId): Hooks => hooksOf(this.mechanics.behaviours.block(state));
    const listed = level.chunks.imported(cx, cz).blockEntities.map(({ pos }) => pos);
    const toLoad = listed.filter((pos) => hooksOfState(level.get(...pos)).dataLoaded);
    const ticks = (state: StateId): boolean => hooksOfState(state).tickBlockEntity !== undefined;
    for (const [sy, section] of level.chunks.sections(cx, cz)) {
      if (!section.palette.some(ticks)) continue;
      for (let index = 0; index < SECTION_VOLUME; index++) {
        if (!ticks(section.get(index))) continue;
        const pos = cellPos(cx, sy, cz, index);
        if (!level.blockEntities.get(...pos)) toLoad.push(pos);
      }
    }
    return toLoad;
  }

  private canWake(level: RefLevel, cx: number, cz: number): boolean {
    return !this.isAwake(level, cx, cz) && !level.chunks.imported(cx, cz).readOnly;
  }

  /** Adjoining chunks with pending block ticks wake together, so that a machine keeps its phase. */
  private groupAround(level: RefLevel, cx: number, cz: number): ChunkPos[] {
    const hasBlockTicks = (x: number, z: number): boolean =>
      level.chunks.imported(x, z).ticks.some(({ queue }) => queue === 'block');
    const group: ChunkPos[] = [[cx, cz]];
    if (!hasBlockTicks(cx, cz)) return group;

    const seen = new Set([chunkKey(cx, cz)]);
    for (const [x, z] of group) {
      for (const [nx, nz] of AROUND.flatMap((dx) => AROUND.map((dz) => [x + dx, z + dz]))) {
        if (seen.has(chunkKey(nx, nz))) continue;
        seen.add(chunkKey(nx, nz));
        if (this.canWake(level, nx, nz) && hasBlockTicks(nx, nz)) group.push([nx, nz]);
      }
    }
    return group.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  }
}
