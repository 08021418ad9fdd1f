// "Why?" for a score, and for a path in a storage.
import { UserError } from '#shared/errors.ts';
import { nbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { parseArgument } from '#shared/mcfunction/syntax.ts';
import { changesDocument } from '../../../engine/history/kinds/documents.ts';
import { changesScore } from '../../../engine/history/kinds/scores.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { TagPath } from '../../../engine/tag-patches/inspect.ts';
import { readPath } from '../../../game/data/path-reading.ts';
import { elementsOf } from '../../../game/data/collections.ts';
import type { Game } from '../../../game/game.ts';
import type { Scan } from '../../../project/scans.ts';
import { latestRecord } from '../past/latest-record.ts';
import type { Past } from '../past/past.ts';
import { chainFrom, type Chain } from './chain.ts';

export function* chainOfScore(
  past: Past,
  holder: string,
  objective: string,
  until: RecordNumber,
  most: number,
): Scan<Chain> {
  const first = yield* latestRecord(past, until, (record) => changesScore(record, objective, holder));
  return yield* chainFrom(past, first, `The score of ${holder} in ${objective}`, most);
}

export function* chainOfData(
  past: Past,
  game: Game,
  id: string,
  path: string,
  until: RecordNumber,
  most: number,
): Scan<Chain> {
  const keys = keysAlong(path, id, game);
  const first = yield* latestRecord(past, until, (record) => changesDocument(record, game.storage, id, keys));
  return yield* chainFrom(past, first, `${path} in ${id}`, most);
}

/** As far as the path names one place. From a `[]` or a `[{pattern}]` on, the whole list counts. */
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
