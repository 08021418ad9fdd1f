import { getCompound, tag, type Compound } from '#shared/nbt/tag.ts';
import { readStack, stackSizeOf, writeStack, type Stack } from '../../items/stack.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';

interface Contents {
  readonly stack: Stack | undefined;
  readonly hasRoom: boolean;
}

/** A cache, since items that lie together compare their stacks often. */
const read = new WeakMap<Compound, Contents>();

function contentsOf({ data }: Entity): Contents {
  let contents = read.get(data);
  if (contents) return contents;
  const stack = readStack(getCompound(data, 'Item'));
  contents = { stack, hasRoom: stack !== undefined && stack.count < stackSizeOf(stack) };
  read.set(data, contents);
  return contents;
}

/** What an item entity is, or what a frame holds. */
export const stackIn = (entity: Entity): Stack | undefined => contentsOf(entity).stack;

/** Whether it has a stack that is not full. */
export const hasRoom = (item: Entity): boolean => contentsOf(item).hasRoom;

/** With nothing left, the entity goes. */
export function setStack(entities: Entities, item: Entity, stack: Stack | undefined): void {
  if (stack) item.set('Item', tag.compound(writeStack(stack, undefined, item.type.version)));
  else entities.remove(item);
}
