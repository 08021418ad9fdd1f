// Tags are never changed once made, so a conversion works on a deep copy that nothing else has seen yet.
import { withNamespace } from '#shared/blocks/states.ts';
import { getString, tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { short } from '#shared/wording.ts';

export type Draft = Map<string, Tag>;

export function draftOf(original: Compound): Draft {
  const copy = (value: Tag): Tag => {
    if (value.type === 'compound') return tag.compound(draftOf(value.value));
    return value.type === 'list' && value.value.length > 0 ? tag.list(value.value.map(copy)) : value;
  };
  const draft: Draft = new Map();
  for (const [key, value] of original) draft.set(key, copy(value));
  return draft;
}

export function asDraft(value: Tag | undefined): Draft | undefined {
  return value?.type === 'compound' ? (value.value as Draft) : undefined;
}

/** The compounds at a path such as `Offers.Recipes.sell`. A list stands for each of its items, and `*` for any key. */
export function within(data: Draft, path: string): Draft[] {
  const dot = path.indexOf('.');
  const key = dot < 0 ? path : path.slice(0, dot);
  if (key === '') return [data];
  const found = key === '*' ? tag.list([...data.values()]) : data.get(key);
  if (!found) return [];
  const drafts = (found.type === 'list' ? found.value : [found]).flatMap((each) => asDraft(each) ?? []);
  return dot < 0 ? drafts : drafts.flatMap((each) => within(each, path.slice(dot + 1)));
}

/** The compound under a key, which is made if there is none. */
export function opened(data: Draft, key: string): Draft {
  const inner = asDraft(data.get(key)) ?? new Map();
  data.set(key, tag.compound(inner));
  return inner;
}

export function take(data: Draft | undefined, key: string): Tag | undefined {
  const value = data?.get(key);
  data?.delete(key);
  return value;
}

/** Does nothing without a value. */
export function put(data: Draft, key: string, value: Tag | undefined): void {
  if (value) data.set(key, value);
}

/** Where the key is present. Undefined removes it. */
export function update(data: Draft, key: string, change: (value: Tag) => Tag | undefined): void {
  const value = data.get(key);
  const changed = value && change(value);
  if (changed) data.set(key, changed);
  else data.delete(key);
}

export function dropIfEmpty(data: Draft, key: string): void {
  if (asDraft(data.get(key))?.size === 0) data.delete(key);
}

export function eachItem(change: (value: Tag) => Tag): (value: Tag) => Tag {
  return (value) => (value.type === 'list' ? tag.list(value.value.map(change)) : change(value));
}

/** Without `minecraft:`, and empty if there is none. */
export function idIn(data: Compound | undefined, key = 'id'): string {
  return short(getString(data, key) ?? '');
}

export function idTag(id: string): Tag {
  return tag.string(withNamespace(id));
}

export function words(text: string): string[] {
  return text.trim().split(/\s+/);
}
