import { defineQueueRecords, SUBJECT } from '../history/kinds/queues.ts';
import type { Table, TableSpec } from '../world/table.ts';
import type { WorldState } from '../world/world-state.ts';
import { ChunkGroups } from './chunk-groups.ts';
import { isAt, PlaceIndex, type Located } from './place-index.ts';
import { writeLocation, type Queued } from './queued.ts';

/** The game's limit for each queue. The rest wait for the next tick. */
const MAX_TICKS_PER_TICK = 65_536;

export interface ScheduledTick extends Queued {
  /** The block or fluid that it is for. */
  readonly target: string;
  readonly due: number;
  readonly priority: number;
}

export function inFiringOrder(a: ScheduledTick, b: ScheduledTick): number {
  return a.due - b.due || a.priority - b.priority || a.order - b.order;
}

function tableSpec(name: string): TableSpec<ScheduledTick> {
  return {
    name,
    key: (row) => row.order,
    keyedByRecord: true,
    write(writer, row) {
      writer.uint(row.order);
      writeLocation(writer, row);
      writer.symbol(row.target);
      writer.int(row.due);
      writer.int(row.priority);
    },
    read: (reader) => ({
      order: reader.uint(),
      dimension: reader.uint(),
      x: reader.int(),
      y: reader.int(),
      z: reader.int(),
      target: reader.symbol(),
      due: reader.int(),
      priority: reader.int(),
    }),
    fixedSize: defineQueueRecords<ScheduledTick>({
      name,
      subject: (row) => row.target,
      first: (row) => row.due,
      second: (row) => row.priority,
      build(order, record, due, priority) {
        const { dimension, x, y, z } = record;
        return { order, dimension, x, y, z, target: record.name(SUBJECT), due, priority };
      },
    }),
    digest(writer, rows, tick) {
      for (const row of rows.toSorted(inFiringOrder)) {
        writeLocation(writer, row);
        writer.symbol(row.target);
        writer.int(row.due - tick);
        writer.int(row.priority);
      }
    },
  };
}

export const BLOCK_TICKS = tableSpec('blockTicks');
export const FLUID_TICKS = tableSpec('fluidTicks');

/** The scheduled ticks of blocks, or of fluids. A row stays in the table until its own step runs. */
export class TickQueue {
  private readonly world: WorldState;
  private readonly table: Table<ScheduledTick>;
  private readonly byPlace = new PlaceIndex<ScheduledTick>();
  private readonly byDue = new Map<number, Set<ScheduledTick>>();
  private readonly byChunk = new ChunkGroups(() => this.rows());
  /** Nothing is due before this. */
  private earliest = Infinity;
  /** While the queue runs, the last row that it has taken on for this tick. */
  private lastTaken: ScheduledTick | undefined = undefined;

  constructor(world: WorldState, spec: TableSpec<ScheduledTick>) {
    this.world = world;
    this.table = world.addTable(spec, {
      add: (row) => this.index(row),
      remove: (row) => this.unindex(row),
    });
  }

  rows(): Iterable<ScheduledTick> {
    return this.table.rows();
  }

  /** In firing order. */
  inChunk(dimension: number, cx: number, cz: number): ScheduledTick[] {
    return this.byChunk.in(dimension, cx, cz).sort(inFiringOrder);
  }

  /** Wake the chunk first. Does nothing if the same tick is already waiting there. */
  schedule(at: Located, target: string, delay: number, priority: number): void {
    const { world } = this;
    if (this.has(at, target, false)) return;
    const { dimension, x, y, z } = at;
    const due = world.tick + delay - (world.clockAdvanced ? 0 : 1);
    this.table.put({ order: world.journal.next, dimension, x, y, z, target, due, priority });
  }

  /** Whether it has a tick that this run of the queue has not taken on. */
  isWaiting(at: Located, target: string): boolean {
    return this.has(at, target, false);
  }

  /** Whether it has a tick that is about to run, later in this same phase. */
  isImminent(at: Located, target: string): boolean {
    return this.lastTaken !== undefined && this.has(at, target, true);
  }

  /** In firing order. */
  dueBy(tick: number): ScheduledTick[] {
    const due: ScheduledTick[] = [];
    for (const [time, rows] of this.byDue) if (time <= tick) for (const row of rows) due.push(row);
    return due.sort(inFiringOrder);
  }

  /** `step` begins a row's step, and must `finish` the row. */
  run(step: (row: ScheduledTick) => void): void {
    const { tick } = this.world;
    if (this.earliest > tick) return;
    const due = this.dueBy(tick);
    due.length = Math.min(due.length, MAX_TICKS_PER_TICK);
    this.lastTaken = due.at(-1);
    try {
      for (const row of due) step(row);
    } finally {
      this.lastTaken = undefined;
    }
    this.earliest = Infinity;
    for (const time of this.byDue.keys()) this.earliest = Math.min(this.earliest, time);
  }

  finish(row: ScheduledTick): void {
    this.table.delete(row.order);
  }

  private has({ dimension, x, y, z }: Located, target: string, taken: boolean): boolean {
    const { lastTaken } = this;
    for (let link = this.byPlace.candidates(x, y, z); link; link = link.next) {
      const { row } = link;
      if (!isAt(row, dimension, x, y, z) || row.target !== target) continue;
      if (taken === (lastTaken !== undefined && inFiringOrder(row, lastTaken) <= 0)) return true;
    }
    return false;
  }

  private index(row: ScheduledTick): void {
    this.byPlace.add(row);
    this.byChunk.invalidate();
    const rows = this.byDue.get(row.due);
    if (rows) rows.add(row);
    else this.byDue.set(row.due, new Set([row]));
    this.earliest = Math.min(this.earliest, row.due);
  }

  private unindex(row: ScheduledTick): void {
    this.byPlace.remove(row);
    this.byChunk.invalidate();
    const rows = this.byDue.get(row.due);
    if (rows?.delete(row) && rows.size === 0) this.byDue.delete(row.due);
  }
}
