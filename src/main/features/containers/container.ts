import type { Pos } from '#shared/geometry.ts';
import type { Slots } from '../../game/blocks/containers/inventory.ts';
import type { Stack } from '../../game/items/stack.ts';

/** The slots that a player sees on opening a block or a vehicle. */
export interface Container {
  /** The id of its block or its type of entity. */
  readonly name: string;
  /** The blocks that it is made of. */
  readonly places: readonly Pos[];
  readonly slots: Slots;
  /** What a comparator reads. Null unless that goes by how full it is. */
  readonly reading: number | null;
  /** Only a crafter has these. */
  readonly disabledSlots?: readonly number[];
  /** The most of an item that one slot holds. */
  limitFor(stack: Stack): number;
  /** Returns how many slots changed. */
  write(slots: Slots, updates: boolean): number;
  /** The loot would otherwise take the place of the items, as soon as a comparator looked. */
  dropLootTable(): void;
}
