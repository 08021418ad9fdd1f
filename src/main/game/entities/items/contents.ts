import { getCompound, tag, type Compound } from '#shared/nbt/tag.ts';
import { readStack, writeStack, type Stack } from '../../items/stack.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';

/** A cache, since items that lie together compare their stacks often. */
const read = new WeakMap<Compound, Stack | undefined>();

/** What an item entity is, or what a frame holds. */
export function stackIn({ data }: Entity): Stack | undefined {
  if (!read.has(data)) read.set(data, readStack(getCompound(data, 'Item')));
  return read.get(data);
}

/** With nothing left, the entity goes. */
export function setStack(entities: Entities, item: Entity, stack: Stack | undefined): void {
  if (stack) item.set('Item', tag.compound(writeStack(stack, undefined, item.type.version)));
  else entities.remove(item);
}
