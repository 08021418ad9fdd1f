import { UserError } from '#shared/errors.ts';
import { ORIGIN, type Pos } from '#shared/geometry.ts';
import { EMPTY_COMPOUND, type Compound } from '#shared/nbt/tag.ts';
import { cadenceOf, type Timing } from '#shared/timing.ts';
import type { WorldEvents } from '../events.ts';
import type { LevelState } from '../world/level-state.ts';
import type { Table } from '../world/table.ts';
import type { WorldState } from '../world/world-state.ts';
import { ScheduleIndex } from './schedule-index.ts';
import { inFiringOrder, SCHEDULES, type Schedule } from './schedule.ts';
import { BARE_TOKEN, bareToken, CLAIMED_NAMES, MARKED_TOKEN, markedToken } from './tokens.ts';

/** How many schedules the firings of one tick may make between them. It stops a runaway. */
const MAX_SCHEDULED_PER_TICK = 65_536;

type WorldOf<Level> = Omit<WorldState, 'levels'> & { readonly levels: readonly Level[] };

/** Something that can be scheduled. */
export interface Action<Level> {
  readonly label: string;
  run(level: Level, schedule: Schedule): void;
  /** Throws if the data could never run, so that a mistake is refused when it is scheduled. */
  check?(level: Level, data: Compound): void;
  /** What a schedule with this data will do, in a line. */
  describe?(data: Compound): string;
}

interface ScheduleRequest {
  readonly action: string;
  readonly timing: Timing;
  /** The tick that the first delay counts from, if not the present one. */
  readonly from?: number;
  readonly pos?: Pos;
  readonly id?: number;
  readonly data?: Compound;
  readonly name?: string;
}

/** `Level` is what actions are given to work on. The scheduler itself needs only its index. */
export class Scheduler<Level extends LevelState> {
  readonly actions = new Map<string, Action<Level>>();
  readonly table: Table<Schedule>;
  /** The schedule whose action is running. */
  firing: Schedule | undefined;
  private readonly world: WorldOf<Level>;
  private readonly events: WorldEvents;
  private readonly index = new ScheduleIndex();
  private readonly claimedNames: Table<string>;
  private allowance = Infinity;

  constructor(world: WorldOf<Level>, events: WorldEvents) {
    this.world = world;
    this.events = events;
    this.table = world.addTable(SCHEDULES, this.index);
    this.claimedNames = world.addTable(CLAIMED_NAMES);
  }

  /** Returns its token. */
  schedule(level: Level, request: ScheduleRequest): string {
    if (this.allowance-- <= 0) {
      throw new UserError(`More than ${MAX_SCHEDULED_PER_TICK} schedules were made in one tick`);
    }
    const schedule = this.put(level, request, undefined);
    this.events.emitSchedule(this.events.scheduleMade, schedule);
    return schedule.token;
  }

  /** Changes a pending schedule, which keeps its token and its place in the order. */
  replace(old: Schedule, request: ScheduleRequest): void {
    this.put(this.world.levels[old.dimension], request, old);
  }

  /** Returns how many were cancelled. `typed` is for what a user wrote, who means a name before a token. */
  cancel(tokenOrName: string, typed = false): number {
    const schedule = this.get(tokenOrName);
    const isToken = (!typed && schedule?.token === tokenOrName) || !this.isName(tokenOrName);
    const schedules = schedule && isToken ? [schedule] : this.named(tokenOrName);
    for (const each of schedules) this.remove(each);
    return schedules.length;
  }

  remove(schedule: Schedule): void {
    const { events } = this;
    if (this.table.delete(schedule.order)) events.emitSchedule(events.scheduleCancelled, schedule);
  }

  get(token: string): Schedule | undefined {
    return this.index.byToken(token);
  }

  /** Whether a user who writes this means that schedule, pending or not. */
  isCalled({ name, token }: Schedule, typed: string): boolean {
    return typed === name || (!this.isName(typed) && (typed === token || typed === bareToken(token)));
  }

  named(name: string): Schedule[] {
    return [...(this.index.byName.get(name) ?? [])].sort(inFiringOrder);
  }

