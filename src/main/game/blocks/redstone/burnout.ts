import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { PlaceIndex } from '../../../engine/ticking/place-index.ts';
import { writeLocation, type Queued } from '../../../engine/ticking/queued.ts';
import type { Table, TableSpec } from '../../../engine/world/table.ts';
import type { World } from '../../../engine/world/world.ts';

const WINDOW_TICKS = 60;
const MAX_TURN_OFFS = 8;

interface TorchHeat extends Queued {
  /** When it last turned off, oldest first. */
  readonly ticks: readonly number[];
}

const recent = (ticks: readonly number[], now: number): number[] =>
  ticks.filter((tick) => now - tick <= WINDOW_TICKS);

const TORCH_HEAT: TableSpec<TorchHeat> = {
  name: 'torchHeat',
  key: (row) => row.order,
  write(writer, row) {
    writer.uint(row.order);
    writeLocation(writer, row);
    writer.uint(row.ticks.length);
    for (const tick of row.ticks) writer.uint(tick);
  },
  read: (reader) => ({
    order: reader.uint(),
    dimension: reader.uint(),
    x: reader.int(),
    y: reader.int(),
    z: reader.int(),
    ticks: Array.from({ length: reader.uint() }, () => reader.uint()),
  }),
  digest(writer, rows, now) {
    for (const row of rows.toSorted(
      (a, b) => a.dimension - b.dimension || a.x - b.x || a.y - b.y || a.z - b.z,
    )) {
      for (const tick of recent(row.ticks, now + 1)) {
        writeLocation(writer, row);
        writer.uint(now - tick);
      }
    }
  },
};

/** Remembers when the torch at each position has turned off. As in the game, replacing the torch does not cool it. */
export class Burnout {
  private readonly world: World;
  private readonly table: Table<TorchHeat>;
  private readonly byPlace = new PlaceIndex<TorchHeat>();

  constructor(world: World) {
    this.world = world;
    this.table = world.addTable(TORCH_HEAT, this.byPlace);
  }

  noteTurnOff({ dimension, x, y, z }: BlockRef): void {
    const { tick, journal } = this.world;
    const row = this.byPlace.first(dimension, x, y, z);
    const ticks = recent(row?.ticks ?? [], tick).concat(tick);
    this.table.put({ order: row?.order ?? journal.next, dimension, x, y, z, ticks });
  }

  isBurntOut({ dimension, x, y, z }: BlockRef): boolean {
    const eighthLast = this.byPlace.first(dimension, x, y, z)?.ticks.at(-MAX_TURN_OFFS);
    return eighthLast !== undefined && this.world.tick - eighthLast <= WINDOW_TICKS;
  }
}
