import { dataVersionOf } from '#shared/blocks/versions.ts';
import type { Pos } from '#shared/geometry.ts';
import type { Level } from '../../engine/world/level.ts';
import { Failure } from '../runtime/outcome.ts';
import { MAX_RIDING_DEPTH, type Entity } from './entity.ts';
import { hang } from './hanging.ts';

/** From then on a teleport takes any rider off its vehicle, and before only a player. */
const ALWAYS_DISMOUNTS = dataVersionOf('1.21.2');

const SIT_ON_THE_FLOOR = ['minecraft:villager', 'minecraft:wandering_trader'];

export const RIDES_TOO_DEEP = new Failure(`Entities can ride at most ${MAX_RIDING_DEPTH} deep`);

export const canCarry = ({ type, isPlayer }: Entity): boolean => type.id !== 'minecraft:marker' && !isPlayer;

/** Undefined if it has mounted. */
export function mount(rider: Entity, vehicle: Entity): Failure | undefined {
  if (rider.vehicle) return new Failure('That entity is riding already');
  if (!canCarry(vehicle)) return new Failure('Players and markers carry nobody');
  if (rider.removed || vehicle.removed) return new Failure('That entity has been removed');
  if (rider.level !== vehicle.level) return new Failure('The two are in different dimensions');
  const carried = rider.withPassengers;
  if (carried.includes(vehicle)) return new Failure('An entity cannot ride itself or one of its passengers');
  if (carried.some((each) => depthOf(vehicle) + 1 + depthOf(each) > MAX_RIDING_DEPTH)) return RIDES_TOO_DEEP;
  rider.ride(vehicle);
  return undefined;
}

function depthOf({ vehicle }: Entity): number {
  return vehicle ? depthOf(vehicle) + 1 : 0;
}

export function seat(vehicle: Entity, rider: Entity): void {
  const isLow = vehicle.type.physics === 'minecart' && SIT_ON_THE_FLOOR.includes(rider.type.id);
  const y = vehicle.y + (isLow ? 0 : (vehicle.type.seat ?? vehicle.size.height)) - (rider.type.sits ?? 0);
  rider.moveTo(vehicle.x, y, vehicle.z, vehicle.level);
}

/** Puts all that it carries in their seats. */
export function seatPassengers(vehicle: Entity): void {
  for (const rider of vehicle.passengers) {
    seat(vehicle, rider);
    seatPassengers(rider);
  }
}

/** Takes its passengers along. */
export function teleport(entity: Entity, level: Level, [x, y, z]: Pos): void {
  const leaves = entity.isPlayer || entity.type.version >= ALWAYS_DISMOUNTS || level !== entity.level;
  if (leaves && entity.vehicle) entity.ride(undefined);
  entity.vehicle?.needTurn();
  entity.moveTo(x, y, z, level);
  if (entity.type.hangs) hang(entity);
  seatPassengers(entity);
}
