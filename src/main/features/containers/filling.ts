import { UserError } from '#shared/errors.ts';
import { short } from '#shared/wording.ts';
import { fullnessOf } from '../../game/blocks/containers/fullness.ts';
import type { Slots } from '../../game/blocks/containers/inventory.ts';
import { resized, type Stack } from '../../game/items/stack.ts';
import type { Container } from './container.ts';

interface Gauge {
  /** How many items each slot is given before the next gets any. */
  readonly room: readonly number[];
  read(slots: Slots): number;
}

function gaugeOf(container: Container, filler: Stack): Gauge {
  const { slots, disabledSlots: disabled } = container;
  if (!disabled) return { room: slots.map(() => container.limitFor(filler)), read: fullnessOf };
  // A crafter counts its slots that are used or disabled.
  return {
    room: slots.map((_, slot) => Number(!disabled.includes(slot))),
    read: (filled) => filled.filter((stack, slot) => stack ?? disabled.includes(slot)).length,
  };
}

function spread(filler: Stack, count: number, room: readonly number[]): Slots {
  let left = count;
  return room.map((most) => {
    const taken = Math.min(left, most);
    left -= taken;
    return resized(filler, taken);
  });
}

/** The slots with the fewest of an item that make a comparator read `level`. */
export function slotsForLevel(container: Container, filler: Stack, level: number): Slots {
  const name = short(container.name);
  if (container.reading === null) throw new UserError(`A comparator does not read how full a ${name} is`);
  const { room, read } = gaugeOf(container, filler);
  const capacity = room.reduce((sum, most) => sum + most, 0);
  const possible = new Set<number>();
  for (let count = 0; count <= capacity; count++) {
    const slots = spread(filler, count, room);
    if (read(slots) === level) return slots;
    possible.add(read(slots));
  }
  throw new UserError(
    `No number of ${filler.name} makes this ${name} read ${level}. It can read ${[...possible].join(', ')}.`,
  );
}
