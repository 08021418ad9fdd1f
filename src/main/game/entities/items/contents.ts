import { getCompound, tag } from '#shared/nbt/tag.ts';
import { readStack, stackSizeOf, writeStack, type Stack } from '../../items/stack.ts';
import type { Entities } from '../entities.ts';
import type { Entity } from '../entity.ts';

interface Contents {
  readonly stack: Stack | undefined;
  readonly hasRoom: boolean;
}

function readContents({ data }: Entity): Contents {
  const stack = readStack(getCompound(data, 'Item'));
  return { stack, hasRoom: stack !== undefined && stack.count < stackSizeOf(stack) };
}

/** What an item entity is, or what a frame holds. */
export const stackIn = (entity: Entity): Stack | undefined => entity.remembered(readContents).stack;

/** Whether it has a stack that is not full. */
export const hasRoom = (item: Entity): boolean => item.remembered(readContents).hasRoom;

/** With nothing left, the entity goes. */
export function setStack(entities: Entities, item: Entity, stack: Stack | undefined): void {
  if (stack) item.set('Item', tag.compound(writeStack(stack, undefined, item.type.version)));
  else entities.remove(item);
}
