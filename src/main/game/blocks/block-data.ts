// Changes to a block's own data, which it may not have yet.
import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { compound, tag, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { BlockRef } from '../../engine/ticking/block-ref.ts';

/** An undefined tag is removed. */
type Changes = Record<string, Tag | undefined>;

export function dataWith({ block: { name }, data }: BlockRef, changes: Changes): Compound {
  return withTags(data ?? compound({ id: tag.string(blockEntityTypeOf(name) ?? name) }), changes);
}

export function storeTags(ref: BlockRef, changes: Changes): void {
  ref.setData(dataWith(ref, changes));
}
