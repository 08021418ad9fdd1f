import { boundsOf, cellBox } from '#shared/editing/region.ts';
import type { Pos } from '#shared/geometry.ts';
import { getCompounds, getNumber, withTags } from '#shared/nbt/tag.ts';
import { openChunk } from '../../engine/edits/guards.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import type { Level } from '../../engine/world/level.ts';
import { inventoriesAt, peekReading } from '../../game/blocks/containers/containers.ts';
import { Inventory, type Layout, type Slots } from '../../game/blocks/containers/inventory.ts';
import { disabledSlots, GRILL } from '../../game/blocks/containers/layouts.ts';
import { named } from '../../game/blocks/family.ts';
import { readStack, sameStack, stackSizeOf, type Stack } from '../../game/items/stack.ts';
import type { Container } from './container.ts';

const isCampfire = named('*campfire');
/** A comparator reads these by which item they hold, or where. */
const isReadOtherwise = named('jukebox chiseled_bookshelf *_shelf');

/** For a block that hoppers do not reach: a campfire, or a mod's that keeps its items as a chest does. */
function layoutByData({ block, data }: BlockRef): Layout | undefined {
  if (isCampfire(block)) return { ...GRILL, slotLimit: 1 };
  const slots = getCompounds(data, 'Items').map((item) => (readStack(item) && getNumber(item, 'Slot')) ?? -1);
  const isPlain = slots.length > 0 && slots.every((slot) => slot >= 0 && slot < 128);
  return isPlain ? { size: Math.max(...slots) + 1 } : undefined;
}

/** A double chest's two halves are one. */
export class BlockContainer implements Container {
  private readonly ref: BlockRef;
  private readonly level: Level;
  private readonly halves: readonly Inventory[];

  static at(level: Level, pos: Pos): Container | undefined {
    if (pos[1] < level.minY || pos[1] > level.maxY) return undefined;
    const ref = level.at(...pos);
    const known = inventoriesAt(ref);
    if (known.length > 0) return new BlockContainer(level, ref, known);
    const layout = layoutByData(ref);
    return layout && new BlockContainer(level, ref, [new Inventory(ref, layout)]);
  }

  private constructor(level: Level, ref: BlockRef, halves: readonly Inventory[]) {
    this.level = level;
    this.ref = ref;
    this.halves = halves;
  }

  get name(): string {
    return this.ref.block.name;
  }

  get places(): Pos[] {
    return this.halves.map(({ ref: { x, y, z } }) => [x, y, z]);
  }

  get slots(): Slots {
    return this.halves.flatMap(({ slots }) => slots);
  }

  get reading(): number | null {
    return isReadOtherwise(this.ref.block) ? null : peekReading(this.ref);
  }

  get disabledSlots(): readonly number[] | undefined {
    return this.name === 'minecraft:crafter' ? disabledSlots(this.ref) : undefined;
  }

  limitFor(stack: Stack): number {
    return Math.min(stackSizeOf(stack), this.halves[0].layout.slotLimit ?? Infinity);
  }

  write(slots: Slots, updates: boolean): number {
    const { level, places } = this;
    level.world.events.permitEdit('place', level, boundsOf(places.map(cellBox)));
    for (const [x, , z] of places) openChunk(level, x >> 4, z >> 4);
    let changed = 0;
    this.halves.forEach((half, index) => {
      for (let slot = 0; slot < half.layout.size; slot++) {
        const stack = slots[index * half.layout.size + slot];
        if (sameStack(stack, half.slots[slot])) continue;
        half.put(slot, stack);
        changed++;
      }
    });
    if (updates) for (const { ref } of this.halves) ref.notifyComparators();
    return changed;
  }

  dropLootTable(): void {
    for (const { ref } of this.halves) {
      if (ref.data?.has('LootTable'))
        ref.setData(withTags(ref.data, { LootTable: undefined, LootTableSeed: undefined }));
    }
  }
}
