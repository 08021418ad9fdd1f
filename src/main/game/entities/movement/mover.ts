import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Level } from '../../../engine/world/level.ts';
import { copied, newBox, type Aabb } from '../aabb.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';
import {
  DIMENSION,
  FALLEN,
  FLAG,
  FLAGS,
  MOTION_LENGTH,
  PITCH,
  VX,
  VY,
  VZ,
  X,
  Y,
  YAW,
  Z,
  type Motion,
} from '../table/rows.ts';
import { Obstacles } from './shape.ts';

/** The flags that something else may change while an entity moves. */
const NOT_OURS = FLAG.noGravity | FLAG.dead | FLAG.crouching;
/** The game lets a speed decay for ever. Below this it is dropped, so that things come to rest. */
const STANDSTILL = 1e-11;
/** Motions are copies of this. V8 would make a literal in its old generation, having seen batches keep them a while. */
const BLANK = Array.from({ length: MOTION_LENGTH }, () => NaN);

const settled = (speed: number): number => (Math.abs(speed) < STANDSTILL ? 0 : speed);

/**
 * An entity in the course of its tick, or of a shove. Nothing else sees a change until `store`.
 * The phase uses one for entity after entity, so that moving allocates little.
 */
export class Mover {
  readonly entities: Entities;
  entity: Entity;
  level: Level;
  x = 0;
  y = 0;
  z = 0;
  vx = 0;
  vy = 0;
  vz = 0;
  yaw = 0;
  fallen = 0;
  flags = 0;
  /** It follows each `place`, so copy it to keep it. */
  readonly box: Aabb = newBox();
  /** Its box as it was loaded. */
  readonly start: Aabb = newBox();
  /** Room for the box of a search, and for what that finds. Each search overwrites the last. */
  readonly probe = newBox();
  readonly obstacles = new Obstacles();
  /** Whether its last move was cut short sideways. */
  hitWall = false;
  /** How deep it was in each at the last check, or 0. */
  waterDepth = 0;
  lavaDepth = 0;
  /** Its next tick may do something even though this one did not, so it must not sleep. */
  restless = false;
  /** As it was loaded, or last stored. */
  private motion: Motion;
  private half = 0;
  private height = 0;

  constructor(entities: Entities, entity: Entity) {
    this.entities = entities;
    this.entity = entity;
    this.level = entity.level;
    this.motion = entity.motion;
    this.load(entity);
  }

  load(entity: Entity): this {
    const { motion, size } = entity;
    this.entity = entity;
    this.level = entity.level;
    this.motion = motion;
    this.vx = motion[VX];
    this.vy = motion[FLAGS] & FLAG.resting ? entity.velocity[1] : motion[VY];
    this.vz = motion[VZ];
    this.yaw = motion[YAW];
    this.fallen = motion[FALLEN];
    this.flags = motion[FLAGS] & ~FLAG.resting;
    this.half = size.width / 2;
    this.height = size.height;
    this.waterDepth = this.lavaDepth = 0;
    this.hitWall = this.restless = false;
    this.place(motion[X], motion[Y], motion[Z]);
    copied(this.box, this.start as number[]);
    return this;
  }

  get grounded(): boolean {
    return (this.flags & FLAG.onGround) !== 0;
  }

  /** Horizontal, as is `speed`. */
  get speedSquared(): number {
    return this.vx * this.vx + this.vz * this.vz;
  }

  get speed(): number {
    return Math.sqrt(this.speedSquared);
  }

  /** The cell that its position is in. */
  get cell(): BlockRef {
    return this.level.at(Math.floor(this.x), Math.floor(this.y), Math.floor(this.z));
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  mark(flag: number, on: boolean): void {
    this.flags = on ? this.flags | flag : this.flags & ~flag;
  }

  place(x: number, y: number, z: number): void {
    this.x = x;
    this.y = y;
    this.z = z;
    const box = this.box as number[];
    box[0] = x - this.half;
    box[1] = y;
    box[2] = z - this.half;
    box[3] = x + this.half;
    box[4] = y + this.height;
    box[5] = z + this.half;
  }

  fall(gravity: number): void {
    if (!this.has(FLAG.noGravity)) this.vy -= gravity;
  }

  scale(horizontal: number, vertical: number): void {
    this.vx *= horizontal;
    this.vy *= vertical;
    this.vz *= horizontal;
  }

  store(): void {
    const { entity, motion, x, y, z, yaw, fallen, flags } = this;
    const vx = settled(this.vx);
    const vy = flags & FLAG.resting ? 0 : settled(this.vy);
    const vz = settled(this.vz);
    const stays = x === motion[X] && y === motion[Y] && z === motion[Z] && yaw === motion[YAW];
    const coasts = vx === motion[VX] && vy === motion[VY] && vz === motion[VZ];
    if (stays && coasts && flags === motion[FLAGS] && fallen === motion[FALLEN]) return;
    this.flags = (entity.motion[FLAGS] & NOT_OURS) | (flags & ~NOT_OURS);
    const next = BLANK.slice();
    next[X] = x;
    next[Y] = y;
    next[Z] = z;
    next[VX] = vx;
    next[VY] = vy;
    next[VZ] = vz;
    next[YAW] = yaw;
    next[PITCH] = motion[PITCH];
    next[DIMENSION] = motion[DIMENSION];
    next[FLAGS] = this.flags;
    next[FALLEN] = fallen;
    this.entities.table.writeMotion(entity, (this.motion = next));
  }
}
