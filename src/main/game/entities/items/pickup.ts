import type { Pos } from '#shared/geometry.ts';
import { resized, type Stack } from '../../items/stack.ts';
import { inflated } from '../aabb.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';
import type { Mover } from '../movement/mover.ts';
import { isIntangible } from '../movement/traits.ts';
import { uuidOfTag } from '../uuid.ts';
import { setStack, stackIn } from './contents.ts';

/** `take` gives what it has no room for. Returns whether the whole stack went. */
export function collect(
  entities: Entities,
  item: Entity,
  collector: Entity | Pos,
  take: (stack: Stack) => Stack | undefined,
): boolean {
  const stack = stackIn(item);
  if (!stack) return false;
  const left = take(stack);
  const taken = resized(stack, stack.count - (left?.count ?? 0));
  if (!taken) return false;
  entities.onPickedUp.emit({ item, collector, stack: taken });
  setStack(entities, item, left);
  return !left;
}

export function pickUpItems({ entities, entity: player, level, box }: Mover): void {
  if (!player.alive || isIntangible(player)) return;
  for (const item of entities.index.nearby.items.overlapping(level, inflated(box, 1, 0.5))) {
    if (item.number('PickupDelay') !== 0 || (uuidOfTag(item.get('Owner')) ?? player.uuid) !== player.uuid)
      continue;
    collect(entities, item, player, (stack) => entities.lookups.give(player, stack));
  }
}
