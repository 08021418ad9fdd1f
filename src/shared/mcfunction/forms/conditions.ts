import { blockPredicate } from '../arguments/block.ts';
import { blockPos } from '../arguments/coordinates.ts';
import { dataTarget } from '../arguments/data-target.ts';
import { biomeOrTag, dimension, functionOrTag, stopwatch } from '../arguments/ids.ts';
import { itemPredicate } from '../arguments/item.ts';
import { nbtPath } from '../arguments/nbt-path.ts';
import { predicate } from '../arguments/nbt.ts';
import { objective, phrase } from '../arguments/primitives.ts';
import { floatRange, intRange } from '../arguments/range.ts';
import { entities, players, scoreHolder } from '../arguments/selector.ts';
import { slotRange, slotSource } from '../arguments/slots.ts';
import {
  choice,
  fixed,
  flag,
  keyword,
  none,
  oneOf,
  optional,
  seq,
  since,
  type GameSyntax,
  type ValueOf,
} from '../syntax.ts';
import { itemHolders } from './items.ts';

const score = { holder: scoreHolder, objective };

const shared = oneOf(
  keyword('block', { pos: blockPos, block: blockPredicate }),
  since('1.14', keyword('data', { source: dataTarget, path: nbtPath })),
  since('1.15', keyword('predicate', { predicate })),
  since('1.20.5', keyword('items', { source: itemHolders, slots: slotRange, item: itemPredicate })),
  seq({ kind: fixed('score.matches') }, 'score', score, 'matches', { range: intRange }),
  seq({ kind: fixed('score.compare') }, 'score', score, {
    operator: choice('=', '<', '<=', '>', '>='),
    source: scoreHolder,
    sourceObjective: objective,
  }),
);

export const executeCondition = oneOf(
  shared,
  keyword('entity', { entities, inside: fixed<boolean>(false) }),
  keyword('blocks', { from: blockPos, to: blockPos, destination: blockPos, mode: choice('all', 'masked') }),
  since('1.19.3', keyword('biome', { pos: blockPos, biome: biomeOrTag })),
  since('1.19.4', keyword('dimension', { dimension })),
  since('1.19.4', keyword('loaded', { pos: blockPos })),
  since('1.20.3', keyword('function', { function: functionOrTag })),
  since('1.21.11', keyword('stopwatch', { id: stopwatch, range: floatRange })),
  since('26.3', keyword('slots', { source: itemHolders, slots: slotSource, item: none })),
  since(
    '26.3',
    seq({ kind: fixed('slots') }, 'items', { source: itemHolders, slots: slotSource, item: itemPredicate }),
  ),
);

const chat = keyword('chat', { pattern: phrase, receivers: optional(players) });

/** What `if`, `unless`, `assert` and `await` test. Only the last two have `chat` and `inside`. */
export type CommandCondition = ValueOf<typeof executeCondition | typeof chat>;

export const testCondition: GameSyntax<CommandCondition> = oneOf(
  shared,
  keyword('entity', { entities, inside: flag('inside') }),
  chat,
);
