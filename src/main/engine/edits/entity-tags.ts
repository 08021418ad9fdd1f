// The tags that say where an entity is and who it is, in all the forms that the game has given them.
import { add, subtract, type Pos } from '#shared/geometry.ts';
import { getCompounds, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { positionOf } from '../world/entities.ts';
import { anchored } from './hanging.ts';
import { movePlaces, shiftedBy } from './places.ts';

export function doubles(values: readonly number[]): Tag {
  return tag.list(values.map(tag.double));
}

export function mapPassengers(entity: Compound, change: (passenger: Compound) => Compound): Compound {
  const passengers = getCompounds(entity, 'Passengers');
  if (passengers.length === 0) return entity;
  return withTags(entity, {
    Passengers: tag.list(passengers.map((passenger) => tag.compound(change(passenger)))),
  });
}

/** Takes along its passengers and, if it hangs on a wall, the block that it hangs in. */
export function moveEntity(entity: Compound, to: Pos): Compound {
  const from = positionOf(entity);
  const moved = mapPassengers(withTags(entity, { Pos: doubles(to) }), (passenger) => {
    const seat = subtract(positionOf(passenger), from);
    // Some schematics leave a passenger's position as it was in the world that they came from.
    return moveEntity(passenger, Math.hypot(...seat) > MAX_SEAT_DISTANCE ? to : add(to, seat));
  });
  return anchored(moved);
}

const MAX_SEAT_DISTANCE = 16;

/** For one that goes with its surroundings, so that the places which it remembers move as well. */
export function carryEntity(entity: Compound, offset: Pos): Compound {
  return movePlaces(moveEntity(entity, add(positionOf(entity), offset)), shiftedBy(offset));
}

/** A random (version 4) UUID for it and for each passenger. `random` gives 32 bits. */
export function withNewUuid(entity: Compound, random: () => number): Compound {
  const words = [random(), (random() & ~0xf000) | 0x4000, (random() & 0x3fffffff) | 0x80000000, random()];
  const long = (high: number, low: number): Tag => tag.long((BigInt(high | 0) << 32n) | BigInt(low >>> 0));
  const uuid = entity.has('UUIDMost')
    ? { UUIDMost: long(words[0], words[1]), UUIDLeast: long(words[2], words[3]) }
    : { UUID: tag.intArray(words) };
  return mapPassengers(withTags(entity, uuid), (passenger) => withNewUuid(passenger, random));
}
