import { tag, tagsEqual, type Tag } from '#shared/nbt/tag.ts';
import type { SourceLine } from '../history/records.ts';
import { diffTags } from './diff.ts';
import type { TagPatch } from './patch.ts';

/** The parts of a document that a write may change, each as the keys that lead to it. Make one, and keep it. */
export type Reach = readonly (readonly string[])[];

export const WHOLE: Reach = [[]];

interface Write {
  readonly reach: Reach;
  line: SourceLine | undefined;
  turn: number;
}

/** The writes to one document within a step. Their net effect is shared out among the lines that wrote each part last. */
export class NetWrites {
  private readonly before: Tag | undefined;
  private readonly writes = new Map<Reach, Write>();
  private turns = 0;

  constructor(before: Tag | undefined) {
    this.before = before;
  }

  note(reach: Reach, line: SourceLine | undefined): void {
    const write = this.writes.get(reach);
    const turn = this.turns++;
    if (!write) return void this.writes.set(reach, { reach, line, turn });
    write.line = line;
    write.turn = turn;
  }

  /** In the order in which they apply. It undoes the latest write first, so a broad one gets only what is left. */
  patchesTo(after: Tag | undefined): [TagPatch, SourceLine | undefined][] {
    const latestFirst = [...this.writes.values()].sort((a, b) => b.turn - a.turn);
    const patches: [TagPatch, SourceLine | undefined][] = [];
    let current = after;
    for (const [index, { reach, line }] of latestFirst.entries()) {
      const isEarliest = index === latestFirst.length - 1;
      const earlier = isEarliest
        ? this.before
        : reach.reduce((root, keys) => undone(root, this.before, keys, 0), current);
      const patch = earlier !== current && diffTags(earlier, current);
      if (patch) patches.push([patch, line]);
      current = earlier;
    }
    return patches.reverse();
  }
}

/** `now`, with what the keys lead to as it was `before`. */
function undone(
  now: Tag | undefined,
  before: Tag | undefined,
  keys: readonly string[],
  at: number,
): Tag | undefined {
  if (now === before) return now;
  if (at === keys.length || now?.type !== 'compound')
    return now && typeof now.value !== 'object' && tagsEqual(now, before) ? now : before;
  const child = now.value.get(keys[at]);
  const old = undone(
    child,
    before?.type === 'compound' ? before.value.get(keys[at]) : undefined,
    keys,
    at + 1,
  );
  if (old === child) return now;
  const copy = new Map(now.value);
  if (old) copy.set(keys[at], old);
  else copy.delete(keys[at]);
  // A compound that only this write had filled was made by it.
  return copy.size === 0 && !before ? undefined : tag.compound(copy);
}
