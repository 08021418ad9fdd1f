import type { ChunkPos, Pos } from '#shared/geometry.ts';
import { Listeners } from '#shared/listeners.ts';
import type { Level } from '../../engine/world/level.ts';
import type { Table, TableSpec } from '../../engine/world/table.ts';
import type { World } from '../../engine/world/world.ts';
import { LoggedFailure } from '../runtime/outcome.ts';

interface ForcedChunk {
  readonly dimension: number;
  readonly cx: number;
  readonly cz: number;
}

const keyOf = (dimension: number, cx: number, cz: number): string => `${dimension} ${cx} ${cz}`;

const FORCED_CHUNKS: TableSpec<ForcedChunk> = {
  name: 'forcedChunks',
  key: ({ dimension, cx, cz }) => keyOf(dimension, cx, cz),
  write(writer, { dimension, cx, cz }) {
    writer.uint(dimension);
    writer.int(cx);
    writer.int(cz);
  },
  read: (reader) => ({ dimension: reader.uint(), cx: reader.int(), cz: reader.int() }),
};

/**
 * Which chunks the game's commands can reach. In an imported world those are the awake ones, and forcing a chunk or
 * coming near it as a player wakes it. In any other project, all are.
 */
export class LoadedChunks {
  /** Also told in mid-rewind, and as a project opens. */
  readonly onLoaded = new Listeners<ForcedChunk>();
  private readonly world: World;
  private readonly table: Table<ForcedChunk>;

  constructor(world: World) {
    this.world = world;
    const tell = (chunk: ForcedChunk): void => this.onLoaded.emit(chunk);
    this.table = world.addTable(FORCED_CHUNKS, { add: tell, remove: () => {} });
    world.mechanics.waking.woke.add(tell);
  }

  isLoaded(level: Level, cx: number, cz: number): boolean {
    const { info, mechanics } = this.world;
    return (
      info.source?.kind !== 'world' || mechanics.waking.isAwake(level, cx, cz) || this.isForced(level, cx, cz)
    );
  }

  /** Undefined if every chunk between the two blocks is loaded. */
  unloadedBetween(level: Level, from: Pos, to = from): LoggedFailure | undefined {
    if (this.world.info.source?.kind !== 'world') return undefined;
    for (let cx = Math.min(from[0], to[0]) >> 4; cx <= Math.max(from[0], to[0]) >> 4; cx++) {
      for (let cz = Math.min(from[2], to[2]) >> 4; cz <= Math.max(from[2], to[2]) >> 4; cz++) {
        if (this.isLoaded(level, cx, cz)) continue;
        const cure = `Use "forceload add ${cx * 16} ${cz * 16}", or put a stand-in player near it`;
        return new LoggedFailure('unloaded', `Chunk ${cx}, ${cz} of ${level.id} is not loaded. ${cure}.`);
      }
    }
    return undefined;
  }

  /** Loads the chunks up to `radius` from one, as a player or the world spawn does. */
  loadAround(level: Level, cx: number, cz: number, radius: number): void {
    for (let x = cx - radius; x <= cx + radius; x++)
      for (let z = cz - radius; z <= cz + radius; z++) this.world.mechanics.wake(level, x, z);
  }

  isForced(level: Level, cx: number, cz: number): boolean {
    return this.table.get(keyOf(level.index, cx, cz)) !== undefined;
  }

  forced(level: Level): ChunkPos[] {
    return [...this.table.rows()]
      .flatMap(({ dimension, cx, cz }): ChunkPos[] => (dimension === level.index ? [[cx, cz]] : []))
      .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  }

  /** Only marks it, and returns whether that changed anything. A chunk that has woken stays awake. */
  setForced(level: Level, cx: number, cz: number, forced: boolean): boolean {
    if (forced === this.isForced(level, cx, cz)) return false;
    if (forced) this.table.put({ dimension: level.index, cx, cz });
    else this.table.delete(keyOf(level.index, cx, cz));
    return true;
  }
}
