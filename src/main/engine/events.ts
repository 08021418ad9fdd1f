import type {
  EditEvent,
  EntityEvent,
  PickupEvent,
  PlaceEvent,
  ScheduleEvent,
  StorageEvent,
  TickEvent,
} from 'tickstone';
import { UserError } from '#shared/errors.ts';
import { CancellableEvent, PlainEvent } from '#shared/events/kinds.ts';
import { boxBetween, type Box, type Pos } from '#shared/geometry.ts';
import { compoundsEqual, EMPTY_COMPOUND, type Compound } from '#shared/nbt/tag.ts';
import { NO_CAUSE, type RecordNumber } from './history/records.ts';
import type { Schedule } from './scheduler/schedule.ts';
import type { LevelState } from './world/level-state.ts';
import { placeKey, type Placed } from './world/placed.ts';
import type { WorldState } from './world/world-state.ts';

/** How many times over listeners may answer a change with another, within one tick or input. */
export const MAX_CHANGE_ROUNDS = 64;

export interface BlockEntityChange extends Placed {
  readonly before: Compound | undefined;
  readonly after: Compound | undefined;
  /** The tags that the block wrote itself. */
  readonly expected: Compound;
}

interface Deferred extends Placed {
  readonly cause: RecordNumber;
  readonly emit: (expected: Compound) => void;
  expected: Compound;
  /** For what is forgotten if the records from this one on are rolled back. */
  readonly happenedAt?: RecordNumber;
}

/** The events of the simulation. Replay triggers none of them. Payloads are copies, since rows must never change. */
export class WorldEvents {
  readonly beforeTick = new PlainEvent<TickEvent>();
  readonly afterTick = new PlainEvent<TickEvent>();
  readonly blockPlace = new CancellableEvent<EditEvent>();
  readonly blockBreak = new CancellableEvent<EditEvent>();
  readonly blockUse = new CancellableEvent<PlaceEvent>();
  readonly scheduleMade = new PlainEvent<ScheduleEvent>();
  readonly scheduleFired = new PlainEvent<ScheduleEvent>();
  readonly scheduleCancelled = new PlainEvent<ScheduleEvent>();
  readonly scheduleMissed = new PlainEvent<ScheduleEvent>();
  readonly storageChanged = new PlainEvent<StorageEvent>();
  readonly blockEntityChanged = new PlainEvent<PlaceEvent>();
  readonly entitySpawn = new PlainEvent<EntityEvent>();
  readonly entityRemove = new PlainEvent<EntityEvent>();
  readonly itemPickup = new PlainEvent<PickupEvent>();
  /** `blockEntityChanged` in the engine's own terms. */
  readonly blockEntityReplaced = new PlainEvent<BlockEntityChange>();

  private readonly world: WorldState;
  private deferred = new Map<string, Deferred>();
  private happenings = 0;

  constructor(world: WorldState) {
    this.world = world;
    world.journal.rolledBack.add((length) => {
      for (const [key, { happenedAt = -1 }] of this.deferred)
        if (happenedAt >= length) this.deferred.delete(key);
    });
  }

  beginTick(): void {
    if (this.deferred.size > 0) this.deferred.clear();
    if (this.beforeTick.hasListeners) this.emitTick(this.beforeTick);
  }

  endTick(): void {
    if (this.deferred.size > 0) this.settle(true);
    if (!this.afterTick.hasListeners) return;
    this.emitTick(this.afterTick);
    this.settle(true);
  }

  /** Carries out an input. What listeners write in answer is part of it. */
  input<Result>(perform: () => Result): Result {
    this.deferred.clear();
    const result = perform();
    this.settle(false);
    return result;
  }

  /** Call it once for an edit, before anything is written. Throws if a listener cancels. */
  permitEdit(kind: 'place' | 'break', level: LevelState, box: Box): void {
    const event = kind === 'place' ? this.blockPlace : this.blockBreak;
    if (!event.hasListeners) return;
    event
      .trigger({ dimension: level.id, box: boxBetween(box.min, box.max) })
      .ifCancelled(({ reason }) => refuse(reason, 'edit'));
  }