  /** In firing order. Taking the first few does not sort the rest. */
  *pending(): Generator<Schedule> {
    yield* [...this.index.overdueByAction.values()].flatMap((group) => [...group]).sort(inFiringOrder);
    yield* this.index.byDue();
  }

  nextDue(): number {
    return this.pending().find(({ overdue }) => !overdue)?.due ?? Infinity;
  }

  describe({ action, data }: Pick<Schedule, 'action' | 'data'>): string {
    const known = this.actions.get(action);
    return known?.describe?.(data) ?? known?.label ?? action;
  }

  fireDue(): void {
    const { overdueByAction } = this.index;
    const group = this.index.dueAt(this.world.tick);
    if (!group && overdueByAction.size === 0) return;

    const due = group ?? [];
    for (const [action, overdue] of overdueByAction) {
      if (this.actions.has(action)) for (const schedule of overdue) due.push(schedule);
    }
    this.allowance = MAX_SCHEDULED_PER_TICK;
    try {
      if (overdueByAction.size > 0) due.sort((a, b) => a.order - b.order);
      for (const found of due) {
        // An earlier firing may have cancelled or changed it.
        const schedule = this.index.latest(found);
        if (schedule && schedule.due <= this.world.tick) this.fire(schedule);
      }
      if (this.allowance < 0) this.stopRunaway();
    } finally {
      this.allowance = Infinity;
      this.firing = undefined;
    }
  }

  private isName(text: string): boolean {
    return this.claimedNames.get(text) !== undefined || this.index.byName.has(text);
  }

  /** Those that were made before the limit was reached would only reach it again in every tick. */
  private stopRunaway(): void {
    const { world } = this;
    const made = this.index.createdBy(-world.tick);
    for (const schedule of made) this.remove(schedule);
    world.log({
      type: 'error',
      text: `Scheduling ran away, so the ${made.length} schedules made in this tick were cancelled`,
    });
  }

  private put(level: Level, request: ScheduleRequest, old: Schedule | undefined): Schedule {
    const { action, pos = ORIGIN, id = 0, data = EMPTY_COMPOUND, name = '' } = request;
    const { delay, interval, firings } = cadenceOf(request.timing);
    const known = this.actions.get(action);
    if (!known && action !== old?.action) throw new UserError(`Unknown action ${action}`);
    if ((id | 0) !== id) throw new UserError(`A schedule's id must be a 32-bit integer, but is ${id}`);
    if (name && MARKED_TOKEN.test(name))
      throw new UserError(`${name} has the form of a token. Choose another name.`);
    known?.check?.(level, data);

    const { world } = this;
    const allocated = old ?? world.allocateId();
    const schedule = {
      token: old?.token ?? markedToken(allocated),
      creator: allocated.creator,
      count: allocated.count,
      name,
      action,
      dimension: level.index,
      pos,
      id,
      data,
      due: (request.from ?? world.tick) + delay,
      interval,
      remaining: firings,
      order: old?.order ?? world.journal.next,
      overdue: false,
    };
    this.table.put(schedule);
    if (name && BARE_TOKEN.test(name) && !this.claimedNames.get(name)) this.claimedNames.put(name);
    return schedule;
  }

  private fire(schedule: Schedule): void {
    const { world } = this;
    const { token, dimension, pos } = schedule;
    world.journal.beginStep('schedule', schedule.order, dimension, pos[0], pos[1], pos[2], 0);

    const action = this.actions.get(schedule.action);
    if (!action) {
      this.table.put({ ...schedule, overdue: true });
      this.events.emitSchedule(this.events.scheduleMissed, schedule);
      return;
    }
    // Moved on before it runs, so that it can cancel itself, and so that a failure does not undo this.
    if (schedule.remaining === 1) {
      this.table.delete(schedule.order);
    } else {
      const due = world.tick + schedule.interval;
      this.table.put({ ...schedule, due, remaining: schedule.remaining - 1, overdue: false });
    }
    this.firing = schedule;
    world.attempt(() => action.run(world.levels[dimension], schedule), { dimension, pos, data: { token } });
    this.firing = undefined;
    this.events.emitSchedule(this.events.scheduleFired, schedule);
  }
}
