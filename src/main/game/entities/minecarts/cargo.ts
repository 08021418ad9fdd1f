// The slots of chest and hopper minecarts, and of boats with chests.
import { getCompounds, getNumber, tag, type Compound } from '#shared/nbt/tag.ts';
import type { Slots } from '../../blocks/containers/inventory.ts';
import { readStack, writeStack, type Stack } from '../../items/stack.ts';
import type { Entity } from '../entity.ts';

const [HOPPER_SIZE, CHEST_SIZE] = [5, 27];

/** A cache, since a cart weighs its load in every tick. */
const parsed = new WeakMap<Compound, Slots>();

export const hasCargo = ({ type }: Entity): boolean => !type.living && type.fields.has('Items');

export class Cargo {
  readonly vehicle: Entity;

  constructor(vehicle: Entity) {
    this.vehicle = vehicle;
  }

  get slots(): Slots {
    const { data, type } = this.vehicle;
    const size = type.id === 'minecraft:hopper_minecart' ? HOPPER_SIZE : CHEST_SIZE;
    const known = parsed.get(data);
    if (known?.length === size) return known;
    const slots = new Array<Stack | undefined>(size).fill(undefined);
    for (const item of getCompounds(data, 'Items')) {
      const slot = getNumber(item, 'Slot') ?? 0;
      if (slot >= 0 && slot < size) slots[slot] = readStack(item);
    }
    parsed.set(data, slots);
    return slots;
  }

  put(slot: number, stack: Stack | undefined): void {
    const { version } = this.vehicle.type;
    const saved = this.slots
      .with(slot, stack)
      .flatMap((each, index) => (each ? tag.compound(writeStack(each, index, version)) : []));
    this.vehicle.set('Items', tag.list(saved));
  }
}
