import { quoted } from '../errors.ts';
import { Reader } from '../reader.ts';
import { argument, type GameArgument } from '../syntax.ts';
import { canonicalUuid } from './primitives.ts';
import { type SelectorDraft, SELECTOR_OPTIONS } from './selector-options.ts';
import type { EntityTarget, Message, ScoreHolder, Selector, Sort } from './selector-types.ts';

const BASES: Readonly<
  Record<Selector['base'], { limit: number; sort: Sort; playersOnly: boolean; refuses: string[] }>
> = {
  p: { limit: 1, sort: 'nearest', playersOnly: true, refuses: ['type'] },
  a: { limit: Infinity, sort: 'arbitrary', playersOnly: true, refuses: ['type'] },
  r: { limit: 1, sort: 'random', playersOnly: true, refuses: ['type'] },
  s: { limit: 1, sort: 'arbitrary', playersOnly: false, refuses: ['limit', 'sort'] },
  e: { limit: Infinity, sort: 'arbitrary', playersOnly: false, refuses: [] },
  n: { limit: 1, sort: 'nearest', playersOnly: false, refuses: [] },
};

const LONGEST_PLAYER_NAME = 16;
const LONGEST_MESSAGE = 256;

function isBase(letter: string, reader: Reader): letter is Selector['base'] {
  return Object.hasOwn(BASES, letter) && (letter !== 'n' || reader.has('nearestEntity'));
}

function offerSelectors(reader: Reader): void {
  if (reader.offers)
    reader.offer(Object.keys(BASES).flatMap((letter) => (isBase(letter, reader) ? `@${letter}` : [])));
}

function readSelector(reader: Reader): Selector {
  const start = reader.cursor++;
  const base = reader.peek();
  if (!isBase(base, reader)) throw reader.error('invalid-selector', `Unknown selector "@${base}"`, start);
  reader.cursor++;
  const { limit, sort, playersOnly } = BASES[base];
  const draft: SelectorDraft = {
    kind: 'selector',
    base,
    playersOnly,
    currentDimension: false,
    limit,
    sort,
    x: undefined,
    y: undefined,
    z: undefined,
    dx: undefined,
    dy: undefined,
    dz: undefined,
    distance: undefined,
    filters: [],
    text: '',
  };
  if (reader.accept('[')) readOptions(reader, draft);
  draft.text = reader.text.slice(start, reader.cursor);
  return draft;
}

function readOptions(reader: Reader, draft: SelectorDraft): void {
  const { refuses } = BASES[draft.base];
  const spent: string[] = [];
  const negatedBefore: string[] = [];
  reader.skipSpace();
  while (!reader.accept(']')) {
    reader.skipSpace();
    if (reader.offers)
      reader.offer(
        [...SELECTOR_OPTIONS.keys()].flatMap((key) =>
          spent.includes(key) || refuses.includes(key) ? [] : `${key}=`,
        ),
      );
    if (reader.atEnd) throw reader.expected('an option or "]"');
    const start = reader.cursor;
    const key = reader.string();
    const option = key === 'predicate' && !reader.has('predicates') ? undefined : SELECTOR_OPTIONS.get(key);
    if (!option) throw reader.error('invalid-selector', `Unknown selector option ${quoted(key)}`, start);
    if (refuses.includes(key))
      throw reader.error('invalid-selector', `@${draft.base} cannot have "${key}"`, start);
    if (spent.includes(key)) throw reader.error('invalid-selector', `"${key}" is already set`, start);

    reader.expectSpaced('=');
    const negated = option.negatable === true && reader.acceptSpaced('!');
    if (!negated && !option.mixes && negatedBefore.includes(key))
      throw reader.error('invalid-selector', `"${key}=" cannot follow "${key}=!"`, start);
    if (negated && !negatedBefore.includes(key)) negatedBefore.push(key);
    if (!option.read(reader, draft, negated)) spent.push(key);

    reader.skipSpace();
    if (!reader.accept(',') && reader.peek() !== ']') throw reader.expected('"," or "]"');
  }
}

function readTarget(reader: Reader): EntityTarget {
  offerSelectors(reader);
  reader.offer('player');
  if (reader.peek() === '@') return readSelector(reader);
  const start = reader.cursor;
  const name = reader.string();
  const uuid = canonicalUuid(name);
  if (uuid) return { kind: 'uuid', uuid };
  if (name && name.length <= LONGEST_PLAYER_NAME) return { kind: 'name', name };
  throw reader.error('invalid-selector', "Expected a selector, a player's name or a UUID", start);
}

function checkSingle(reader: Reader, target: EntityTarget | ScoreHolder, start: number): void {
  if (target.kind === 'selector' && target.limit > 1)
    throw reader.error(
      'too-many-entities',
      'Only one is allowed here, but this selector can find more. Add limit=1.',
      start,
    );
}

function targets(single: boolean, playersOnly: boolean): GameArgument<EntityTarget> {
  return argument('selector', (reader) => {
    const start = reader.cursor;
    const target = readTarget(reader);
    if (single) checkSingle(reader, target, start);
    const findsOthers =
      target.kind === 'selector' ? !target.playersOnly && target.base !== 's' : target.kind === 'uuid';
    if (playersOnly && findsOthers)
      throw reader.error(
        'players-only',
        'Only players are allowed here, but this can find other entities',
        start,
      );
    return target;
  });
}

export const entities = targets(false, false);
export const entity = targets(true, false);
export const players = targets(false, true);
export const player = targets(true, true);

/** The default of many commands. */
export const SELF = readSelector(new Reader('@s', 0));

function holders(single: boolean): GameArgument<ScoreHolder> {
  return argument('score_holder', (reader): ScoreHolder => {
    offerSelectors(reader);
    reader.offer('score_holder');
    const start = reader.cursor;
    if (reader.peek() !== '@') {
      const name = reader.untilSpace();
      return name === '*' ? { kind: 'all' } : { kind: 'name', name };
    }
    const selector = readSelector(reader);
    if (single) checkSingle(reader, selector, start);
    return selector;
  });
}

export const scoreHolders = holders(false);
export const scoreHolder = holders(true);

/** Players, who need not be online. */
export const profiles = argument<EntityTarget>('selector', (reader) =>
  reader.peek() === '@' ? players.read(reader) : { kind: 'name', name: reader.untilSpace() },
);

export const message = argument<Message>('message', (reader) => {
  const { text } = reader;
  if (text.length - reader.cursor > LONGEST_MESSAGE && reader.has('messageLimit'))
    throw reader.error('too-long', `A message can have at most ${LONGEST_MESSAGE} characters`);
  const parts: (string | Selector)[] = [];
  for (
    let at = text.indexOf('@', reader.cursor);
    at >= 0;
    at = text.indexOf('@', Math.max(at + 1, reader.cursor))
  ) {
    if (!isBase(text.charAt(at + 1), reader)) continue;
    if (at > reader.cursor) parts.push(text.slice(reader.cursor, at));
    reader.cursor = at;
    parts.push(readSelector(reader));
  }
  if (!reader.atEnd) parts.push(reader.rest());
  return parts;
});
