import { ListEdits } from './diff.ts';
import {
  applyPatch,
  isInsertion,
  isRemoval,
  patchMisfit,
  replacement,
  type Drafts,
  type ListEdit,
  type TagPatch,
} from './patch.ts';

/** One patch that does what `first` and then `second` do. Undefined where they cancel out. */
export function composePatches(
  first: TagPatch | undefined,
  second: TagPatch,
  drafts: Drafts,
): TagPatch | undefined {
  if (!first) return second;
  if (first.type === 'replace')
    return replacement(first.before, applyPatch(first.after, second, 'forwards', drafts));
  if (second.type === 'replace')
    return replacement(applyPatch(second.before, first, 'backwards', drafts), second.after);
  if (first.type === 'list' && second.type === 'list') return composeLists(first.edits, second.edits, drafts);
  if (first.type !== 'compound' || second.type !== 'compound') throw patchMisfit();

  const entries = drafts.map(first.entries);
  for (const [key, entry] of second.entries) {
    const composed = composePatches(entries.get(key), entry, drafts);
    if (composed) entries.set(key, composed);
    else entries.delete(key);
  }
  return entries.size > 0 ? { type: 'compound', entries } : undefined;
}

/** Walks along the list as it is between the two. */
function composeLists(
  firsts: readonly ListEdit[],
  seconds: readonly ListEdit[],
  drafts: Drafts,
): TagPatch | undefined {
  const edits = new ListEdits();
  const [first, second] = [new EditReader(firsts), new EditReader(seconds)];
  while (first.edit !== Infinity || second.edit !== Infinity) {
    const a = first.edit;
    const b = second.edit;
    if (isRemoval(a)) edits.add(first.take(1));
    else if (isInsertion(b)) edits.add(second.take(1));
    else {
      const count = typeof a === 'number' && typeof b === 'number' ? Math.min(a, b) : 1;
      first.take(count);
      second.take(count);
      if (typeof b === 'number') edits.add(typeof a === 'number' ? count : a);
      else if (typeof a === 'number') edits.add(b);
      else if (!(isInsertion(a) && isRemoval(b))) edits.add(composePatches(a, b, drafts) ?? 1);
    }
  }
  return edits.toPatch();
}

class EditReader {
  /** What is left of the current edit. After the last, all further items are passed over. */
  edit: ListEdit;
  private readonly edits: readonly ListEdit[];
  private index = 0;

  constructor(edits: readonly ListEdit[]) {
    this.edits = edits;
    this.edit = edits.at(0) ?? Infinity;
  }

  /** Moves on by so many items, and returns the edit that it was on. */
  take(count: number): ListEdit {
    const { edit } = this;
    this.edit =
      typeof edit === 'number' && edit > count ? edit - count : (this.edits.at(++this.index) ?? Infinity);
    return edit;
  }
}
