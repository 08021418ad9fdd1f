import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import type { Level } from '../../../engine/world/level.ts';
import type { Aabb } from '../aabb.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';
import {
  DIMENSION,
  FALLEN,
  FLAG,
  FLAGS,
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

/** The flags that something else may change while an entity moves. */
const NOT_OURS = FLAG.noGravity | FLAG.dead | FLAG.crouching;
/** The game lets a speed decay for ever. Below this it is dropped, so that things come to rest. */
const STANDSTILL = 1e-11;

const settled = (speed: number): number => (Math.abs(speed) < STANDSTILL ? 0 : speed);

/** An entity in the course of its tick, or of a shove. Nothing else sees a change until `store`. */
export class Mover {
  readonly entities: Entities;
  readonly entity: Entity;
  readonly level: Level;
  x: number;
  y: number;
  z: number;
  vx: number;
  vy: number;
  vz: number;
  yaw: number;
  fallen: number;
  flags: number;
  box: Aabb;
  /** Whether its last move was cut short sideways. */
  hitWall = false;
  /** How deep it was in each at the last check, or 0. */
  waterDepth = 0;
  lavaDepth = 0;
  /** Its next tick may do something even though this one did not, so it must not sleep. */
  restless = false;
  /** As it was loaded, or last stored. */
  private motion: Motion;
  private readonly half: number;
  private readonly height: number;

  constructor(entities: Entities, entity: Entity) {
    const { motion, size } = entity;
    this.entities = entities;
    this.motion = motion;
    this.entity = entity;
    this.level = entity.level;
    this.x = motion[X];
    this.y = motion[Y];
    this.z = motion[Z];
    this.vx = motion[VX];
    this.vy = motion[FLAGS] & FLAG.resting ? entity.velocity[1] : motion[VY];
    this.vz = motion[VZ];
    this.yaw = motion[YAW];
    this.fallen = motion[FALLEN];
    this.flags = motion[FLAGS] & ~FLAG.resting;
    this.half = size.width / 2;
    this.height = size.height;
    this.box = this.boxHere();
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
    this.box = this.boxHere();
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
    const { entity, motion, x, y, z, vx, vy, vz, yaw, fallen } = this;
    const { flags } = this;
    const velocity = [settled(vx), this.has(FLAG.resting) ? 0 : settled(vy), settled(vz)];
    const stays = x === motion[X] && y === motion[Y] && z === motion[Z];
    const coasts = velocity[0] === motion[VX] && velocity[1] === motion[VY] && velocity[2] === motion[VZ];
    if (stays && coasts && flags === motion[FLAGS] && yaw === motion[YAW] && fallen === motion[FALLEN])
      return;
    this.flags = (entity.motion[FLAGS] & NOT_OURS) | (flags & ~NOT_OURS);
    this.motion = [
      x,
      y,
      z,
      velocity[0],
      velocity[1],
      velocity[2],
      yaw,
      motion[PITCH],
      motion[DIMENSION],
      this.flags,
      fallen,
    ];
    this.entities.table.writeMotion(entity, this.motion);
  }

  private boxHere(): Aabb {
    const { x, y, z, half } = this;
    return [x - half, y, z - half, x + half, y + this.height, z + half];
  }
}
