import type { RowIndex } from '../world/table.ts';
import { parseToken } from '../world/token.ts';
import { inFiringOrder, type Schedule } from './schedule.ts';
import { bareToken, isMarked } from './tokens.ts';

class Groups extends Map<string, Set<Schedule>> {
  join(key: string, schedule: Schedule): void {
    const group = this.get(key);
    if (group) group.add(schedule);
    else this.set(key, new Set([schedule]));
  }

  leave(key: string, schedule: Schedule): void {
    const group = this.get(key);
    if (group?.delete(schedule) && group.size === 0) this.delete(key);
  }
}

/** A list from which a schedule is removed lazily, with no search. */
class Slots {
  schedules: (Schedule | undefined)[] = [];
  live = 0;
}

/** Ticks are filed in pages of 2^10, so that the clock only ever looks into a small map that is at hand. */
const PAGE_BITS = 10;
/** A tick's list is swept once those that have left outnumber the rest by this many. */
const SLACK = 256;

/** Indexes the pending schedules, so that an idle tick is one look-up and a cancel does not scan. */
export class ScheduleIndex implements RowIndex<Schedule> {
  readonly byName = new Groups();
  readonly overdueByAction = new Groups();
  /** A token says where in these its schedule is, which spares hashing it. */
  private readonly byCreator = new Map<number, Slots>();
  /** Those that have left stay in these lists until they are swept. */
  private readonly pages = new Map<number, Map<number, Slots>>();
  private openPage: Map<number, Slots> | undefined;
  private openPageNumber = -1;

  add(schedule: Schedule): void {
    const siblings = slotsIn(this.byCreator, schedule.creator);
    siblings.schedules[schedule.count] = schedule;
    siblings.live++;
    if (schedule.name) this.byName.join(schedule.name, schedule);
    if (schedule.overdue) return this.overdueByAction.join(schedule.action, schedule);

    let page = this.pageOf(schedule.due);
    if (!page) this.pages.set(this.openPageNumber, (page = this.openPage = new Map()));
    const together = slotsIn(page, schedule.due);
    if (together.schedules.length > 2 * together.live + SLACK) together.schedules = this.sweep(together);
    together.schedules.push(schedule);
    together.live++;
  }

  remove(schedule: Schedule): void {
    const siblings = slotsIn(this.byCreator, schedule.creator);
    siblings.schedules[schedule.count] = undefined;
    if (--siblings.live === 0) this.byCreator.delete(schedule.creator);
    if (schedule.name) this.byName.leave(schedule.name, schedule);
    if (schedule.overdue) return this.overdueByAction.leave(schedule.action, schedule);

    const page = this.pageOf(schedule.due);
    if (!page || --slotsIn(page, schedule.due).live > 0) return;
    page.delete(schedule.due);
    if (page.size > 0) return;
    this.pages.delete(this.openPageNumber);
    this.openPage = undefined;
  }

  /** With its mark or without. */
  byToken(token: string): Schedule | undefined {
    const { creator, count } = parseToken(token, isMarked(token) ? 2 : 1);
    const schedule = this.byCreator.get(creator)?.schedules[count];
    return schedule && (schedule.token === token || bareToken(schedule.token) === token)
      ? schedule
      : undefined;
  }

  createdBy(creator: number): Schedule[] {
    return this.byCreator.get(creator)?.schedules.filter((schedule) => schedule !== undefined) ?? [];
  }

  /** What has become of a schedule, which may have been changed or cancelled since. */
  latest({ creator, count }: Schedule): Schedule | undefined {
    return this.byCreator.get(creator)?.schedules[count];
  }

  /** In firing order. */
  dueAt(tick: number): Schedule[] | undefined {
    const together = this.pageOf(tick)?.get(tick);
    return together && this.sweep(together);
  }

  /** In firing order, but for the overdue. Taking the first few does not sort the rest. */
  *byDue(): Generator<Schedule> {
    for (const page of inKeyOrder(this.pages))
      for (const together of inKeyOrder(page)) yield* this.sweep(together);
  }

  private pageOf(tick: number): Map<number, Slots> | undefined {
    if (tick >>> PAGE_BITS !== this.openPageNumber) {
      this.openPageNumber = tick >>> PAGE_BITS;
      this.openPage = this.pages.get(this.openPageNumber);
    }
    return this.openPage;
  }

  /** One that left and was brought back by a rewind is in the list twice. */
  private sweep({ schedules, live }: Slots): Schedule[] {
    const pending = schedules.filter((each) => each && this.latest(each) === each) as Schedule[];
    return (pending.length > live ? [...new Set(pending)] : pending).sort(inFiringOrder);
  }
}

function slotsIn(map: Map<number, Slots>, key: number): Slots {
  let slots = map.get(key);
  if (!slots) map.set(key, (slots = new Slots()));
  return slots;
}

function inKeyOrder<Value>(map: ReadonlyMap<number, Value>): Value[] {
  return [...map].sort(([a], [b]) => a - b).map(([, value]) => value);
}
