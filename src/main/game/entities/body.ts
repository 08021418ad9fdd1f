import type { Pos } from '#shared/geometry.ts';
import type { Compound, Tag } from '#shared/nbt/tag.ts';
import { homeOf } from '../../engine/world/entities.ts';
import type { Level } from '../../engine/world/level.ts';
import {
  DIMENSION,
  FALLEN,
  FLAG,
  FLAGS,
  PITCH,
  REST_CYCLE,
  RESTING_FALL,
  VX,
  VY,
  VZ,
  X,
  Y,
  YAW,
  Z,
  type Identity,
  type Motion,
  type MotionRow,
  type State,
} from './table/rows.ts';
import type { EntityType } from './types/entity-type.ts';

const MAX_TAGS = 1024;

/** What an entity needs of the table, which records each write and keeps the indexes. */
export interface EntityHost {
  readonly levels: readonly Level[];
  /** The latest tick in which entities have had their turn. */
  readonly clock: number;
  /** Rises whenever any entity's data changes. */
  readonly dataRevision: number;
  writeState(entity: Body, change: Partial<State>): void;
  writeMotion(entity: Body, motion: Motion): void;
  writeData(entity: Body, data: Compound): void;
  /** Fills in the scores, selectors and NBT that a text names. */
  resolveText(entity: Body, text: Tag): Tag;
  dataOf(id: string): Compound;
  byId(id: string): Body | undefined;
  passengersOf(entity: Body): readonly Body[];
}

/** An entity's typed columns. `Entity` adds its data. */
export class Body {
  readonly id: string;
  readonly type: EntityType;
  readonly uuid: string;
  /** A player's name. */
  readonly name: string | undefined;
  /** What the scoreboard calls it: a player's name, or else its UUID. */
  readonly holder: string;
  /** It came with the project's source. */
  readonly imported: boolean;

  // Only the table writes these six.
  identity: Identity;
  state: State;
  motion: Motion;
  /** Its stored motion, once a move has looked that up. */
  motionRow: MotionRow | undefined = undefined;
  /** Its data while it is not in the table: before its first change, or after its removal. */
  detachedData: Compound | undefined = undefined;
  /** A removed entity can still be read and written, to no effect on the world. */
  removed = false;

  protected readonly host: EntityHost;

  constructor(host: EntityHost, type: EntityType, identity: Identity, state: State, motion: Motion) {
    this.host = host;
    this.id = identity.id;
    this.type = type;
    this.uuid = identity.uuid;
    this.name = identity.name;
    this.holder = identity.name ?? identity.uuid;
    this.imported = identity.adopted && homeOf(identity.id.split('p')[0]) !== undefined;
    this.identity = identity;
    this.state = state;
    this.motion = motion;
  }

  get isPlayer(): boolean {
    return this.name !== undefined;
  }

  /** False for an entity from a file or from the editor that the game has not yet changed. */
  get inTable(): boolean {
    return this.identity.number > 0;
  }

  /** Neither removed nor dying. */
  get alive(): boolean {
    return !this.removed && (this.motion[FLAGS] & FLAG.dead) === 0;
  }

  get level(): Level {
    return this.host.levels[this.motion[DIMENSION]];
  }

  get x(): number {
    return this.motion[X];
  }

  get y(): number {
    return this.motion[Y];
  }

  get z(): number {
    return this.motion[Z];
  }

  get pos(): Pos {
    return [this.x, this.y, this.z];
  }

  get velocity(): Pos {
    const { motion } = this;
    return [motion[VX], this.is('resting') ? RESTING_FALL[this.restPhase] : motion[VY], motion[VZ]];
  }

  get fallen(): number {
    return this.motion[FALLEN];
  }

  /** How many ticks it has had. */
  get counter(): number {
    return this.host.clock - this.identity.born;
  }

  /** An item on the ground moves only when this is 0. */
  get restPhase(): number {
    return (this.counter + this.identity.number) % REST_CYCLE;
  }

