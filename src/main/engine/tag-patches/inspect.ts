import type { Tag } from '#shared/nbt/tag.ts';
import { isInsertion, isRemoval, replacement, type TagPatch } from './patch.ts';

/** Keys of compounds, and indexes of lists and arrays from 0. */
export type TagPath = readonly (string | number)[];

/** Whether the patch changes what is at this path, or anything beneath it. A list's item that only moves counts. */
export function patchTouches(patch: TagPatch, path: TagPath): boolean {
  if (patch.type === 'replace')
    return replacement(tagAt(patch.before, path), tagAt(patch.after, path)) !== undefined;
  if (path.length === 0) return true;
  const [key, ...rest] = path;
  if (patch.type === 'compound') {
    const entry = typeof key === 'string' ? patch.entries.get(key) : undefined;
    return entry !== undefined && patchTouches(entry, rest);
  }
  if (typeof key !== 'number') return false;

  let [index, shift] = [0, 0];
  for (const edit of patch.edits) {
    if (isRemoval(edit)) {
      shift--;
      continue;
    }
    if (isInsertion(edit)) shift++;
    index += typeof edit === 'number' ? edit : 1;
    if (index > key) return shift !== 0 || (typeof edit !== 'number' && patchTouches(edit, rest));
  }
  return shift !== 0;
}

function tagAt(tag: Tag | undefined, [key, ...rest]: TagPath): Tag | undefined {
  if (!tag || key === undefined) return tag;
  if (typeof key === 'string') return tag.type === 'compound' ? tagAt(tag.value.get(key), rest) : undefined;
  if (tag.type === 'list') return tagAt(tag.value[key], rest);
  const item = ArrayBuffer.isView(tag.value) && rest.length === 0 ? tag.value[key] : undefined;
  return item === undefined ? undefined : { type: 'long', value: BigInt(item) };
}

/** The path of each tag that is added, replaced or removed. */
export function* changedPaths(patch: TagPatch, path: TagPath = []): Generator<TagPath> {
  if (patch.type === 'replace') {
    yield path;
  } else if (patch.type === 'compound') {
    for (const [key, entry] of patch.entries) yield* changedPaths(entry, [...path, key]);
  } else {
    let index = 0;
    for (const edit of patch.edits) {
      if (typeof edit !== 'number') yield* changedPaths(edit, [...path, index]);
      if (!isRemoval(edit)) index += typeof edit === 'number' ? edit : 1;
    }
  }
}

/** About how many tags it holds. */
export function patchSize(patch: TagPatch | number): number {
  if (typeof patch === 'number') return 0;
  if (patch.type === 'replace') return tagSize(patch.before) + tagSize(patch.after);
  let size = 0;
  for (const part of patch.type === 'list' ? patch.edits : patch.entries.values()) size += patchSize(part);
  return size;
}

/** Strings and arrays count as one tag for so many items. */
const ITEMS_PER_TAG = 8;

function tagSize(tag: Tag | undefined): number {
  if (!tag) return 0;
  let size = 1;
  if (tag.type === 'compound' || tag.type === 'list')
    for (const item of tag.value.values()) size += tagSize(item);
  else if (typeof tag.value === 'string' || typeof tag.value === 'object')
    size += tag.value.length / ITEMS_PER_TAG;
  return size;
}
