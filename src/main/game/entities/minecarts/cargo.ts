// The slots of chest and hopper minecarts, and of boats with chests.
import { tag } from '#shared/nbt/tag.ts';
import type { Slots } from '../../blocks/containers/inventory.ts';
import { readItems, writeStack, type Stack } from '../../items/stack.ts';
import { entitiesOf } from '../entities.ts';
import type { Entity } from '../entity.ts';

const HOPPER_SIZE = 5;
const CHEST_SIZE = 27;

export const hasCargo = ({ type }: Pick<Entity, 'type'>): boolean => !type.living && type.fields.has('Items');

export const cargoSizeOf = ({ type }: Pick<Entity, 'type'>): number =>
  type.id === 'minecraft:hopper_minecart' ? HOPPER_SIZE : CHEST_SIZE;

const readSlots = (vehicle: Entity): Slots => readItems(vehicle.data, cargoSizeOf(vehicle));

export class Cargo {
  readonly vehicle: Entity;

  constructor(vehicle: Entity) {
    this.vehicle = vehicle;
  }

  /** Looking at them rolls its loot table. */
  get slots(): Slots {
    if (this.vehicle.data.has('LootTable')) entitiesOf(this.vehicle.level).lookups.unpackCargo(this.vehicle);
    return this.vehicle.remembered(readSlots);
  }

  put(slot: number, stack: Stack | undefined): void {
    const { version } = this.vehicle.type;
    const saved = this.slots
      .with(slot, stack)
      .flatMap((each, index) => (each ? tag.compound(writeStack(each, index, version)) : []));
    this.vehicle.set('Items', tag.list(saved));
  }
}
