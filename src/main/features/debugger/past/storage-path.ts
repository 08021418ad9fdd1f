import { UserError } from '#shared/errors.ts';
import { nbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { parseArgument } from '#shared/mcfunction/syntax.ts';
import type { TagPath } from '../../../engine/tag-patches/inspect.ts';
import { elementsOf } from '../../../game/data/collections.ts';
import { readPath } from '../../../game/data/path-reading.ts';
import type { Game } from '../../../game/game.ts';

/** A command storage path as keys, as far as it names one place. From `[]` or `[{pattern}]` on, the whole list counts. */
export function keysAlong(text: string, id: string, { storage, version }: Game): TagPath {
  const parsed = parseArgument(nbtPath, text, version);
  if (!parsed.ok) throw new UserError(parsed.error.message);
  const { steps } = parsed.value;
  const keys: (string | number)[] = [];
  for (const [at, step] of steps.entries()) {
    if (step.kind === 'elements') break;
    if (step.kind === 'key') keys.push(step.key);
    if (step.kind !== 'index') continue;
    const [list] = readPath(storage.get(id) ?? new Map(), { text, steps: steps.slice(0, at) });
    keys.push(step.index < 0 ? step.index + ((list && elementsOf(list)?.length) ?? 0) : step.index);
  }
  return keys;
}
