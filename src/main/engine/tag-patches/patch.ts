// A patch is the difference between two tags. It can be applied forwards or backwards.
import { UserError } from '#shared/errors.ts';
import { tagsEqual, type Compound, type Tag } from '#shared/nbt/tag.ts';
import type { Heading } from '../history/records.ts';

/** Adds a tag where there is no `before`, and removes one where there is no `after`. */
interface Replacement {
  readonly type: 'replace';
  readonly before: Tag | undefined;
  readonly after: Tag | undefined;
}

interface CompoundPatch {
  readonly type: 'compound';
  readonly entries: ReadonlyMap<string, TagPatch>;
}

/** A patch for the next item, or how many items to pass over. Items after the last edit stay. */
export type ListEdit = TagPatch | number;

interface ListPatch {
  readonly type: 'list';
  readonly edits: readonly ListEdit[];
}

export type TagPatch = Replacement | CompoundPatch | ListPatch;

/** Undefined where the two are equal. */
export function replacement(before: Tag | undefined, after: Tag | undefined): Replacement | undefined {
  return before === after || (before && tagsEqual(before, after))
    ? undefined
    : { type: 'replace', before, after };
}

export function isInsertion(edit: ListEdit | undefined): boolean {
  return typeof edit === 'object' && edit.type === 'replace' && !edit.before;
}

export function isRemoval(edit: ListEdit | undefined): boolean {
  return typeof edit === 'object' && edit.type === 'replace' && !edit.after;
}

/** Copies that nothing else has seen yet. They are edited in place, so a run of patches copies a container once. */
export class Drafts {
  private readonly own = new Set<object>();

  map<Value>(map: ReadonlyMap<string, Value>): Map<string, Value> {
    return this.own.has(map) ? (map as Map<string, Value>) : this.adopt(new Map(map));
  }

  list(list: readonly Tag[]): Tag[] {
    return this.own.has(list) ? (list as Tag[]) : this.adopt([...list]);
  }

  /** Call it before any result is handed out. */
  seal(): void {
    if (this.own.size > 0) this.own.clear();
  }

  private adopt<Copy extends object>(copy: Copy): Copy {
    this.own.add(copy);
    return copy;
  }
}

/** Past this many edits, making a new list is quicker than splicing. */
const MAX_SPLICES = 16;

export function applyPatch(
  tag: Tag | undefined,
  patch: TagPatch,
  heading: Heading,
  drafts: Drafts,
): Tag | undefined {
  if (patch.type === 'replace') return heading === 'forwards' ? patch.after : patch.before;
  if (patch.type === 'compound' && tag?.type === 'compound')
    return { type: 'compound', value: applyToCompound(tag.value, patch, heading, drafts) };
  if (patch.type === 'list' && tag?.type === 'list')
    return { type: 'list', value: applyToList(tag.value, patch, heading, drafts) };
  throw patchMisfit();
}

function applyToCompound(
  compound: Compound,
  patch: CompoundPatch,
  heading: Heading,
  drafts: Drafts,
): Compound {
  const result = drafts.map(compound);
  for (const [key, entry] of patch.entries) {
    const value = applyPatch(result.get(key), entry, heading, drafts);
    if (value) result.set(key, value);
    else result.delete(key);
  }
  return result;
}

function applyToList(list: readonly Tag[], { edits }: ListPatch, heading: Heading, drafts: Drafts): Tag[] {
  const adds = heading === 'forwards' ? isInsertion : isRemoval;
  const inPlace = edits.length <= MAX_SPLICES;
  const result = inPlace ? drafts.list(list) : [];
  const source = inPlace ? result : list;
  let at = 0;
  for (const edit of edits) {
    const taken = typeof edit === 'number' ? edit : adds(edit) ? 0 : 1;
    if (at + taken > source.length) throw patchMisfit();
    const item = typeof edit === 'number' ? undefined : applyPatch(source[at], edit, heading, drafts);
    if (!inPlace) {
      if (typeof edit === 'number') for (let index = 0; index < edit; index++) result.push(list[at + index]);
      else if (item) result.push(item);
      at += taken;
    } else if (typeof edit === 'number') at += edit;
    else if (item) result.splice(at++, taken, item);
    else result.splice(at, taken);
  }
  return inPlace ? result : result.concat(list.slice(at));
}

/** Whether a tag holds everything that the patch expects to find in it. */
export function patchFits(tag: Tag | undefined, patch: TagPatch, heading: Heading): boolean {
  if (patch.type === 'replace') return !replacement(tag, heading === 'forwards' ? patch.before : patch.after);
  if (patch.type === 'compound')
    return (
      tag?.type === 'compound' &&
      patch.entries.entries().every(([key, entry]) => patchFits(tag.value.get(key), entry, heading))
    );
  if (tag?.type !== 'list') return false;
  const adds = heading === 'forwards' ? isInsertion : isRemoval;
  let at = 0;
  for (const edit of patch.edits) {
    if (typeof edit === 'number') at += edit;
    else if (!adds(edit) && !patchFits(tag.value[at++], edit, heading)) return false;
  }
  return at <= tag.value.length;
}

export function patchMisfit(): UserError {
  return new UserError('Stored data is damaged: a change does not fit the data that it was made to');
}
