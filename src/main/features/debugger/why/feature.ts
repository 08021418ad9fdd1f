import type { EventPage, EventView } from '#shared/api/debugging/events.ts';
import type { StateSubject } from '#shared/api/debugging/state.ts';
import type { ChainPage, Link, whyRequests } from '#shared/api/debugging/why.ts';
import { id as namespacedId, restOfLine, suggesting, word } from '#shared/commands/arguments.ts';
import { cellBox } from '#shared/editing/region.ts';
import { UserError } from '#shared/errors.ts';
import type { Pos } from '#shared/geometry.ts';
import { wordPos } from '#shared/wording.ts';
import type { Recording } from '../../../engine/history/recording.ts';
import type { RecordNumber } from '../../../engine/history/records.ts';
import type { Placed } from '../../../engine/world/placed.ts';
import { position } from '../../../project/console/arguments.ts';
import { command } from '../../../project/console/source.ts';
import type { Feature } from '../../../project/feature.ts';
import type { Scan } from '../../../project/scans.ts';
import type { Debugger } from '../debugger.ts';
import { entityIdOf } from '../entity-names.ts';
import { chainOf, lengthOf, linkAt, linksOf, type CauseChain } from './chain.ts';
import { foldChain, type FoldedRow } from './folding.ts';
import { rowView } from './rows.ts';
import { chainOfState } from './state-subjects.ts';

interface Paging {
  readonly offset?: number;
  readonly limit: number;
}

export function whyFeature(shared: Debugger): Feature<typeof whyRequests> {
  const { workspace, past, formatter } = shared;
  const { game } = workspace;
  const placeAt = (dimension: string, pos: Pos): Placed => ({
    dimension: workspace.world.level(dimension).index,
    pos,
  });

  /** The chain last asked for, so that paging through it does not walk it again. */
  let last: { recording: Recording; question: string; chain: CauseChain; rows: FoldedRow[] } | undefined;

  function* chainPage(
    subject: Placed | StateSubject,
    until: RecordNumber,
    fold: boolean,
    { offset = 0, limit }: Paging,
  ): Scan<ChainPage> {
    const { recording } = past;
    const question = JSON.stringify([subject, until, recording.first]);
    if (last?.recording !== recording || last.question !== question) {
      const chain = yield* 'kind' in subject
        ? chainOfState(past, game, subject, until)
        : chainOf(past, subject, until);
      const rows = foldChain(chain);
      if (chain.end) rows.push(chain.records.length);
      last = { recording, question, chain, rows };
    }
    const { chain, rows } = last;
    const length = lengthOf(chain);
    const total = fold ? rows.length : length;
    const page = Array.from({ length: Math.max(0, Math.min(limit, total - offset)) }, (_, index) => {
      return rowView(shared, chain, fold ? rows[offset + index] : offset + index);
    });
    return { length, total, rows: page, origin: linkAt(shared, chain, length - 1) };
  }

  function* wholeChain(find: (until: RecordNumber, most: number) => Scan<CauseChain>): Generator<Link> {
    const start = past.readNow(find(past.upTo(), 1));
    for (const link of linksOf(shared, start)) {
      yield link.pos ? { ...link, text: `${link.text} (at ${wordPos(link.pos)})` } : link;
    }
  }

  const explain = (subject: StateSubject): Generator<Link> =>
    wholeChain((until, most) => chainOfState(past, game, subject, until, most));

  function* allChanges(place: Placed): Generator<EventView> {
    const cell = cellBox(place.pos);
    const lists = past.readNow(past.changesAt(place));
    for (const [done, list] of lists.entries()) {
      past.world.reportProgress(done, lists.length);
      for (const { record } of list) yield formatter.eventAt(record, cell);
    }
  }

  function* changes(place: Placed, { offset, limit }: Paging): Scan<EventPage> {
    const now = past.upTo();
    const found = (yield* past.changesAt(place)).flat();
    // By default, the page that holds the latest change up to the playhead.
    const latest = Math.max(
      0,
      found.findLastIndex(({ record }) => record < now),
    );
    offset ??= latest - (latest % limit || 0);
    const cell = cellBox(place.pos);
    const events = found.slice(offset, offset + limit).map(({ record }) => formatter.eventAt(record, cell));
    return { total: found.length, offset, events };
  }

  const why = command('why').requires('console');

  return {
    commands: [
      why
        .argument('pos', position)
        .runs("Gives a block's latest change, then each cause in turn", ({ pos }, { level }) =>
          wholeChain((until, most) => chainOf(past, { dimension: level.index, pos }, until, most)),
        ),
      why
        .literal('entity')
        .argument('id', word)
        .runs(
          "Gives an entity's latest change, then each cause in turn. It may also be named by its UUID or as a player",
          ({ id }) => explain({ kind: 'entity', id: entityIdOf(past.entities, id) }),
        ),
      why
        .literal('score')
        .argument('holder', word)
        .argument('objective', word)
        .runs("Gives a score's latest change, then each cause in turn", ({ holder, objective }) =>
          explain({ kind: 'score', holder, objective }),
        ),
      why
        .literal('data')
        .argument('storage', namespacedId)
        .argument('path', restOfLine)
        .runs(
          'Gives the latest change of a path in a command storage, then each cause in turn',
          ({ storage, path }) => explain({ kind: 'data', storage, path }),
        ),
      why
        .literal('bossbar')
        .argument('id', namespacedId)
        .runs("Gives a bossbar's latest change, then each cause in turn", ({ id }) =>
          explain({ kind: 'bossbar', id }),
        ),
      why
        .literal('gamerule')
        .argument(
          'rule',
          suggesting(word, () => game.rules.all.map(({ name }) => name)),
        )
        .runs("Gives a game rule's latest change, then each cause in turn", ({ rule }) =>
          explain({ kind: 'rule', name: rule }),
        ),
      command('changes')
        .requires('console')
        .argument('pos', position)
        .runs('Lists every recorded change of a block, oldest first', ({ pos }, { level }) =>
          allChanges({ dimension: level.index, pos }),
        ),
    ],

    requests: {
      'why.chain'({ dimension, pos, state, until, fold, ...paging }) {
        const subject = state ?? (dimension && pos && placeAt(dimension, pos));
        if (!subject) throw new UserError('Name a block, or something in the state of the game');
        return past.readInSlices(() => chainPage(subject, past.upTo(until), fold, paging));
      },
      'why.changes': ({ dimension, pos, ...paging }) =>
        past.readInSlices(() => changes(placeAt(dimension, pos), paging)),
    },
  };
}
