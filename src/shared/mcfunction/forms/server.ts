// Commands that run the server, and the game's own tests.
import { functionOrTag, id } from '../arguments/ids.ts';
import { boolean, float, integer, phrase, restOfLine, time, word } from '../arguments/primitives.ts';
import { message, players, profiles, SELF } from '../arguments/selector.ts';
import {
  argument,
  changed,
  choice,
  fixed,
  flag,
  none,
  oneOf,
  optional,
  seq,
  since,
  until,
} from '../syntax.ts';
import { text } from '../text/parse.ts';
import { gameMode } from './common.ts';

/** Ids with the wildcards `*` and `?`. */
const tests = argument('id', (reader) => reader.untilSpace());
const repeats = { times: optional(integer(0), 1), untilFailed: optional(boolean, false) };
const layout = { rotationSteps: optional(integer(), 0), testsPerRow: optional(integer(), 8) };
const testSize = oneOf(
  seq({ width: integer(), rest: optional(seq({ height: integer(), depth: integer() })) }),
  none,
);

export const SERVER_FORMS = {
  help: seq('help', { command: optional(restOfLine) }),
  version: since('1.21.6', seq('version')),
  'test.run': since('1.21.5', seq('test run', { tests }, repeats, layout)),
  'test.runmultiple': since('1.21.5', seq('test runmultiple', { tests, amount: optional(integer(), 1) })),
  'test.runfailed': since(
    '1.21.5',
    seq('test runfailed', { onlyRequired: oneOf(fixed(false), boolean) }, repeats, layout),
  ),
  'test.runnearby': since(
    '1.21.5',
    seq('test', { action: choice('runclosest', 'runthat', 'runthese') }, repeats),
  ),
  'test.find': since('1.21.5', seq('test', { action: choice('locate', 'verify'), tests })),
  'test.tidy': since(
    '1.21.5',
    seq('test', {
      action: choice('clearthat', 'clearthese', 'resetclosest', 'resetthat', 'resetthese', 'stop'),
    }),
  ),
  'test.clearall': since('1.21.5', seq('test clearall', { radius: optional(integer()) })),
  'test.create': since('1.21.5', seq('test create', { id, size: testSize })),
  'test.pos': since('1.21.5', seq('test pos', { variable: optional(word) })),
};

const port = optional(integer(0, 65535));
const startOrStop = choice('start', 'stop');

/** These need permission level 3 or 4. Functions and command blocks have 2, so to them these are unknown. */
export const OPERATOR_FORMS = {
  tick: since('1.20.3', seq('tick', { action: choice('query', 'freeze', 'unfreeze') })),
  'tick.rate': since('1.20.3', seq('tick rate', { rate: float(1, 10000) })),
  'tick.step': since('1.20.3', seq('tick step', { time: optional(oneOf(choice('stop'), time(1)), 1) })),
  'tick.sprint': since('1.20.3', seq('tick sprint', { time: oneOf(choice('stop'), time(1)) })),
  'datapack.create': since('1.21.6', seq('datapack create', { name: phrase, description: text })),
  ban: seq('ban', { targets: profiles, reason: optional(message) }),
  'ban-ip': seq('ban-ip', { target: word, reason: optional(message) }),
  banlist: seq('banlist', { which: optional(choice('ips', 'players')) }),
  pardon: seq('pardon', { targets: profiles }),
  'pardon-ip': seq('pardon-ip', { target: word }),
  kick: seq('kick', { targets: players, reason: optional(message) }),
  op: seq('op', { targets: profiles }),
  deop: seq('deop', { targets: profiles }),
  whitelist: seq('whitelist', { action: choice('on', 'off', 'list', 'reload') }),
  'whitelist.change': seq('whitelist', { action: choice('add', 'remove'), targets: profiles }),
  debug: seq('debug', { action: oneOf(startOrStop, since('1.14.4', until('1.17', choice('report')))) }),
  'debug.function': since('1.17', seq('debug function', { function: functionOrTag })),
  jfr: since('1.18', seq('jfr', { action: startOrStop })),
  perf: since('1.17', seq('perf', { action: startOrStop })),
  publish: changed(
    '1.19.3',
    seq('publish', { port }),
    oneOf(
      seq('publish', { allowCommands: optional(boolean), mode: optional(gameMode), port }),
      since('26.2', seq('publish', { allowCommands: boolean, port })),
    ),
  ),
  unpublish: since('26.2', seq('unpublish')),
  'save-all': seq('save-all', { flush: flag('flush') }),
  'save-off': seq('save-off'),
  'save-on': seq('save-on'),
  setidletimeout: seq('setidletimeout', { minutes: integer(0) }),
  stop: seq('stop'),
  transfer: since(
    '1.20.5',
    seq('transfer', {
      host: phrase,
      port: optional(integer(1, 65535), 25565),
      targets: optional(players, SELF),
    }),
  ),
};
