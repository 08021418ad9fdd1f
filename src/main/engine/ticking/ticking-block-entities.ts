import { AIR, type BlockStates, type StateId } from '#shared/blocks/states.ts';
import type { Table, TableSpec } from '../world/table.ts';
import type { World } from '../world/world.ts';
import type { BlockRef } from './block-ref.ts';
import { ChunkGroups } from './chunk-groups.ts';
import { PlaceIndex } from './place-index.ts';
import { byOrder, writeLocation, type Queued } from './queued.ts';

/** A ticking block entity. What changes too often to be kept as NBT is kept here, and `liveData` adds it. */
export interface TickingBlockEntity extends Queued {
  /** The first tick in which it has anything to do: the end of a hopper's cooldown, or of a block's move. */
  readonly due: number;
  /** The block that it carries, if any. */
  readonly cargo: StateId;
  /** Bits that mean what its behaviour says they mean. */
  readonly mode: number;
}

function tableSpec(states: BlockStates): TableSpec<TickingBlockEntity> {
  return {
    name: 'tickers',
    key: (row) => row.order,
    write(writer, row) {
      writer.uint(row.order);
      writeLocation(writer, row);
      writer.int(row.due);
      writer.uint(row.cargo);
      writer.uint(row.mode);
    },
    read: (reader) => ({
      order: reader.uint(),
      dimension: reader.uint(),
      x: reader.int(),
      y: reader.int(),
      z: reader.int(),
      due: reader.int(),
      cargo: reader.uint(),
      mode: reader.uint(),
    }),
    digest(writer, rows, tick) {
      for (const row of rows) {
        writeLocation(writer, row);
        writer.uint(Math.max(row.due - tick, 1));
        writer.symbol(states.get(row.cargo).text);
        writer.uint(row.mode);
      }
    },
  };
}

/** The block entities that tick, in the order in which they were made. */
export class TickingBlockEntities {
  private readonly world: World;
  private readonly table: Table<TickingBlockEntity>;
  private readonly byPlace = new PlaceIndex<TickingBlockEntity>();
  private readonly byChunk = new ChunkGroups(() => this.rows());

  constructor(world: World) {
    this.world = world;
    this.table = world.addTable(tableSpec(world.states), {
      add: (row) => {
        this.byPlace.add(row);
        this.byChunk.invalidate();
      },
      remove: (row) => {
        this.byPlace.remove(row);
        this.byChunk.invalidate();
      },
    });
  }

  get size(): number {
    return this.table.size;
  }

  rows(): Iterable<TickingBlockEntity> {
    return this.table.rows();
  }

  /** Oldest first. */
  inChunk(dimension: number, cx: number, cz: number): TickingBlockEntity[] {
    return this.byChunk.in(dimension, cx, cz).sort(byOrder);
  }

  at({ section, x, y, z }: BlockRef): TickingBlockEntity | undefined {
    return this.byPlace.first(section.dimension, x, y, z);
  }

  /** One that is already ticking keeps its place in the order. */
  start(ref: BlockRef, due = 0, cargo = AIR, mode = 0): void {
    const { section, x, y, z } = ref;
    const order = this.at(ref)?.order ?? this.world.journal.next;
    this.table.put({ order, dimension: section.dimension, x, y, z, due, cargo, mode });
  }

  stop(ref: BlockRef): void {
    const ticking = this.at(ref);
    if (ticking) this.table.delete(ticking.order);
  }

  /** Oldest first. */
  dueBy(tick: number): TickingBlockEntity[] {
    const due: TickingBlockEntity[] = [];
    for (const row of this.table.rows()) if (row.due <= tick) due.push(row);
    return due.sort(byOrder);
  }
}
