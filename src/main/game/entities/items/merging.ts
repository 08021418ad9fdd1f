import { tag } from '#shared/nbt/tag.ts';
import { canJoin, resized, stackSizeOf } from '../../items/stack.ts';
import { aabbOf, inflated } from '../aabb.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';
import { NEVER_AGES, NEVER_PICKED_UP } from '../types/objects.ts';
import { uuidOfTag } from '../uuid.ts';
import { hasRoom, setStack, stackIn } from './contents.ts';

const REACH = 0.5;
const NOBODY: readonly Entity[] = [];

const mayMerge = (item: Entity): boolean =>
  item.number('PickupDelay') !== NEVER_PICKED_UP && item.number('Age') !== NEVER_AGES;

const countOf = (item: Entity): number => stackIn(item)?.count ?? 0;

function fitTogether(item: Entity, other: Entity): boolean {
  const [ours, theirs] = [stackIn(item), stackIn(other)];
  if (!ours || !theirs || ours.count + theirs.count > stackSizeOf(ours) || !canJoin(ours, theirs))
    return false;
  return mayMerge(item) && mayMerge(other) && uuidOfTag(item.get('Owner')) === uuidOfTag(other.get('Owner'));
}

function neighboursOf(entities: Entities, item: Entity): readonly Entity[] {
  if (!hasRoom(item) || !mayMerge(item)) return NOBODY;
  return entities.index.nearby.items.overlapping(item.level, inflated(aabbOf(item), REACH, 0), item);
}

export function hasMergePartner(entities: Entities, item: Entity): boolean {
  return neighboursOf(entities, item).some((other) => fitTogether(item, other));
}

export function mergeWithNeighbours(entities: Entities, item: Entity): void {
  for (const other of neighboursOf(entities, item)) {
    if (item.removed || !fitTogether(item, other)) continue;
    const [kept, lost] = countOf(item) > countOf(other) ? [item, other] : [other, item];
    const stack = stackIn(kept);
    setStack(entities, kept, stack && resized(stack, countOf(kept) + countOf(lost)));
    kept.set('PickupDelay', tag.short(Math.max(kept.number('PickupDelay'), lost.number('PickupDelay'))));
    kept.set('Age', tag.short(Math.min(kept.number('Age'), lost.number('Age'))));
    entities.remove(lost);
  }
}
