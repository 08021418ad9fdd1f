import type { NbtPath, PathStep } from '#shared/mcfunction/arguments/nbt-path.ts';
import { tag, type Compound, type Tag } from '#shared/nbt/tag.ts';
import { containsTags } from '../../engine/edits/tags.ts';
import type { Reach } from '../../engine/tag-patches/net-writes.ts';
import { elementsOf } from './collections.ts';

/** Every tag that a path leads to, in order. */
export function readPath(root: Compound, { steps }: NbtPath): Tag[] {
  const found: Tag[] = [];
  collect(tag.compound(root), steps, 0, found);
  return found;
}

/** The one key of its root that a path can reach, if it names one. */
export function topKeyOf({ steps: [first] }: NbtPath): string | undefined {
  return first.kind === 'key' ? first.key : undefined;
}

/** Whether a step's pattern, if it has one, lets a tag through. */
export function passes(found: Tag, pattern: Compound | undefined): boolean {
  return !pattern || (found.type === 'compound' && containsTags(found.value, pattern));
}

function collect(parent: Tag, steps: readonly PathStep[], at: number, found: Tag[]): void {
  let here: Tag | undefined = parent;
  for (; here && at < steps.length; at++) {
    const step = steps[at];
    if (step.kind === 'elements') {
      for (const element of elementsOf(here) ?? [])
        if (passes(element, step.pattern)) collect(element, steps, at + 1, found);
      return;
    }
    if (step.kind === 'index') {
      here = elementsOf(here)?.at(step.index);
    } else {
      if (step.kind === 'key') here = here.type === 'compound' ? here.value.get(step.key) : undefined;
      if (here && !passes(here, step.pattern)) return;
    }
  }
  if (here) found.push(here);
}

/** What a write through a path may change: all beneath the keys that it begins with. */
export function reachOfPath({ steps }: NbtPath): Reach {
  const keys: string[] = [];
  for (const step of steps) {
    if (step.kind === 'key') keys.push(step.key);
    else if (step.kind !== 'root') break;
  }
  return [keys];
}

export function reachOfMerge(changes: Compound): Reach {
  return [...changes].flatMap(([key, { type, value }]) =>
    type === 'compound' && value.size > 0 ? reachOfMerge(value).map((keys) => [key, ...keys]) : [[key]],
  );
}