  /** Throws if a listener cancels. */
  permitUse(level: LevelState, pos: Pos): void {
    if (!this.blockUse.hasListeners) return;
    this.blockUse
      .trigger({ dimension: level.id, pos: [...pos] })
      .ifCancelled(({ reason }) => refuse(reason, 'click'));
  }

  emitSchedule(event: PlainEvent<ScheduleEvent>, schedule: Schedule): void {
    if (!event.hasListeners) return;
    const { token, name, action, dimension, pos } = schedule;
    event.trigger({ token, name, action, dimension: this.world.levels[dimension].id, pos: [...pos] });
  }

  /** Call it whenever a block entity is written, with what was there. */
  noteBlockEntity(dimension: number, x: number, y: number, z: number, before: Compound | undefined): void {
    if (!this.blockEntityChanged.hasListeners && !this.blockEntityReplaced.hasListeners) return;
    const level = this.world.levels[dimension];
    const pos: Pos = [x, y, z];
    this.defer(placeKey(dimension, x, y, z), { dimension, pos }, (expected) => {
      const after = level.blockEntities.get(x, y, z);
      if (compoundsEqual(before, after)) return;
      this.blockEntityReplaced.trigger({ dimension, pos, before, after, expected });
      this.blockEntityChanged.trigger({ dimension: level.id, pos });
    });
  }

  /** Triggers an event when the tick or input is over, unless what it tells of has been rolled back by then. */
  noteLater<Event extends PlaceEvent>(
    event: PlainEvent<Event>,
    { dimension, pos }: Placed,
    details: Omit<Event, keyof PlaceEvent>,
  ): void {
    if (!event.hasListeners) return;
    const { journal, levels } = this.world;
    const payload = { ...details, dimension: levels[dimension].id, pos: [...pos] } as unknown as Event;
    this.deferred.set(`happening ${this.happenings++}`, {
      dimension,
      pos: [Math.floor(pos[0]), Math.floor(pos[1]), Math.floor(pos[2])],
      cause: journal.cause,
      emit: () => event.trigger(payload),
      expected: EMPTY_COMPOUND,
      happenedAt: journal.next,
    });
  }

  /** Notes that a block has just written these tags of its own block entity. */
  expect(dimension: number, pos: Pos, tags: Compound): void {
    const change = this.deferred.get(placeKey(dimension, ...pos));
    if (change) change.expected = new Map([...change.expected, ...tags]);
  }

  /**
   * Runs `emit` when the tick or input is over, so that listeners never see half an edit. Only the first call
   * for a key counts. The change may have been rolled back by then, which is for `emit` to check.
   */
  defer(key: string, { dimension, pos }: Placed, emit: Deferred['emit']): void {
    if (!this.deferred.has(key))
      this.deferred.set(key, {
        dimension,
        pos,
        cause: this.world.journal.cause,
        emit,
        expected: EMPTY_COMPOUND,
      });
  }

  private emitTick(event: PlainEvent<TickEvent>): void {
    this.world.journal.beginStep('listener', NO_CAUSE, 0, 0, 0, 0, 0);
    event.trigger({ tick: this.world.tick });
  }

  private settle(inSteps: boolean): void {
    const { journal } = this.world;
    for (let round = 0; round < MAX_CHANGE_ROUNDS && this.deferred.size > 0; round++) {
      const due = this.deferred;
      this.deferred = new Map();
      for (const { dimension, pos, cause, emit, expected } of due.values()) {
        if (inSteps)
          journal.beginStep('listener', cause < journal.sink.length ? cause : NO_CAUSE, dimension, ...pos, 0);
        emit(expected);
      }
    }
    if (this.deferred.size === 0) return;
    this.deferred.clear();
    this.world.log({
      type: 'error',
      text: `Listeners answered one another's changes more than ${MAX_CHANGE_ROUNDS} times over`,
    });
  }
}

function refuse(reason: string | undefined, what: string): never {
  throw new UserError(reason ?? `An extension cancelled this ${what}`);
}
