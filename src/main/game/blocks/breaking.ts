// What a block leaves behind when it is broken.
import type { BlockRef } from '../../engine/ticking/block-ref.ts';
import { entitiesOf } from '../entities/entities.ts';
import { dropStack } from '../entities/items/dropping.ts';
import type { Stack } from '../items/stack.ts';
import { Inventory } from './containers/inventory.ts';
import { GRILL, layoutOf } from './containers/layouts.ts';

/** `radius` is that of an explosion in which drops decay. */
export function lootIn(ref: BlockRef, radius?: number): Stack[] {
  const { lookups } = entitiesOf(ref);
  return lookups.isOn('block_drops') ? lookups.blockDrops(ref, radius) : [];
}

/** What falls out of it when it is broken. A shulker box keeps what it holds. */
export function contentsOf(ref: BlockRef): Stack[] {
  const layout = ref.block.name.endsWith('campfire') ? GRILL : layoutOf(ref.block);
  if (!layout || ref.block.name.endsWith('shulker_box')) return [];
  entitiesOf(ref).lookups.unpackLoot(ref);
  return new Inventory(ref, layout).slots.filter((stack) => stack !== undefined);
}

export function spillContents(ref: BlockRef): void {
  for (const stack of contentsOf(ref)) dropStack(ref, stack);
}

/** Call it while the block still stands. */
export function dropRemains(ref: BlockRef): void {
  if (ref.block.isAir) return;
  for (const stack of lootIn(ref)) dropStack(ref, stack);
  spillContents(ref);
}