  get yaw(): number {
    return this.motion[YAW];
  }

  get pitch(): number {
    return this.motion[PITCH];
  }

  /** Moves it alone. `teleport` also sees to its vehicle and its passengers. */
  moveTo(x: number, y: number, z: number, level = this.level): void {
    const motion = this.motion.slice();
    motion[X] = x;
    motion[Y] = y;
    motion[Z] = z;
    motion[DIMENSION] = level.index;
    this.host.writeMotion(this, motion);
  }

  setVelocity(x: number, y: number, z: number): void {
    this.host.writeMotion(this, this.motion.toSpliced(VX, 3, x, y, z));
    this.setFlag('resting', false);
  }

  setFallen(distance: number): void {
    this.host.writeMotion(this, this.motion.with(FALLEN, distance));
  }

  /** Neither wraps nor clamps. */
  setRotation(yaw: number, pitch: number): void {
    this.host.writeMotion(this, this.motion.toSpliced(YAW, 2, Math.fround(yaw), Math.fround(pitch)));
  }

  is(flag: keyof typeof FLAG): boolean {
    return (this.motion[FLAGS] & FLAG[flag]) !== 0;
  }

  setFlag(flag: keyof typeof FLAG, on: boolean): void {
    if (on !== this.is(flag))
      this.host.writeMotion(this, this.motion.with(FLAGS, this.motion[FLAGS] ^ FLAG[flag]));
  }

  /** Sorted. */
  get tags(): readonly string[] {
    return this.state.tags;
  }

  hasTag(name: string): boolean {
    return this.state.tags.includes(name);
  }

  /** Returns whether it was added. */
  addTag(name: string): boolean {
    const { tags } = this.state;
    if (tags.includes(name) || tags.length >= MAX_TAGS) return false;
    const after = tags.findIndex((other) => other > name);
    this.host.writeState(this, { tags: tags.toSpliced(after < 0 ? tags.length : after, 0, name) });
    return true;
  }

  /** Returns whether it had it. */
  removeTag(name: string): boolean {
    const at = this.state.tags.indexOf(name);
    if (at >= 0) this.host.writeState(this, { tags: this.state.tags.toSpliced(at, 1) });
    return at >= 0;
  }

  setTags(names: readonly string[]): void {
    this.host.writeState(this, { tags: tagSet(names) });
  }

  get vehicle(): this | undefined {
    const { vehicle } = this.state;
    return vehicle === undefined ? undefined : (this.host.byId(vehicle) as this | undefined);
  }

  /** Those that ride it directly. */
  get passengers(): readonly this[] {
    return this.host.passengersOf(this) as readonly this[];
  }

  /** It and all that it carries, each before its own passengers. */
  get withPassengers(): this[] {
    const all: this[] = [];
    for (const left: this[] = [this]; left.length > 0;) {
      const [next] = left.splice(-1);
      all.push(next);
      for (const passenger of next.passengers.toReversed()) left.push(passenger);
    }
    return all;
  }

  /** Makes no check. A player takes the first seat from any other, and a rider is seated in its next turn. */
  ride(vehicle: Body | undefined): void {
    if (!vehicle) return this.host.writeState(this, { vehicle: undefined, seat: 0 });
    const [first, last] = [vehicle.passengers.at(0), vehicle.passengers.at(-1)];
    const seat =
      first && this.isPlayer && !first.isPlayer ? first.state.seat - 1 : (last?.state.seat ?? -1) + 1;
    vehicle.needTurn();
    this.host.writeState(this, { vehicle: vehicle.id, seat });
  }

  /** Has the entities' phase look at it next time. */
  needTurn(): void {
    if (this.state.due > this.host.clock + 1) this.host.writeState(this, { due: this.host.clock + 1 });
  }
}

export function tagSet(names: readonly string[]): string[] {
  return [...new Set(names.slice(0, MAX_TAGS))].sort();
}
