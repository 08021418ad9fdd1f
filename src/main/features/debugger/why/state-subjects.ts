// "Why?" for the game's state: scores, command storage, entities, bossbars and game rules.
import type { StateSubject } from '#shared/api/debugging/state.ts';
import { UserError } from '#shared/errors.ts';
import { short } from '#shared/wording.ts';
import { changesDocument } from '../../../engine/history/kinds/documents.ts';
import { changesScore } from '../../../engine/history/kinds/scores.ts';
import type { RecordView } from '../../../engine/history/record-kind.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Game } from '../../../game/game.ts';
import { GAME_RULES_KEY } from '../../../game/server/game-rules.ts';
import type { Scan } from '../../../project/scans.ts';
import { latestRecord } from '../past/latest-record.ts';
import type { Past } from '../past/past.ts';
import { keysAlong } from '../past/storage-path.ts';
import { chainFrom, chainOfEntity, type CauseChain } from './chain.ts';

const EVENT_TYPE_OF = { score: 'score', data: 'data', bossbar: 'bossbar', rule: 'setting' };

export function* chainOfState(
  past: Past,
  game: Game,
  subject: StateSubject,
  until: RecordNumber,
  most = Infinity,
): Scan<CauseChain> {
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
