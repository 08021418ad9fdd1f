import { keyword, oneOf, since, type ValueOf } from '../syntax.ts';
import { blockPos } from './coordinates.ts';
import { storage } from './ids.ts';
import { entity } from './selector.ts';

export const dataTarget = oneOf(
  keyword('block', { pos: blockPos }),
  keyword('entity', { entity }),
  since('1.15', keyword('storage', { id: storage })),
);

/** What holds NBT: a block, an entity or a storage. */
export type DataTarget = ValueOf<typeof dataTarget>;
