import type { ByteWriter } from '#shared/bytes.ts';
import { ORIGIN, type Pos } from '#shared/geometry.ts';
import { packCompound, unpackCompound } from '#shared/nbt/packed.ts';
import { EMPTY_COMPOUND, type Compound } from '#shared/nbt/tag.ts';
import { givenPlace, STEPS } from '../history/kinds/steps.ts';
import type { RecordNumber } from '../history/records.ts';
import { describePlace, readPlace, writePlace } from '../world/placed.ts';
import type { TableSpec } from '../world/table.ts';
import { tokenOf, type AllocatedId } from '../world/token.ts';
import { isMarked, markedToken } from './tokens.ts';

export interface Schedule extends AllocatedId {
  /** Cancels it. A plain string, so a block entity can keep it. */
  readonly token: string;
  /** Empty when it has none. Several schedules may share one. */
  readonly name: string;
  readonly action: string;
  readonly dimension: number;
  readonly pos: Pos;
  /** Tells one use of an action from another. */
  readonly id: number;
  readonly data: Compound;
  /** The tick of its next firing. */
  readonly due: number;
  /** 0 when it fires once. */
  readonly interval: number;
  /** Firings left, the next included; Infinity when endless. */
  readonly remaining: number;
  /** The record that made it. Schedules that are due together fire in this order. */
  readonly order: RecordNumber;
  /** It came due while its action was not registered, and fires once that is back. */
  readonly overdue: boolean;
}

export function inFiringOrder(a: Schedule, b: Schedule): number {
  return a.due - b.due || a.order - b.order;
}

// Bits that say which optional fields are stored.
const [NAMED, PLACED, HAS_DATA, REPEATS, OVERDUE] = [1, 2, 4, 8, 16];
/** A schedule that was stored with a bare token keeps it, since a block may hold a copy. */
const MARKED = 32;

type DataWriter = (writer: ByteWriter, data: Compound) => void;

function writeSubstance(writer: ByteWriter, schedule: Schedule, writeData: DataWriter, flags = 0): void {
  const { name, dimension, pos, data, interval, remaining } = schedule;
  const placed = (dimension | pos[0] | pos[1] | pos[2]) !== 0;
  writer.uint(
    flags |
      (name ? NAMED : 0) |
      (placed ? PLACED : 0) |
      (data.size > 0 ? HAS_DATA : 0) |
      (interval > 0 ? REPEATS : 0) |
      (schedule.overdue ? OVERDUE : 0),
  );
  writer.symbol(schedule.action);
  writer.int(schedule.id);
  if (name) writer.symbol(name);
  if (placed) writePlace(writer, schedule);
  if (data.size > 0) writeData(writer, data);
  if (interval === 0) return;
  writer.uint(interval);
  writer.uint(remaining === Infinity ? 0 : remaining);
}

/** A repeat's data is the same at every firing. */
const writeSharedData: DataWriter = (writer, data) => writer.shared(data, packCompound);

export const SCHEDULES: TableSpec<Schedule> = {
  name: 'schedules',
  key: ({ order }) => order,
  keyedByRecord: true,

  write(writer, schedule) {
    writer.int(schedule.creator);
    writer.uint(schedule.count);
    writer.uint(schedule.due);
    writer.uint(schedule.order);
    writeSubstance(writer, schedule, writeSharedData, isMarked(schedule.token) ? MARKED : 0);
  },

  read(reader) {
    const [creator, count, due, order, has] = [
      reader.int(),
      reader.uint(),
      reader.uint(),
      reader.uint(),
      reader.uint(),
    ];
    const action = reader.symbol();
    const id = reader.int();
    const name = has & NAMED ? reader.symbol() : '';
    const { dimension, pos } = has & PLACED ? readPlace(reader) : { dimension: 0, pos: ORIGIN };
    const data = has & HAS_DATA ? reader.shared(unpackCompound) : EMPTY_COMPOUND;
    const interval = has & REPEATS ? reader.uint() : 0;
    const remaining = has & REPEATS ? reader.uint() || Infinity : 1;
    const token = (has & MARKED ? markedToken : tokenOf)({ creator, count });
    const overdue = (has & OVERDUE) !== 0;
    return {
      token,
      creator,
      count,
      name,
      action,
      dimension,
      pos,
      id,
      data,
      due,
      interval,
      remaining,
      order,
      overdue,
    };
  },

  // Tokens and record numbers only name things, so two routes to the same future hash alike.
  digest(writer, schedules, tick) {
    for (const schedule of schedules) {
      writer.int(schedule.due - tick);
      writeSubstance(writer, schedule, packCompound);
    }
  },

  wording: {
    eventType(before, after, record) {
      // The first thing that a firing does is to move its own schedule on.
      if (record.previousKind === STEPS.schedule)
        return after?.overdue ? 'schedule.missed' : 'schedule.fired';
      if (!before) return 'schedule.made';
      return after ? 'schedule.changed' : 'schedule.cancelled';
    },
    describe: ({ row }, context, type) => ({
      text: wordSchedule(row, type.replace('schedule.', ''), context.describeAction(row)),
      token: row.token,
      name: row.name || null,
      ...(givenPlace(row.pos) && describePlace(row, context)),
    }),
  },
};

/** `Schedule "gate" fired: setblock …`. */
export function wordSchedule({ name, token }: Schedule, verb: string, action: string): string {
  return `Schedule ${name ? `"${name}"` : token} ${verb}: ${action}`;
}
