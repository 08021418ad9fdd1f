import type { BlockBehaviour } from '../../engine/ticking/behaviour.ts';
import { perBlock, type Block } from '../../engine/ticking/block.ts';

export type BlockTest = (block: Block) => boolean;

/** Blocks that behave alike. A block may be in several: their `reshaped` hooks run in turn, and of other hooks the last counts. */
export interface Family extends BlockBehaviour {
  readonly members: BlockTest;
}

/**
 * Tests for the game's own blocks by name. `names` is a list split by spaces, in which `*` stands for any text
 * and a leading `!` makes an exception.
 */
export function named(names: string): BlockTest {
  const pattern = namePattern(names);
  return perBlock(({ shortName }) => pattern.test(shortName));
}

/** The matcher behind `named`, for things that are not blocks. It matches no name that has a namespace. */
export function namePattern(names: string): RegExp {
  const list = names.trim().replaceAll('*', '\\w*').split(/\s+/);
  const exceptions = list.filter((name) => name.startsWith('!')).map((name) => `(?${name}$)`);
  return new RegExp(`^${exceptions.join('')}(${list.filter((name) => !name.startsWith('!')).join('|')})$`);
}
