import { AIR } from '#shared/blocks/states.ts';
import type { Table } from '../world/table.ts';
import type { WorldState } from '../world/world-state.ts';
import { ChunkGroups } from './chunk-groups.ts';
import { PlaceIndex, type Located } from './place-index.ts';
import { byOrder, type Queued } from './queued.ts';
import { Sleepers, type Sleeper } from './sleepers.ts';
import { IDLE, tickingTableSpec, type TickingBlockEntity } from './ticking-rows.ts';

/** How far a hopper looks: to the far half of a double chest. */
const REACH = 2;

interface SleepingRow extends Sleeper {
  readonly row: TickingBlockEntity;
}

function dueAmong(
  rows: Iterable<TickingBlockEntity>,
  tick: number,
  withCarriers: boolean,
): TickingBlockEntity[] {
  const due: TickingBlockEntity[] = [];
  for (const row of rows) if (row.due <= tick || (withCarriers && row.cargo !== AIR)) due.push(row);
  return due.sort(byOrder);
}

/** The block entities that tick, in the order in which they were made. */
export class TickingBlockEntities {
  /** Those up to this `order` have had their turn in this tick. Between ticks, all have. */
  tickedUpTo = Infinity;
  /** How many have a cargo. */
  carrying = 0;
  /** Whether those get their turns before they are due. That is only worth it while there is something to shove. */
  areEarlyTurnsWanted: () => boolean = () => false;
  readonly sleepers = new Sleepers<SleepingRow>(({ row }) => this.markAwake(row));
  private readonly asleep = new Map<TickingBlockEntity, SleepingRow>();
  /** Those that are neither asleep nor `IDLE`. */
  private readonly awake = new Set<TickingBlockEntity>();
  /** Those that are due in the phase that is under way. */
  private turns: TickingBlockEntity[] = [];
  private readonly world: WorldState;
  private readonly table: Table<TickingBlockEntity>;
  private readonly byPlace = new PlaceIndex<TickingBlockEntity>();
  private readonly byChunk = new ChunkGroups(() => this.rows());

  constructor(world: WorldState) {
    this.world = world;
    this.table = world.addTable(tickingTableSpec(world.states), {
      add: (row) => {
        this.byPlace.add(row);
        if (row.due !== IDLE) this.awake.add(row);
        if (row.cargo !== AIR) this.carrying++;
        this.byChunk.invalidate();
      },
      remove: (row) => {
        this.byPlace.remove(row);
        const sleeper = this.asleep.size > 0 && this.asleep.get(row);
        if (sleeper) this.sleepers.wake(sleeper);
        this.awake.delete(row);
        if (row.cargo !== AIR) this.carrying--;
        this.byChunk.invalidate();
      },
    });
  }

  /** Whether their phase is under way. */
  get running(): boolean {
    return this.tickedUpTo >= 0 && this.tickedUpTo < Infinity;
  }

  /** The latest tick in which its turn has come round. */
  lastTurnOf({ order }: Queued): number {
    return order <= this.tickedUpTo ? this.world.tick : this.world.tick - 1;
  }

  run(step: (row: TickingBlockEntity) => void): void {
    if (this.awake.size > 0) {
      this.turns = dueAmong(this.awake, this.world.tick, this.carrying > 0 && this.areEarlyTurnsWanted());
      for (const row of this.turns) {
        this.tickedUpTo = row.order;
        step(row);
      }
    }
    this.tickedUpTo = Infinity;
  }

  rows(): Iterable<TickingBlockEntity> {
    return this.table.rows();
  }

  /** Oldest first. */
  inChunk(dimension: number, cx: number, cz: number): TickingBlockEntity[] {
    return this.byChunk.in(dimension, cx, cz).sort(byOrder);
  }

  at({ dimension, x, y, z }: Located): TickingBlockEntity | undefined {
    return this.byPlace.first(dimension, x, y, z);
  }

  /** One that is already ticking keeps its place in the order. */
  start(at: Located, due = 0, cargo = AIR, mode = 0): void {
    const { dimension, x, y, z } = at;
    const before = this.at(at);
    const row = { order: before?.order ?? this.world.journal.next, dimension, x, y, z, due, cargo, mode };
    this.table.put(row);
    if (before && before.due > this.world.tick && due <= this.world.tick) this.joinTurns(row);
  }

  stop(at: Located): void {
    const ticking = this.at(at);
    if (ticking) this.table.delete(ticking.order);
  }

  /** Passes over its turns until something within two blocks of it changes. Call it after a turn that did nothing. */
  sleep(row: TickingBlockEntity): void {
    const { x, y, z } = row;
    const sleeper = { row, cells: undefined };
    this.awake.delete(row);
    this.asleep.set(row, sleeper);
    this.sleepers.add(sleeper, [x - REACH, y - REACH, z - REACH, x + REACH, y + REACH, z + REACH]);
  }

  wakeAll(): void {
    for (const sleeper of this.asleep.values()) this.sleepers.wake(sleeper);
  }

  /** Oldest first, and asleep or not. */
  dueBy(tick: number): TickingBlockEntity[] {
    return dueAmong(this.rows(), tick, false);
  }

  private markAwake(row: TickingBlockEntity): void {
    this.asleep.delete(row);
    this.awake.add(row);
    this.joinTurns(row);
  }

  /** One that is woken before its place in the order has come round still has its turn in this tick. */
  private joinTurns(row: TickingBlockEntity): void {
    if (!this.running || row.order <= this.tickedUpTo) return;
    const at = this.turns.findLastIndex(({ order }) => order <= row.order);
    if (this.turns[at]?.order !== row.order) this.turns.splice(at + 1, 0, row);
  }
}
