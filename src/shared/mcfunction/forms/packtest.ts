// The commands of the PackTest mod.
import { vec3, blockPos } from '../arguments/coordinates.ts';
import { boolean, enumeration, integer, time } from '../arguments/primitives.ts';
import { entity, player } from '../arguments/selector.ts';
import { choice, fixed, flag, keyword, oneOf, optional, seq, type ValueOf } from '../syntax.ts';
import { text } from '../text/parse.ts';
import { testCondition } from './conditions.ts';

export const TEST_FORMS = {
  assert: seq('assert', { negated: flag('not'), condition: testCondition }),
  await: seq('await', { negated: flag('not'), condition: testCondition }),
  'await.delay': seq('await delay', { time: time() }),
  fail: seq('fail', { text }),
  succeed: seq('succeed'),
};

const direction = enumeration('direction', ['down', 'up', 'north', 'south', 'west', 'east']);

const action = oneOf(
  seq({ kind: choice('spawn', 'leave', 'respawn', 'jump', 'swap') }),
  seq({ kind: choice('sneak', 'sprint'), active: boolean }),
  keyword('drop', { all: flag('all') }),
  keyword('selectslot', { slot: integer(1, 9) }),
  seq({ kind: fixed('use.item') }, 'use item'),
  seq({ kind: fixed('use.block') }, 'use block', { pos: vec3, direction: optional(direction, 'up') }),
  seq({ kind: fixed('use.entity') }, 'use entity', { entity, pos: optional(vec3) }),
  keyword('attack', { entity }),
  keyword('mine', { pos: blockPos }),
);

export type DummyAction = ValueOf<typeof action>;

export const DUMMY_FORMS = {
  dummy: seq('dummy', { target: player, action }),
};
