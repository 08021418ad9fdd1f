import { MIN_INT } from '../../java-numbers.ts';
import {
  GAME_RULES_RENAMED,
  type GameRule,
  gameRulesOf,
  type GameRuleValue,
} from '../../registries/game-rules.ts';
import { angle, blockPos, FACING_SOUTH, HERE, rotation, vec2 } from '../arguments/coordinates.ts';
import { id, stopwatch } from '../arguments/ids.ts';
import { boolean, double, float, integer, time } from '../arguments/primitives.ts';
import { intRange } from '../arguments/range.ts';
import {
  after,
  byVersion,
  changed,
  choice,
  fixed,
  flag,
  map,
  meaning,
  none,
  oneOf,
  optional,
  seq,
  since,
  type GameSyntax,
  until,
} from '../syntax.ts';
import { gameMode } from './common.ts';

function eachRule<T>(syntaxOf: (rule: GameRule) => GameSyntax<T>): GameSyntax<T> {
  return byVersion((version) => {
    const prefixes = version >= GAME_RULES_RENAMED ? ['', 'minecraft:'] : [''];
    return oneOf(
      ...gameRulesOf(version).flatMap((rule) =>
        prefixes.map((prefix) => after(`gamerule ${prefix}${rule.name}`, syntaxOf(rule))),
      ),
    );
  });
}

/** In the sense of the rule's id, whatever its name in this version. */
function ruleValue({ type, inverted, min, max }: GameRule): GameSyntax<GameRuleValue> {
  return type === 'boolean' ? map(boolean, (value) => value !== inverted) : integer(min, max);
}

const seconds = (max?: number): GameSyntax<number> => map(integer(0, max), (value) => value * 20);
const borderTime = changed('1.21.11', seconds(), time());
const BORDER_LIMIT = 59_999_968;
const borderSize = changed('1.17', float(-6e7, 6e7), double(-BORDER_LIMIT, BORDER_LIMIT));

/** With none, it is the dimension's own. */
const clock = oneOf(none, since('26.1', after('of', id)));
const ticks = changed('1.14', integer(0), time());
const timeOfDay = until('26.1', meaning<number>({ day: 1000, noon: 6000, night: 13000, midnight: 18000 }));

export const spawnRotation = optional(since('1.16.2', changed('1.21.9', angle, rotation)), FACING_SOUTH);

export const WORLD_FORMS = {
  'gamerule.query': eachRule((rule) => seq({ rule: fixed(rule) })),
  'gamerule.set': eachRule((rule) => seq({ rule: fixed(rule), value: ruleValue(rule) })),
  /** A version that is newer than our table of rules may have more. */
  'gamerule.unknown': since(
    '26.2',
    seq('gamerule', { name: id, value: optional(oneOf(boolean, integer())) }),
  ),
  difficulty: seq('difficulty', { difficulty: optional(choice('peaceful', 'easy', 'normal', 'hard')) }),
  defaultgamemode: seq('defaultgamemode', { mode: gameMode }),
  seed: seq('seed'),
  setworldspawn: seq('setworldspawn', { pos: optional(blockPos, HERE), rotation: spawnRotation }),
  /** The duration is in ticks. */
  weather: seq('weather', {
    weather: choice('clear', 'rain', 'thunder'),
    duration: optional(changed('1.19.4', seconds(1_000_000), time(1))),
  }),

  'time.set': seq('time', { clock }, 'set', { time: oneOf(timeOfDay, ticks) }),
  'time.set.marker': since('26.1', seq('time', { clock }, 'set', { marker: id })),
  'time.add': seq('time', { clock }, 'add', { time: changed('26.1', ticks, time(MIN_INT)) }),
  'time.pause': since(
    '26.1',
    seq('time', { clock, paused: meaning<boolean>({ pause: true, resume: false }) }),
  ),
  'time.rate': since('26.1', seq('time', { clock }, 'rate', { rate: float(0.00001, 1000) })),
  'time.query.gametime': seq('time query gametime'),
  'time.query.time': since('26.1', seq('time', { clock }, 'query time')),
  'time.query.timeline': changed(
    '26.1',
    seq('time query', {
      clock: none,
      timeline: fixed('minecraft:day'),
      repetition: meaning<boolean>({ daytime: false, day: true }),
    }),
    seq('time', { clock }, 'query', { timeline: id, repetition: flag('repetition') }),
  ),

  /** Times are in ticks. */
  'worldborder.set': seq('worldborder set', { size: borderSize, time: optional(borderTime, 0) }),
  'worldborder.add': seq('worldborder add', { size: borderSize, time: optional(borderTime, 0) }),
  'worldborder.get': seq('worldborder get'),
  'worldborder.center': seq('worldborder center', { pos: vec2 }),
  'worldborder.damage': seq('worldborder damage', { field: choice('amount', 'buffer'), value: float(0) }),
  'worldborder.warning.distance': seq('worldborder warning distance', { distance: integer(0) }),
  'worldborder.warning.time': seq('worldborder warning time', { time: borderTime }),

  'random.value': since(
    '1.20.2',
    seq('random', {
      announce: meaning<boolean>({ value: false, roll: true }),
      range: intRange,
      sequence: optional(id),
    }),
  ),
  /** `*`, for all sequences, gives none. */
  'random.reset': since(
    '1.20.2',
    seq('random reset', {
      sequence: oneOf(after('*', none), id),
      seed: optional(integer()),
      includeWorldSeed: optional(boolean, true),
      includeSequenceId: optional(boolean, true),
    }),
  ),

  stopwatch: since(
    '1.21.11',
    seq('stopwatch', { action: choice('create', 'restart', 'remove'), id: stopwatch }),
  ),
  'stopwatch.query': since(
    '1.21.11',
    seq('stopwatch query', { id: stopwatch, scale: optional(double(), 1) }),
  ),
};
