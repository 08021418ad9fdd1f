// Tags are immutable and share what an edit leaves alone, so most of a diff is comparing identities.
import { tagsEqual, type Compound, type ListTag, type Tag } from '#shared/nbt/tag.ts';
import { replacement, type ListEdit, type TagPatch } from './patch.ts';

/** How far two lists are searched for a shared item before one of them is indexed. */
const NEARBY = 8;

/** Undefined where the two are equal. The order of a compound's keys does not count. */
export function diffTags(before: Tag | undefined, after: Tag | undefined): TagPatch | undefined {
  if (before === after) return undefined;
  if (before?.type === 'compound' && after?.type === 'compound')
    return diffCompounds(before.value, after.value);
  // An empty list is replaced whole, which keeps the type that it declares.
  if (before?.type === 'list' && after?.type === 'list' && before.value.length > 0 && after.value.length > 0)
    return diffLists(before, after);
  return replacement(before, after);
}

function diffCompounds(before: Compound, after: Compound): TagPatch | undefined {
  if (before === after) return undefined;
  const entries = new Map<string, TagPatch>();
  let shared = 0;
  for (const [key, value] of after) {
    const old = before.get(key);
    if (old) shared++;
    const patch = old === value ? undefined : diffTags(old, value);
    if (patch) entries.set(key, patch);
  }
  if (shared < before.size)
    for (const [key, old] of before)
      if (!after.has(key)) entries.set(key, { type: 'replace', before: old, after: undefined });
  return entries.size > 0 ? { type: 'compound', entries } : undefined;
}

function diffLists(beforeTag: ListTag, afterTag: ListTag): TagPatch | undefined {
  const [before, after] = [beforeTag.value, afterTag.value];
  let [beforeEnd, afterEnd] = [before.length, after.length];
  while (beforeEnd > 0 && afterEnd > 0 && before[beforeEnd - 1] === after[afterEnd - 1]) {
    beforeEnd--;
    afterEnd--;
  }

  let places: Map<Tag, number> | undefined;
  /** Where the two lists next hold the same item, or else their ends. */
  function nextShared(from: number, to: number): [number, number] {
    for (let distance = 1; distance <= NEARBY; distance++) {
      for (let i = from, j = to + distance; j >= to; i++, j--)
        if (i < beforeEnd && j < afterEnd && before[i] === after[j]) return [i, j];
    }
    if (beforeEnd - from > 1 || afterEnd - to > 1) {
      places ??= new Map(after.slice(0, afterEnd).map((item, index) => [item, index]));
      for (let i = from; i < beforeEnd; i++) {
        const j = places.get(before[i]) ?? -1;
        if (j >= to) return [i, j];
      }
    }
    return [beforeEnd, afterEnd];
  }

  const edits = new ListEdits();
  let moved = false;
  for (let i = 0, j = 0; i < beforeEnd || j < afterEnd;) {
    const start = i;
    for (; i < beforeEnd && j < afterEnd && before[i] === after[j]; j++) i++;
    edits.add(i - start);
    const [nextI, nextJ] = i < beforeEnd && j < afterEnd ? nextShared(i, j) : [beforeEnd, afterEnd];
    moved ||= nextI - i !== nextJ - j;
    while (i < nextI || j < nextJ)
      edits.add(diffTags(i < nextI ? before[i++] : undefined, j < nextJ ? after[j++] : undefined) ?? 1);
  }
  // Equal items may have changed places.
  return moved && tagsEqual(beforeTag, afterTag) ? undefined : edits.toPatch();
}

/** Builds a list's patch, joining the runs of items that stay. */
export class ListEdits {
  private readonly edits: ListEdit[] = [];
  private passed = 0;

  add(edit: ListEdit): void {
    if (typeof edit === 'number') {
      this.passed += edit;
      return;
    }
    if (this.passed > 0) this.edits.push(this.passed);
    this.edits.push(edit);
    this.passed = 0;
  }

  toPatch(): TagPatch | undefined {
    return this.edits.length > 0 ? { type: 'list', edits: this.edits } : undefined;
  }
}
