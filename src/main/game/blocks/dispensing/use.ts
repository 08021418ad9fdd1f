import type { Direction } from '#shared/direction.ts';
import type { BlockRef } from '../../../engine/ticking/block-ref.ts';
import { CELL, shifted } from '../../entities/aabb.ts';
import { entitiesOf } from '../../entities/entities.ts';
import type { Entity } from '../../entities/entity.ts';
import { damageOf, durabilityOf, withDamage } from '../../items/components.ts';
import { enchantmentsOf } from '../../items/enchantments.ts';
import type { Stack } from '../../items/stack.ts';

/** What becomes of the item: it is thrown out, it is used up, it stays, or it turns into another. */
export type ItemOutcome = 'thrown' | 'used' | 'kept' | Stack;
/** What a dispenser does with one item. `target` is the position in front of it. */
export type Use = (target: BlockRef, item: Stack, facing: Direction) => ItemOutcome;
/** By the names of the items. */
export type Uses = Record<string, Use>;

/** What is left of a tool after it has been used. */
export function worn({ world }: BlockRef, tool: Stack, wear = 1): ItemOutcome {
  const durability = durabilityOf(tool);
  if (durability === 0) return 'kept';
  const unbreaking = enchantmentsOf(tool).get('minecraft:unbreaking') ?? 0;
  let damage = damageOf(tool);
  for (let point = 0; point < wear; point++)
    if (unbreaking <= 0 || world.random.below(unbreaking + 1) === 0) damage++;
  return damage < durability ? withDamage(tool, damage, world.info.dataVersion) : 'used';
}

/** The living entities that reach into a position. */
export function livingIn(ref: BlockRef): Entity[] {
  const { living } = entitiesOf(ref).index.nearby;
  return living.overlapping(ref.level, shifted(CELL, ref.x, ref.y, ref.z)).filter(({ alive }) => alive);
}
