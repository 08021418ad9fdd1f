import { blockEntityTypeOf } from '#shared/blocks/block-entity-types.ts';
import { UserError } from '#shared/errors.ts';
import { compound, tag, tagsEqual, withTags, type Compound, type Tag } from '#shared/nbt/tag.ts';

/** As the game matches NBT: every tag wanted is there, and so is every item wanted in a list. */
export function containsTags(found: Compound | undefined, wanted: Compound): boolean {
  return [...wanted].every(([key, value]) => containsTag(found?.get(key), value));
}

export function containsTag(found: Tag | undefined, wanted: Tag): boolean {
  if (found?.type === 'compound' && wanted.type === 'compound')
    return containsTags(found.value, wanted.value);
  if (found?.type === 'list' && wanted.type === 'list' && wanted.value.length > 0) {
    return wanted.value.every((item) => found.value.some((candidate) => containsTag(candidate, item)));
  }
  return tagsEqual(wanted, found);
}

/** As the game merges: compounds key by key, and anything else whole. */
export function mergeTags(original: Compound, changes: Compound): Compound {
  const merged = new Map(original);
  for (const [key, value] of changes) {
    const old = merged.get(key);
    const nested = old?.type === 'compound' && value.type === 'compound';
    merged.set(key, nested ? tag.compound(mergeTags(old.value, value.value)) : value);
  }
  return merged;
}

/** What a user typed, as this block's block entity: with an `id`, and without coordinates. */
export function asBlockEntity(blockName: string, typed: Compound): Compound {
  const type = blockEntityTypeOf(blockName);
  if (!type && !typed.has('id') && blockName.startsWith('minecraft:')) {
    throw new UserError(`${blockName} has no block entity, so it cannot hold NBT`);
  }
  const named = mergeTags(compound({ id: tag.string(type ?? blockName) }), typed);
  return withTags(named, { x: undefined, y: undefined, z: undefined });
}
