// An entity's typed columns, in three rows that change at different rates. The rest of its data is a document.
import type { ByteReader, ByteWriter } from '#shared/bytes.ts';
import type { RowCodec } from '../../../engine/world/row-log.ts';
import { formatUuid, wordsOfUuid } from '../uuid.ts';

/** Never changes. */
export interface Identity {
  /** What the editor calls it. */
  readonly id: string;
  /** From 1, in the order in which entities entered the table; 0 until it has. */
  readonly number: number;
  readonly type: string;
  readonly uuid: string;
  /** A player's. */
  readonly name: string | undefined;
  /** It came from a file or from the editor, and not from the game. */
  readonly adopted: boolean;
  /** The last tick before its first. */
  readonly born: number;
}

export interface State {
  readonly id: string;
  /** Sorted. */
  readonly tags: readonly string[];
  /** The id of what it rides. */
  readonly vehicle: string | undefined;
  /** Orders a vehicle's passengers. */
  readonly seat: number;
  /** The tick at which the fields that change with time had their stored values. */
  readonly asOf: number;
  /** The tick in which it next needs a turn, or `NEVER`. */
  readonly due: number;
}

export const NEVER = Infinity;

/** Numbers alone, so that it is one packed array. */
export type Motion = readonly number[];
export const [X, Y, Z, VX, VY, VZ, YAW, PITCH, DIMENSION, FLAGS] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];
/** How far it has fallen, for those that a fall can matter to. */
export const FALLEN = 10;
export const MOTION_LENGTH = 11;

export interface MotionRow {
  readonly id: string;
  /** Records hold motions and not rows, so a move may write it in place. */
  motion: Motion;
}

/** Stored, so they never change. */
export const FLAG = {
  onGround: 1,
  noGravity: 2,
  dead: 4,
  crouching: 8,
  /** An item on the ground. Its downward speed follows from the clock, and is stored as 0. */
  resting: 16,
  /** An item that is finding its way out of a block. */
  inBlock: 32,
  /** Only minecarts keep this from tick to tick. */
  inWater: 64,
  webbed: 128,
  inBush: 256,
  inSnow: 512,
} as const;

/** An item on the ground moves in one tick of this many. */
export const REST_CYCLE = 4;
/** An item that stays in its cell looks for others to merge with in one tick of this many. */
export const MERGE_CYCLE = 40;
/** A resting item's vertical velocity after each tick of its rest cycle. */
export const RESTING_FALL: readonly number[] = [0, -0.04, -0.08, -0.08 - 0.04];

const byId = ({ id }: { id: string }): string => id;

export const IDENTITIES: RowCodec<Identity> = {
  name: 'entityIdentities',
  key: byId,
  write(writer, { id, number, type, uuid, name = '', adopted, born }) {
    writer.text(id);
    writer.uint(number);
    writer.symbol(type);
    for (const word of wordsOfUuid(uuid)) writer.int(word);
    writer.text(name);
    writer.uint(Number(adopted));
    writer.uint(born);
  },
  read: (reader) => ({
    id: reader.text(),
    number: reader.uint(),
    type: reader.symbol(),
    uuid: formatUuid([reader.int(), reader.int(), reader.int(), reader.int()]),
    name: reader.text() || undefined,
    adopted: reader.uint() > 0,
    born: reader.uint(),
  }),
};

export const STATES: RowCodec<State> = {
  name: 'entityStates',
  key: byId,
  write(writer, { id, tags, vehicle = '', seat, asOf, due }) {
    writer.symbol(id);
    writer.uint(tags.length);
    for (const name of tags) writer.symbol(name);
    writer.symbol(vehicle);
    writer.int(seat);
    writer.uint(asOf);
    writer.uint(due === NEVER ? 0 : due);
  },
  read: (reader) => ({
    id: reader.symbol(),
    tags: Array.from({ length: reader.uint() }, () => reader.symbol()),
    vehicle: reader.symbol() || undefined,
    seat: reader.int(),
    asOf: reader.uint(),
    due: reader.uint() || NEVER,
  }),
};

export function sameState(a: State, b: State): boolean {
  if (a.vehicle !== b.vehicle || a.seat !== b.seat || a.asOf !== b.asOf || a.due !== b.due) return false;
  return a.tags.length === b.tags.length && a.tags.every((name, index) => name === b.tags[index]);
}

export function sameMotion(a: Motion | undefined, b: Motion | undefined): boolean {
  if (a === b || !a || !b) return a === b;
  for (let at = 0; at < a.length; at++) if (!Object.is(a[at], b[at])) return false;
  return true;
}

export function inSameBlock(a: Motion, b: Motion): boolean {
  const { floor } = Math;
  return (
    floor(a[X]) === floor(b[X]) &&
    floor(a[Y]) === floor(b[Y]) &&
    floor(a[Z]) === floor(b[Z]) &&
    a[DIMENSION] === b[DIMENSION]
  );
}

/** Writes only the columns that are not 0. */
export function writeMotion(writer: ByteWriter, motion: Motion): void {
  writer.uint(motion.reduce((mask, value, at) => (Object.is(value, 0) ? mask : mask | (1 << at)), 0));
  for (const value of motion) if (!Object.is(value, 0)) writer.float(value);
}

export function readMotion(reader: ByteReader): Motion {
  const mask = reader.uint();
  const motion: number[] = [];
  for (let at = 0; at < MOTION_LENGTH; at++) motion.push(mask & (1 << at) ? reader.float() : 0);
  return motion;
}

export const MOTIONS: RowCodec<MotionRow> = {
  name: 'entityMotions',
  key: byId,
  write(writer, { id, motion }) {
    writer.text(id);
    writeMotion(writer, motion);
  },
  read: (reader) => ({ id: reader.text(), motion: readMotion(reader) }),
};

/** How many entities have entered the table. */
export const ENTITY_COUNT: RowCodec<number> = {
  name: 'entityCount',
  key: () => 0,
  write: (writer, count) => writer.uint(count),
  read: (reader) => reader.uint(),
};
