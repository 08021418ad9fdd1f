import type { Direction } from '#shared/direction.ts';
import { getCompound, tag, type Compound } from '#shared/nbt/tag.ts';
import { hooksOf } from '../../../engine/ticking/behaviour.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { readItems, readStack, stackSizeOf, writeStack, type Stack } from '../../items/stack.ts';
import { dataWith } from '../block-data.ts';

export type Slots = readonly (Stack | undefined)[];

/** How one kind of container stores items, and how hoppers and droppers reach them. */
export interface Layout {
  readonly size: number;
  /** The tag that holds its only stack, where it has no `Items` list. */
  readonly single?: string;
  /** The most that a slot holds, where that is less than a stack. */
  readonly slotLimit?: number;
  /** A stack goes in an item at a time, since `accepts` spreads them over the slots. */
  readonly fillsEvenly?: boolean;
  /** A hopper that fails to take from it updates no comparator. */
  readonly quiet?: boolean;
  /** The slots that can be reached through a face, in the order in which they are tried. All, by default. */
  reach?(face: Direction): readonly number[];
  accepts?(item: Stack, slot: number, inventory: Inventory): boolean;
  /** `accepts` binds only machines, and `loot` can put in anything. */
  readonly refusesOnlyMachines?: boolean;
  releases?(item: Stack, slot: number): boolean;
  /** Brings the rest of the block up to date once a slot has changed. */
  stored?(inventory: Inventory, slot: number): void;
}

/** A cache, since idle hoppers read the same data in every tick. */
const parsed = new WeakMap<Compound, Slots>();

/** Set during a `flicker`. It goes by position, since copies of a container share one compound. */
let flickering: { readonly ref: BlockRef; readonly slots: Slots } | undefined;

function readSlots(data: Compound | undefined, { size, single }: Layout): Slots {
  return single ? [readStack(getCompound(data, single))] : readItems(data, size);
}

/** The items in one block. */
export class Inventory {
  readonly ref: BlockRef;
  readonly layout: Layout;

  constructor(ref: BlockRef, layout: Layout) {
    this.ref = ref;
    this.layout = layout;
  }

  get slots(): Slots {
    return flickering?.ref === this.ref ? flickering.slots : this.slotsIn(this.ref.data);
  }

  slotsIn(data: Compound | undefined): Slots {
    let slots = data && parsed.get(data);
    if (slots?.length !== this.layout.size) {
      slots = readSlots(data, this.layout);
      if (data) parsed.set(data, slots);
    }
    return slots;
  }

  get isEmpty(): boolean {
    return this.slots.every((stack) => !stack);
  }

  get isFull(): boolean {
    return this.slots.every((stack) => stack && stack.count >= stackSizeOf(stack));
  }

  /** Updates no comparator. */
  put(slot: number, stack: Stack | undefined): void {
    const { ref, layout } = this;
    const { dataVersion } = ref.world.info;
    const slots = this.slots.with(slot, stack);
    const written = slots.flatMap((each, index) =>
      each ? tag.compound(writeStack(each, layout.single ? undefined : index, dataVersion)) : [],
    );
    const data = dataWith(
      ref,
      layout.single ? { [layout.single]: written[0] } : { Items: tag.list(written) },
    );
    parsed.set(data, slots);
    const previous = ref.data;
    ref.setData(data);
    layout.stored?.(this, slot);
    hooksOf(ref.block).restocked?.(ref, previous);
  }

  /** Updates the comparators as though it had these slots for a moment. Nothing is stored. */
  flicker(slots: Slots): void {
    const { ref } = this;
    const { updates } = ref.mechanics;
    flickering = { ref, slots };
    try {
      updates.noteChange();
      ref.notifyComparators();
    } finally {
      flickering = undefined;
      updates.noteChange();
    }
  }
}
