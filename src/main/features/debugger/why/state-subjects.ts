// "Why?" for the game's state: scores, command storage, entities, bossbars and game rules.
import type { StateSubject } from '#shared/api/debugging/state.ts';
import { UserError } from '#shared/errors.ts';
import { nbtPath } from '#shared/mcfunction/arguments/nbt-path.ts';
import { parseArgument } from '#shared/mcfunction/syntax.ts';
import { short } from '#shared/wording.ts';
import { changesDocument } from '../../../engine/history/kinds/documents.ts';
import { changesScore } from '../../../engine/history/kinds/scores.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { TagPath } from '../../../engine/tag-patches/inspect.ts';
import { elementsOf } from '../../../game/data/collections.ts';
import { readPath } from '../../../game/data/path-reading.ts';
import type { Game } from '../../../game/game.ts';
import { GAME_RULES_KEY } from '../../../game/server/game-rules.ts';
import type { Scan } from '../../../project/scans.ts';
import { latestRecord } from '../past/latest-record.ts';
import type { Past } from '../past/past.ts';
import { chainFrom, chainOfEntity, type Chain } from './chain.ts';

const EVENT_TYPE_OF = { score: 'score', data: 'data', bossbar: 'bossbar', rule: 'setting' };

export function* chainOfState(
  past: Past,
  game: Game,
  subject: StateSubject,
  until: RecordNumber,
  most = Infinity,
): Scan<Chain> {
  if (subject.kind === 'entity') return yield* chainOfEntity(past, subject.id, until, most);
  const [name, changesIt] = testFor(subject, game);
  return yield* chainFrom(
    past,
    yield* latestRecord(past, until, EVENT_TYPE_OF[subject.kind], changesIt),
    name,
    most,
  );
}

/** What to call it, and how to tell a record that changes it. */
function testFor(
  subject: Exclude<StateSubject, { kind: 'entity' }>,
  game: Game,
): [string, (record: RecordView) => boolean] {
  switch (subject.kind) {
    case 'score': {
      const { holder, objective } = subject;
      return [`The score of ${holder} in ${objective}`, (record) => changesScore(record, objective, holder)];
    }
    case 'data': {
      const { storage, path } = subject;
      const keys = path ? keysAlong(path, storage, game) : [];
      return [
        path ? `${path} in ${storage}` : storage,
        (record) => changesDocument(record, game.storage, storage, keys),
      ];
    }
    case 'bossbar': {
      const { id, key } = subject;
      return [`The bossbar ${id}`, (record) => changesDocument(record, game.bossbars, id, key ? [key] : [])];
    }
    case 'rule': {
      const rule = game.rules.all.find(({ name }) => name === short(subject.name));
      if (!rule) throw new UserError(`This version has no game rule ${subject.name}`);
      return [rule.name, (record) => changesDocument(record, game.settings, GAME_RULES_KEY, [rule.id])];
    }
  }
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
