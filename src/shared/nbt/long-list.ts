import type { ListTag, Tag } from './tag.ts';

/** A list whose tags would take many times the memory of its text, so they are read from that when they are wanted. */
export class LongList implements ListTag {
  readonly type = 'list';
  private readonly starts: readonly number[];
  private readonly readAt: (start: number) => Tag;
  private items: readonly Tag[] | undefined;

  constructor(starts: readonly number[], readAt: (start: number) => Tag) {
    this.starts = starts;
    this.readAt = readAt;
  }

  get value(): readonly Tag[] {
    return (this.items ??= [...this]);
  }

  *[Symbol.iterator](): Generator<Tag> {
    for (const start of this.starts) yield this.readAt(start);
  }
}

/** For a single pass over a list, which keeps no item of a long one. Anything else has no items. */
export function itemsIn(list: Tag | undefined): Iterable<Tag> {
  if (list instanceof LongList) return list;
  return list?.type === 'list' ? list.value : [];
}
